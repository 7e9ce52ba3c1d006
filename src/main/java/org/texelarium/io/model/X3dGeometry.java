package org.texelarium.io.model;

import java.util.OptionalDouble;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.procedural.mesh.ParametricSurface;
import org.texelarium.procedural.mesh.ParametricSurfaces;
import org.texelarium.procedural.mesh.Shape;
import org.texelarium.procedural.mesh.ShapeBuilder;

/**
 * The meshes of X3D's geometry nodes, with the texture coordinates that its standard gives them.
 */
final class X3dGeometry {
  static final String[] TYPES = {
    "Box",
    "Sphere",
    "Cylinder",
    "Cone",
    "IndexedFaceSet",
    "IndexedTriangleSet",
    "TriangleSet",
    "IndexedTriangleStripSet"
  };

  private X3dGeometry() {}

  static TriangleMesh mesh(X3dNode node) {
    if (node.is("Box")) {
      return centred(Shape.BOX, node.vector("size", 2, 2, 2));
    }
    if (node.is("Sphere")) {
      return centred(Shape.SPHERE, new Vec3(2, 2, 2).times(node.number("radius", 1)));
    }
    return node.is("Cylinder", "Cone") ? round(node) : new X3dFaces(node).mesh();
  }

  private static TriangleMesh round(X3dNode node) {
    boolean cone = node.is("Cone");
    double width = 2 * node.number(cone ? "bottomRadius" : "radius", 1);
    Vec3 size = new Vec3(width, node.number("height", 2), width);
    ParametricSurface side =
        cone ? ParametricSurfaces.cone(size) : ParametricSurfaces.cylinder(size);
    ShapeBuilder model = new ShapeBuilder(OptionalDouble.empty());
    if (node.flag("side", true)) {
      // One row of a cone would be thin triangles, across which the texture zigzags.
      model.surface(side, Shape.AROUND, cone ? Shape.AROUND / 2 : 1);
    }
    if (node.flag("bottom", true)) {
      model.cap(side, Shape.AROUND, false);
    }
    if (!cone && node.flag("top", true)) {
      model.cap(side, Shape.AROUND, true);
    }
    return lowered(model.build(), size);
  }

  private static TriangleMesh centred(Shape shape, Vec3 size) {
    return lowered(shape.mesh(size, OptionalDouble.empty()), size);
  }

  /** Our shapes stand on the origin, and X3D's are centred on it. */
  private static TriangleMesh lowered(TriangleMesh mesh, Vec3 size) {
    return ModelBuilder.repaired(
        new MeshBuilder().add(mesh, Affine.moving(new Vec3(0, -size.y() / 2, 0))).build(), 0);
  }
}
