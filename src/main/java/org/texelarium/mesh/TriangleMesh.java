package org.texelarium.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/**
 * Immutable indexed triangles, anticlockwise from the front. The texture's origin is bottom left.
 */
public final class TriangleMesh {
  /**
   * Floats per vertex: position, normal, tangent and its handedness, two pairs of u and v, and
   * RGBA.
   */
  static final int STRIDE = 18;

  private final float[] vertices;
  private final int[] indices;
  private final Bounds bounds;

  TriangleMesh(float[] vertices, int[] indices) {
    this.vertices = vertices;
    this.indices = indices;
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] most = {-least[0], -least[0], -least[0]};
    for (int at = 0; at < vertices.length; at += STRIDE) {
      for (int axis = 0; axis < 3; axis++) {
        least[axis] = Math.min(least[axis], vertices[at + axis]);
        most[axis] = Math.max(most[axis], vertices[at + axis]);
      }
    }
    this.bounds =
        new Bounds(new Vec3(least[0], least[1], least[2]), new Vec3(most[0], most[1], most[2]));
  }

  public int vertexCount() {
    return vertices.length / STRIDE;
  }

  public int triangleCount() {
    return indices.length / 3;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** The vertex number at corner 0, 1 or 2 of a triangle. */
  public int index(int triangle, int corner) {
    return indices[3 * triangle + corner];
  }

  public Vertex vertex(int index) {
    return read(vertices, index * STRIDE);
  }

  private static Vertex read(float[] vertices, int at) {
    return new Vertex(
        vec3(vertices, at),
        vec3(vertices, at + 3),
        vec3(vertices, at + 6),
        new Vec2(vertices[at + 10], vertices[at + 11]),
        vertices[at + 9] < 0,
        new Vertex.Extras(
            new Vec2(vertices[at + 12], vertices[at + 13]),
            vec3(vertices, at + 14),
            vertices[at + 17]));
  }

  public Vec3 position(int index) {
    return vec3(vertices, index * STRIDE);
  }

  public Vertex corner(int triangle, int corner) {
    return vertex(index(triangle, corner));
  }

  /** The front face's normal, with a length of twice the triangle's area. */
  public Vec3 areaNormal(int triangle) {
    Vec3 origin = position(index(triangle, 0));
    return position(index(triangle, 1))
        .minus(origin)
        .cross(position(index(triangle, 2)).minus(origin));
  }

  /** The point of a triangle with these barycentric weights for its second and third corners. */
  public Vertex inside(int triangle, double second, double third) {
    float[] blend = new float[STRIDE];
    int a = index(triangle, 0) * STRIDE;
    int b = index(triangle, 1) * STRIDE;
    int c = index(triangle, 2) * STRIDE;
    for (int i = 0; i < STRIDE; i++) {
      blend[i] =
          (float)
              ((1 - second - third) * vertices[a + i]
                  + second * vertices[b + i]
                  + third * vertices[c + i]);
    }
    Vertex vertex = read(blend, 0);
    return vertex
        .withNormal(vertex.normal().unit())
        .withTangent(vertex.tangent().unit(), vertices[a + 9] < 0);
  }

  /** The reverse of {@link #inside}, for a point in a triangle's plane. */
  public Vec2 shares(int triangle, Vec3 point) {
    Vec3 origin = position(index(triangle, 0));
    Vec3 normal = areaNormal(triangle);
    Vec3 offset = point.minus(origin);
    return new Vec2(
            offset.cross(position(index(triangle, 2)).minus(origin)).dot(normal),
            position(index(triangle, 1)).minus(origin).cross(offset).dot(normal))
        .times(1 / Math.max(Double.MIN_NORMAL, normal.dot(normal)));
  }

  /** The same triangles with every vertex changed. */
  public TriangleMesh map(UnaryOperator<Vertex> change) {
    MeshBuilder changed = new MeshBuilder();
    IntStream.range(0, vertexCount()).forEach(index -> changed.vertex(change.apply(vertex(index))));
    return new TriangleMesh(changed.build().vertices, indices);
  }

  /** Only some of the triangles, and the vertices that they use. */
  public TriangleMesh only(IntPredicate kept) {
    int[] corners =
        IntStream.range(0, triangleCount())
            .filter(kept)
            .flatMap(each -> Arrays.stream(indices, 3 * each, 3 * each + 3))
            .toArray();
    int[] renumbered = new int[vertexCount()];
    Arrays.fill(renumbered, -1);
    float[] used = new float[Math.min(corners.length, vertexCount()) * STRIDE];
    int count = 0;
    for (int i = 0; i < corners.length; i++) {
      if (renumbered[corners[i]] < 0) {
        System.arraycopy(vertices, corners[i] * STRIDE, used, count * STRIDE, STRIDE);
        renumbered[corners[i]] = count++;
      }
      corners[i] = renumbered[corners[i]];
    }
    return new TriangleMesh(
        used.length == count * STRIDE ? used : Arrays.copyOf(used, count * STRIDE), corners);
  }

  /** The same triangles, with identical vertices merged. */
  public TriangleMesh welded() {
    int[] first = VertexWelder.firstEqual(vertices, STRIDE, STRIDE);
    return new TriangleMesh(vertices, IntStream.of(indices).map(index -> first[index]).toArray())
        .only(triangle -> true);
  }

  /** For each vertex, the first one at the same position. */
  public int[] firstAtSamePlace() {
    return VertexWelder.firstEqual(vertices, STRIDE, 3);
  }

  /** The same triangles, each with three vertices of its own, in order. */
  public TriangleMesh unshared() {
    float[] copies = new float[indices.length * STRIDE];
    for (int i = 0; i < indices.length; i++) {
      System.arraycopy(vertices, indices[i] * STRIDE, copies, i * STRIDE, STRIDE);
    }
    return new TriangleMesh(copies, IntStream.range(0, indices.length).toArray());
  }

  /** Feeds all its data to a hash, as little-endian bytes. */
  public void feed(Consumer<ByteBuffer> hash) {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    int most = bytes.capacity() / Float.BYTES;
    for (int from = 0; from < vertices.length; from += most) {
      int count = Math.min(most, vertices.length - from);
      bytes.clear().asFloatBuffer().put(vertices, from, count);
      hash.accept(bytes.limit(Float.BYTES * count));
    }
    for (int from = 0; from < indices.length; from += most) {
      int count = Math.min(most, indices.length - from);
      bytes.clear().asIntBuffer().put(indices, from, count);
      hash.accept(bytes.limit(Integer.BYTES * count));
    }
  }

  public int[] indices() {
    return indices.clone();
  }

  public float[] positions() {
    return attribute(0, 3);
  }

  public float[] normals() {
    return attribute(3, 3);
  }

  /** Four floats per vertex, the last 1 or -1 for the handedness. */
  public float[] tangents() {
    return attribute(6, 4);
  }

  public boolean hasTangents() {
    return IntStream.range(0, vertexCount())
        .anyMatch(index -> vec3(vertices, index * STRIDE + 6).length() > 0);
  }

  public float[] uvs() {
    return attribute(10, 2);
  }

  public float[] secondUvs() {
    return attribute(12, 2);
  }

  public boolean hasColours() {
    return IntStream.range(0, vertices.length / STRIDE * 4)
        .anyMatch(i -> vertices[i / 4 * STRIDE + 14 + i % 4] != 1);
  }

  /** Linear RGBA. */
  public float[] colours() {
    return attribute(14, 4);
  }

  private float[] attribute(int offset, int size) {
    float[] values = new float[vertexCount() * size];
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      System.arraycopy(vertices, vertex * STRIDE + offset, values, vertex * size, size);
    }
    return values;
  }

  private static Vec3 vec3(float[] vertices, int at) {
    return new Vec3(vertices[at], vertices[at + 1], vertices[at + 2]);
  }
}
