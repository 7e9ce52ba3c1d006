package org.texelarium.procedural.sky;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.image.FloatImage;
import org.texelarium.image.ImagePyramid;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;

/**
 * A sky prefiltered for reflections and image-based light, by the split sum (Karis 2013).
 *
 * @param radiance for each face, its mip levels: level k is the sky reflected in a surface of
 *     roughness (k/6)^1.5
 * @param irradiance for each face, the radiance of a white matte surface facing each way
 * @param mirrorBall the sphere map, seen from +Z, and its mip levels
 */
public record PrefilteredEnvironment(
    List<List<FloatImage>> radiance, List<FloatImage> irradiance, List<FloatImage> mirrorBall) {
  public static final int SIDE = 256;
  private static final int ROUGHEST_LEVEL = 6;

  private static final int IRRADIANCE_SIDE = 16;

  public static PrefilteredEnvironment of(Panorama sky) {
    Panorama sharp = sky.resized(4 * SIDE);
    List<Function<Vec3, Rgb>> levels =
        new ArrayList<>(List.of(sharp::at, sharp.within(2 * SIDE)::at));
    for (int level = 2; level <= ROUGHEST_LEVEL; level++) {
      double alpha = Math.pow((double) level / ROUGHEST_LEVEL, 3);
      // GGX about the mirror direction, times the cosine; the half vector's cos² is (1 + cos) / 2.
      levels.add(
          new EnvironmentConvolution(
                  sharp.within(Math.max(64, (4 * SIDE) >> level)),
                  cosine -> {
                    double spread = (1 + cosine) / 2 * (alpha * alpha - 1) + 1;
                    return cosine / (spread * spread);
                  },
                  Math.min(Math.PI / 2, 12 * alpha))
              ::at);
    }
    EnvironmentConvolution matte =
        new EnvironmentConvolution(sharp.within(64), cosine -> cosine, Math.PI / 2);
    return new PrefilteredEnvironment(
        CubeFace.ALL.stream()
            .map(
                face ->
                    IntStream.range(0, levels.size())
                        .mapToObj(level -> face.paint(SIDE >> level, levels.get(level)))
                        .toList())
            .toList(),
        CubeFace.ALL.stream().map(face -> face.paint(IRRADIANCE_SIDE, matte::at)).toList(),
        ball(sharp::at));
  }

  /** All its images in one list. */
  public List<FloatImage> images() {
    return Stream.of(
            radiance.stream().flatMap(List::stream), irradiance.stream(), mirrorBall.stream())
        .flatMap(images -> images)
        .toList();
  }

  /** Its three members, with the images in some other form. */
  public record Parts<T>(List<List<T>> radiance, List<T> irradiance, List<T> mirrorBall) {}

  /** The reverse of {@link #images}. */
  public static <T> Parts<T> parts(List<T> images) {
    int faces = CubeFace.ALL.size();
    int sharp = faces * (ROUGHEST_LEVEL + 1);
    return new Parts<>(
        Lists.partition(images.subList(0, sharp), ROUGHEST_LEVEL + 1),
        images.subList(sharp, sharp + faces),
        images.subList(sharp + faces, images.size()));
  }

  /** The sphere map of a sky, with its mip levels. The rim's colour is extended past the rim. */
  public static List<FloatImage> ball(Function<Vec3, Rgb> sky) {
    FloatImage ball = new FloatImage(2 * SIDE, 2 * SIDE);
    for (int i = 0; i < 4 * SIDE * SIDE; i++) {
      double x = (i % (2 * SIDE) + 0.5) / SIDE - 1;
      double y = (Math.floorDiv(i, 2 * SIDE) + 0.5) / SIDE - 1;
      double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
      ball.setColour(
          i % (2 * SIDE), i / (2 * SIDE), sky.apply(new Vec3(2 * z * x, 2 * z * y, 2 * z * z - 1)));
    }
    return Stream.iterate(
            ball,
            level -> Resampler.shrink(level, level.width() / 2, level.width() / 2, MipFilter.BOX))
        .limit(ImagePyramid.halvings(2 * SIDE) + 1L)
        .toList();
  }
}
