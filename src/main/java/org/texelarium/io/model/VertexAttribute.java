package org.texelarium.io.model;

import java.nio.FloatBuffer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Rgb;
import org.texelarium.image.Srgb;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Vertex;

/**
 * One attribute of a mesh as a file has it, {@code size} floats for each vertex. Where it is absent
 * or not finite, it gives a harmless value.
 */
record VertexAttribute(FloatBuffer values, int size) {
  static final VertexAttribute ABSENT = new VertexAttribute(FloatBuffer.allocate(0), 1);

  /** One value with all these components. */
  static VertexAttribute of(float @Nullable [] values) {
    return values == null || values.length == 0
        ? ABSENT
        : new VertexAttribute(FloatBuffer.wrap(values), values.length);
  }

  /** The first value as a linear colour. */
  Rgb colour(double fallback) {
    return new Rgb(
        (float) Math.max(0, get(0, 0, fallback)),
        (float) Math.max(0, get(0, 1, fallback)),
        (float) Math.max(0, get(0, 2, fallback)));
  }

  /** A value of sixteen components, column by column; the identity where there is none. */
  Affine matrix(int index) {
    IntFunction<Vec3> column =
        i ->
            new Vec3(
                get(index, 4 * i, i == 0 ? 1 : 0),
                get(index, 4 * i + 1, i == 1 ? 1 : 0),
                get(index, 4 * i + 2, i == 2 ? 1 : 0));
    return new Affine(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
  }

  int count() {
    return values.limit() / size;
  }

  double get(int vertex, int component, double fallback) {
    double value =
        vertex < count() && component < size ? values.get(vertex * size + component) : fallback;
    return Double.isFinite(value) ? value : fallback;
  }

  /** NaN where the file has no value, so that the triangles round it are dropped. */
  Vec3 point(int vertex) {
    return triple(vertex, Double.NaN);
  }

  /** Of length 1, or else zero. */
  Vec3 direction(int vertex) {
    return triple(vertex, 0).unit();
  }

  Vec2 pair(int vertex) {
    return new Vec2(get(vertex, 0, 0), get(vertex, 1, 0));
  }

  Vec3 triple(int vertex, double fallback) {
    return new Vec3(get(vertex, 0, fallback), get(vertex, 1, fallback), get(vertex, 2, fallback));
  }

  /** Converts to linear from sRGB in 0 to 1, or in 0 to 255 as some programs write it. */
  Vec3 srgbColour(int vertex) {
    if (count() == 0) {
      return Vertex.Extras.NONE.colour();
    }
    Vec3 written = triple(vertex, 1);
    Vec3 coded = written.times(written.get(written.longestAxis()) > 1.5 ? 1 / 255.0 : 1);
    return new Vec3(
        Srgb.decode(Math.max(0, coded.x())),
        Srgb.decode(Math.max(0, coded.y())),
        Srgb.decode(Math.max(0, coded.z())));
  }
}
