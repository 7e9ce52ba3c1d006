package org.texelarium.bake;

import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texelarium.math.Vec3;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.TracedScene;

/**
 * Which neighbouring baked texels see each other. Nothing is blurred across a broken link, as under
 * a thin wall.
 */
final class TexelLinks {
  /** For each texel, its neighbour in each direction; itself where there is none. */
  final int[] right;

  final int[] left;
  final int[] up;
  final int[] down;

  /** Pairs of neighbouring texels with something between them. */
  final int[] broken;

  TexelLinks(
      TracedScene scene, LightmapLayout layout, LightmapTexels texels, BakeProgress progress) {
    int side = layout.atlas.side();
    right = IntStream.range(0, texels.count).toArray();
    left = right.clone();
    up = right.clone();
    down = right.clone();
    IntPredicate alone =
        index -> layout.atlas.isPoint(texels.face[index] >> 1, (texels.face[index] & 1) == 1);
    IntBinaryOperator neighbour =
        (index, step) -> alone.test(index) ? -1 : texels.at[texels.texel[index] + step];
    progress.each(
        texels.count,
        () -> {
          Ray ray = new Ray();
          SurfaceInteraction here = new SurfaceInteraction();
          SurfaceInteraction there = new SurfaceInteraction();
          return index -> {
            texels.interactionAt(scene.triangles(), index, here);
            for (int axis = 0; axis < 2; axis++) {
              int other = neighbour.applyAsInt(index, axis == 0 ? 1 : side);
              if (other >= 0
                  && sees(
                      scene, here, texels.interactionAt(scene.triangles(), other, there), ray)) {
                (axis == 0 ? right : up)[index] = other;
                (axis == 0 ? left : down)[other] = index;
              }
            }
          };
        });
    IntStream.Builder pairs = IntStream.builder();
    for (int index = 0; index < texels.count; index++) {
      if (right[index] == index && neighbour.applyAsInt(index, 1) >= 0) {
        pairs.add(index).add(neighbour.applyAsInt(index, 1));
      }
      if (up[index] == index && neighbour.applyAsInt(index, side) >= 0) {
        pairs.add(index).add(neighbour.applyAsInt(index, side));
      }
    }
    broken = pairs.build().toArray();
  }

  /** Whether the surface continues unbroken all round a texel. */
  boolean isSurrounded(int index) {
    return goesAcross(index)
        && up[index] != index
        && down[index] != index
        && goesAcross(up[index])
        && goesAcross(down[index]);
  }

  private boolean goesAcross(int index) {
    return right[index] != index && left[index] != index;
  }

  /** A little above the surface, to clear a curve between the two. */
  private static boolean sees(
      TracedScene scene, SurfaceInteraction from, SurfaceInteraction to, Ray ray) {
    double lift =
        (from.flat && to.flat ? 0.02 : 0.3) * to.position().minus(from.position()).length();
    Vec3 start = from.position().plus(from.normal().times(lift));
    Vec3 step = to.position().plus(to.normal().times(lift)).minus(start);
    return !scene.blocks(ray.from(start).along(step.unit(), step.length(), Ray.Purpose.SOLID));
  }
}
