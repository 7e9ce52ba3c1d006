package org.texelarium.procedural.sky;

import java.util.function.DoubleUnaryOperator;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/**
 * Blurs a panorama by a lobe about each direction. Every texel under the lobe is summed, so a tiny
 * bright sun gives neither the blotches of random samples nor the ringing of spherical harmonics.
 */
final class EnvironmentConvolution {
  private final Panorama source;
  private final DoubleUnaryOperator lobe;
  private final double reach;
  private final float[] directions;

  /** {@code lobe} weighs a direction by its cosine, out to the angle {@code reach}. */
  EnvironmentConvolution(Panorama source, DoubleUnaryOperator lobe, double reach) {
    this.source = source;
    this.lobe = lobe;
    this.reach = reach;
    int width = source.image().width();
    directions = new float[4 * width * source.image().height()];
    for (int i = 0; i < directions.length / 4; i++) {
      Vec3 direction = source.direction(i % width, i / width);
      for (int axis = 0; axis < 3; axis++) {
        directions[4 * i + axis] = (float) direction.get(axis);
      }
      directions[4 * i + 3] =
          (float) Math.cos(source.latitude(i / width)); // Its share of the sphere.
    }
  }

  Rgb at(Vec3 centre) {
    int width = source.image().width();
    int height = source.image().height();
    float[] radiance = source.image().floats();
    Vec2 place = source.place(centre);
    double rows = reach / Math.PI * height;
    double level = Math.sqrt(1 - centre.y() * centre.y());
    int columns =
        Math.sin(reach) >= level
            ? width
            : Math.min(width, 2 + (int) (Math.asin(Math.sin(reach) / level) / Math.PI * width));
    int first = Math.floorMod((int) place.x() - columns / 2, width);
    double least = Math.cos(reach);
    double red = 0;
    double green = 0;
    double blue = 0;
    double total = 0;
    for (int y = (int) Math.max(0, place.y() - rows); y < Math.min(height, place.y() + rows); y++) {
      for (int step = 0, x = first; step < columns; step++, x = x + 1 == width ? 0 : x + 1) {
        int at = 4 * (y * width + x);
        double cosine =
            centre.x() * directions[at]
                + centre.y() * directions[at + 1]
                + centre.z() * directions[at + 2];
        if (cosine > least) {
          double weight = lobe.applyAsDouble(cosine) * directions[at + 3];
          red += weight * radiance[at];
          green += weight * radiance[at + 1];
          blue += weight * radiance[at + 2];
          total += weight;
        }
      }
    }
    return new Rgb((float) (red / total), (float) (green / total), (float) (blue / total));
  }
}
