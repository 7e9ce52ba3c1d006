package org.texelarium.io.model;

import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.io.file.FileLimits;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.EarClipping;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/** The mesh of an X3D node that lists its faces: an IndexedFaceSet, or a set of triangles. */
final class X3dFaces {
  /** An attribute, and how a corner finds its value in it. */
  private record Indexed(
      VertexAttribute values, String field, IntBuffer indices, boolean perVertex) {}

  private final X3dNode node;
  private final boolean polygons;
  private final Indexed points;
  private final Indexed normals;
  private final Indexed colours;
  private final Indexed uvs;
  private final int[] corners;
  private final Bounds bounds;
  private final MeshBuilder builder = new MeshBuilder();
  private int face;

  X3dFaces(X3dNode node) {
    this.node = node;
    polygons = node.is("IndexedFaceSet");
    String field = polygons ? "coordIndex" : "index";
    VertexAttribute positions = column("Coordinate", "point", 3);
    corners =
        node.is("TriangleSet") ? IntStream.range(0, positions.count()).toArray() : indices(field);
    FileLimits.check(corners.length / (polygons ? 4 : 3), FileLimits.TRIANGLES, "triangles");
    points = new Indexed(positions, field, IntBuffer.wrap(corners), true);
    normals =
        indexed(column("Normal", "vector", 3), "normalIndex", node.flag("normalPerVertex", true));
    colours =
        indexed(
            node.child("ColorRGBA").isPresent()
                ? column("ColorRGBA", "color", 4)
                : column("Color", "color", 3),
            "colorIndex",
            node.flag("colorPerVertex", true));
    uvs = indexed(column("TextureCoordinate", "point", 2), "texCoordIndex", true);
    bounds =
        IntStream.range(0, positions.count())
            .mapToObj(positions::point)
            .reduce(Bounds.EMPTY, Bounds::including, Bounds::union);
  }

  TriangleMesh mesh() {
    // A -1 ends a face or a strip; the last may be left out, and a set of triangles needs none.
    for (int start = 0, end = 0; start < corners.length; start = ++end) {
      while (end < corners.length && corners[end] >= 0) {
        end++;
      }
      if (polygons) {
        addFace(IntStream.range(start, end).toArray());
      }
      boolean strip = node.is("IndexedTriangleStripSet");
      for (int at = start; !polygons && at + 2 < end; at += strip ? 1 : 3) {
        int odd = strip ? (at - start) % 2 : 0;
        addFace(at, at + 1 + odd, at + 2 - odd);
      }
    }
    double crease =
        polygons
            ? Math.toDegrees(node.number("creaseAngle", 0))
            : normals.perVertex() ? ModelBuilder.CREASE_DEGREES : 0;
    return ModelBuilder.repaired(builder.build().welded(), Math.max(0, Math.min(180, crease)));
  }

  /** {@code places} are its corners' positions in the list of indices. */
  private void addFace(int... places) {
    List<Vertex> vertices = IntStream.of(places).mapToObj(this::vertex).toList();
    int first = builder.vertexCount();
    vertices.forEach(builder::vertex);
    int[] triangles = EarClipping.triangles(vertices.stream().map(Vertex::position).toList());
    int swap = node.flag("ccw", true) ? 0 : 1;
    for (int at = 0; at < triangles.length; at += 3) {
      builder.triangle(
          first + triangles[at],
          first + triangles[at + 1 + swap],
          first + triangles[at + 2 - swap]);
    }
    face += places.length > 0 ? 1 : 0;
  }

  private Vertex vertex(int place) {
    Vec3 position = points.values().point(find(points, place));
    int colour = find(colours, place);
    return new Vertex(
        position,
        normals.values().direction(find(normals, place)),
        Vec3.ZERO,
        uvs.values().count() > 0 ? uvs.values().pair(find(uvs, place)) : projected(position),
        false,
        new Vertex.Extras(
            Vec2.ZERO, colours.values().srgbColour(colour), colours.values().get(colour, 3, 1)));
  }

  private int find(Indexed attribute, int place) {
    if (attribute.values().count() == 0 && !attribute.field().equals(points.field())) {
      return 0;
    }
    int at = attribute.perVertex() ? place : face;
    IntBuffer indices = attribute.indices();
    if (indices.limit() > 0 && at >= indices.limit()) {
      throw node.mistake(attribute.field(), "is shorter than its faces need");
    }
    int index =
        indices.limit() > 0 ? indices.get(at) : attribute.perVertex() ? corners[place] : face;
    if (index < 0 || index >= attribute.values().count()) {
      throw node.mistake(
          attribute.field(),
          "needs value " + index + " of a list that has " + attribute.values().count());
    }
    return index;
  }

  /**
   * The standard's default: u along the longest side of the bounds, and v along the next, at one
   * scale.
   */
  private Vec2 projected(Vec3 position) {
    Vec3 size = bounds.size();
    int longest = size.longestAxis();
    int earlier = longest == 0 ? 1 : 0;
    int later = longest == 2 ? 1 : 2;
    Vec3 inside =
        position.minus(bounds.min()).times(1 / Math.max(Float.MIN_NORMAL, size.get(longest)));
    return new Vec2(
        inside.get(longest), inside.get(size.get(earlier) >= size.get(later) ? earlier : later));
  }

  private Indexed indexed(VertexAttribute values, String field, boolean perVertex) {
    return new Indexed(
        values, field, IntBuffer.wrap(polygons ? indices(field) : new int[0]), perVertex);
  }

  private int[] indices(String field) {
    return DoubleStream.of(node.numbers(field)).mapToInt(number -> (int) number).toArray();
  }

  private VertexAttribute column(String type, String field, int size) {
    return node.child(type).map(child -> child.column(field, size)).orElse(VertexAttribute.ABSENT);
  }
}
