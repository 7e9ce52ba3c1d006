package org.texelarium.procedural.sky;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.image.FloatImage;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/** An equirectangular image: +Y in its top row, -Z at its centre, and +X to the right of that. */
public record Panorama(FloatImage image) {
  /** Paints each texel from the direction of its centre. */
  public static Panorama paint(int width, Function<Vec3, Rgb> radiance) {
    Panorama panorama = new Panorama(new FloatImage(width, width / 2));
    IntStream.range(0, width / 2)
        .parallel()
        .forEach(
            y -> {
              for (int x = 0; x < width; x++) {
                panorama.image.setColour(x, y, radiance.apply(panorama.direction(x, y)));
              }
            });
    return panorama;
  }

  public Vec3 direction(int x, int y) {
    double longitude = 2 * Math.PI * ((x + 0.5) / image.width() - 0.5);
    double latitude = latitude(y);
    return new Vec3(
        Math.cos(latitude) * Math.sin(longitude),
        Math.sin(latitude),
        -Math.cos(latitude) * Math.cos(longitude));
  }

  double latitude(int y) {
    return Math.PI * ((y + 0.5) / image.height() - 0.5);
  }

  /** Where a unit direction falls, in texels from the corner. */
  public Vec2 place(Vec3 direction) {
    return new Vec2(
        (0.5 + Math.atan2(direction.x(), -direction.z()) / (2 * Math.PI)) * image.width(),
        (0.5 + Math.asin(Math.max(-1, Math.min(1, direction.y()))) / Math.PI) * image.height());
  }

  /** The radiance from a unit direction, blended between four texels. */
  public Rgb at(Vec3 direction) {
    Vec2 at = place(direction).minus(new Vec2(0.5, 0.5));
    int x = (int) Math.floor(at.x());
    int y = (int) Math.floor(at.y());
    return texel(x, y)
        .mix(texel(x + 1, y), at.x() - x)
        .mix(texel(x, y + 1).mix(texel(x + 1, y + 1), at.x() - x), at.y() - y);
  }

  /** Shrunk to at most this width, preserving its total light. */
  public Panorama within(int width) {
    return image.width() <= width
        ? this
        : new Panorama(
            Resampler.shrink(image, width, Math.min(image.height(), width / 2), MipFilter.BOX));
  }

  /** Exactly this wide. */
  Panorama resized(int width) {
    return image.width() >= width && image.height() >= width / 2
        ? within(width)
        : paint(width, this::at);
  }

  private Rgb texel(int x, int y) {
    return image.colour(
        Math.floorMod(x, image.width()), Math.max(0, Math.min(image.height() - 1, y)));
  }
}
