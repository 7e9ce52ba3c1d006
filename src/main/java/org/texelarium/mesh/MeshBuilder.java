package org.texelarium.mesh;

import java.util.Arrays;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec3;

/** Collects vertices and triangles into a {@link TriangleMesh}. */
public final class MeshBuilder {
  private float[] vertices;
  private int[] indices = new int[192];
  private int floatCount;
  private int indexCount;

  public MeshBuilder() {
    this(64);
  }

  /** With room for so many vertices, which saves a large mesh from being copied as it grows. */
  public MeshBuilder(int vertexRoom) {
    vertices = new float[Math.max(2, vertexRoom) * TriangleMesh.STRIDE];
  }

  /** Adds a vertex and returns its number. */
  public int vertex(Vertex vertex) {
    if (floatCount == vertices.length) {
      vertices = Arrays.copyOf(vertices, floatCount + vertexCount() / 2 * TriangleMesh.STRIDE);
    }
    put(vertex.position());
    put(vertex.normal());
    put(vertex.tangent());
    vertices[floatCount++] = vertex.mirrored() ? -1 : 1;
    vertices[floatCount++] = (float) vertex.uv().x();
    vertices[floatCount++] = (float) vertex.uv().y();
    vertices[floatCount++] = (float) vertex.extras().secondUv().x();
    vertices[floatCount++] = (float) vertex.extras().secondUv().y();
    put(vertex.extras().colour());
    vertices[floatCount++] = (float) vertex.extras().alpha();
    return vertexCount() - 1;
  }

  /** Adds a transformed mesh. Front faces stay front faces, even if the transform mirrors. */
  public MeshBuilder add(TriangleMesh mesh, Affine transform) {
    int first = vertexCount();
    Affine forNormals = transform.forNormals();
    boolean mirrors = transform.mirrors();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      Vertex old = mesh.vertex(i);
      vertex(
          new Vertex(
              transform.point(old.position()),
              forNormals.direction(old.normal()).unit(),
              transform.direction(old.tangent()).unit(),
              old.uv(),
              old.mirrored() != mirrors,
              old.extras()));
    }
    for (int i = 0; i < mesh.triangleCount(); i++) {
      triangle(
          first + mesh.index(i, 0),
          first + mesh.index(i, mirrors ? 2 : 1),
          first + mesh.index(i, mirrors ? 1 : 2));
    }
    return this;
  }

  public int vertexCount() {
    return floatCount / TriangleMesh.STRIDE;
  }

  public void triangle(int a, int b, int c) {
    if (indexCount == indices.length) {
      indices = Arrays.copyOf(indices, 2 * indexCount);
    }
    indices[indexCount++] = a;
    indices[indexCount++] = b;
    indices[indexCount++] = c;
  }

  /** Two triangles that share the diagonal from {@code a} to {@code c}. */
  public void quad(int a, int b, int c, int d) {
    triangle(a, b, c);
    triangle(a, c, d);
  }

  public TriangleMesh build() {
    return new TriangleMesh(
        floatCount == vertices.length ? vertices : Arrays.copyOf(vertices, floatCount),
        Arrays.copyOf(indices, indexCount));
  }

  private void put(Vec3 vector) {
    vertices[floatCount++] = (float) vector.x();
    vertices[floatCount++] = (float) vector.y();
    vertices[floatCount++] = (float) vector.z();
  }
}
