package org.texelarium.procedural.sky;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;

/** Turns each layout of a sky's image into a panorama. */
public final class SkyLayouts {
  /** Wider than this is never shown. */
  private static final int WIDEST = 4096;

  private static final int NARROWEST = 256;

  private SkyLayouts() {}

  public static Panorama equirectangular(Bitmap image) {
    Panorama panorama = new Panorama(light(image, WIDEST, WIDEST / 2));
    int width = panorama.image().width();
    return width == 2 * panorama.image().height()
        ? panorama
        : paint(Math.max(width, 2 * panorama.image().height()), panorama::at);
  }

  /** Across: −X, −Z, +X and +Z, as seen from inside. Upright: +Z hangs below −Y, upside down. */
  public static Panorama cross(Bitmap image) {
    boolean across = image.width() > image.height();
    int side = Math.min(image.width(), image.height()) / 3;
    BiFunction<Integer, Integer, Bitmap> tile =
        (column, row) -> image.crop(column * side, image.height() - (row + 1) * side, side, side);
    return cube(
        List.of(
            tile.apply(2, 1),
            tile.apply(0, 1),
            tile.apply(1, 0),
            tile.apply(1, 2),
            tile.apply(1, 1),
            across ? tile.apply(3, 1) : halfTurned(tile.apply(1, 3))),
        true);
  }

  public static Panorama strip(Bitmap image) {
    int side = Math.min(image.width(), image.height());
    return cube(
        IntStream.range(0, 6)
            .mapToObj(
                face ->
                    image.width() > side
                        ? image.crop(face * side, 0, side, side)
                        : image.crop(0, (5 - face) * side, side, side))
            .toList(),
        false);
  }

  /**
   * From faces in OpenGL's order. OpenGL's are as seen from outside; those seen from inside have
   * the same shape with z mirrored, so that the fifth is at −Z.
   */
  public static Panorama cube(List<Bitmap> faces, boolean seenFromInside) {
    List<FloatImage> light =
        faces.stream().map(face -> light(face, WIDEST / 4, WIDEST / 4)).toList();
    return paint(
        // Fine enough for the corners of a face, whose texels are the smallest.
        6 * light.stream().mapToInt(FloatImage::width).max().orElseThrow(),
        towards -> {
          Vec3 direction =
              seenFromInside ? new Vec3(towards.x(), towards.y(), -towards.z()) : towards;
          int axis = direction.longestAxis();
          int index = 2 * axis + (direction.get(axis) < 0 ? 1 : 0);
          CubeFace face = CubeFace.ALL.get(index);
          Vec3 onFace = direction.times(1 / direction.dot(face.out()));
          return at(light.get(index), onFace.dot(face.s()), -onFace.dot(face.t()));
        });
  }

  public static Panorama mirrorBall(Bitmap image) {
    return disc(image, direction -> Math.sqrt(Math.max(0, (1 - direction.z()) / 2)));
  }

  public static Panorama angular(Bitmap image) {
    return disc(image, direction -> Math.acos(Math.max(-1, Math.min(1, -direction.z()))) / Math.PI);
  }

  private static Panorama disc(Bitmap image, ToDoubleFunction<Vec3> radius) {
    FloatImage light = light(image, WIDEST / 2, WIDEST / 2);
    // The texels of the rim are partly backdrop.
    double inside = Math.max(0, 1 - 3.0 / Math.min(light.width(), light.height()));
    return paint(
        3 * light.width(),
        direction -> {
          double scale =
              Math.min(inside, radius.applyAsDouble(direction))
                  / Math.max(1e-12, Math.hypot(direction.x(), direction.y()));
          return at(light, scale * direction.x(), scale * direction.y());
        });
  }

  private static Panorama paint(int wantedWidth, Function<Vec3, Rgb> radiance) {
    return Panorama.paint(Math.max(NARROWEST, Math.min(WIDEST, wantedWidth / 2 * 2)), radiance);
  }

  /** No larger than this, and with no negative light, which lossy EXR has round a sun. */
  private static FloatImage light(Bitmap image, int width, int height) {
    FloatImage light =
        Resampler.shrink(
            image, Math.min(width, image.width()), Math.min(height, image.height()), MipFilter.BOX);
    float[] values = light.floats();
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, values[i]);
    }
    return light;
  }

  /** Blended between four texels, at a point given from -1 to 1 on each axis. */
  private static Rgb at(FloatImage image, double right, double up) {
    double x = Math.max(0, Math.min(image.width() - 1, (right + 1) / 2 * image.width() - 0.5));
    double y = Math.max(0, Math.min(image.height() - 1, (up + 1) / 2 * image.height() - 0.5));
    int next = (int) Math.ceil(x);
    int above = (int) Math.ceil(y);
    return image
        .colour((int) x, (int) y)
        .mix(image.colour(next, (int) y), x % 1)
        .mix(image.colour((int) x, above).mix(image.colour(next, above), x % 1), y % 1);
  }

  private static Bitmap halfTurned(Bitmap face) {
    Bitmap turned = face.blank(face.width(), face.height());
    for (int y = 0; y < face.height(); y++) {
      for (int i = 0; i < 4 * face.width(); i++) {
        turned.store(
            face.width() - 1 - i / 4, face.height() - 1 - y, i % 4, face.stored(i / 4, y, i % 4));
      }
    }
    return turned;
  }
}
