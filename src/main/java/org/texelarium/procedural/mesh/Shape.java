package org.texelarium.procedural.mesh;

import java.util.OptionalDouble;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;

/**
 * The shapes a level file can name. Each fills a box of the given size that stands on the origin.
 */
public enum Shape {
  BOX,
  PLANE,
  PANEL,
  TRAPEZOID,
  CYLINDER,
  SPHERE,
  TORUS,
  TUBE,
  VASE,
  STAIRS,
  GABLE,
  ARCH,
  COLUMN,
  CYPRESS;

  /** The number of segments around a round shape. */
  public static final int AROUND = 48;

  /** The shape's mesh; {@code tile} is the length in metres after which the texture repeats. */
  public TriangleMesh mesh(Vec3 size, OptionalDouble tile) {
    ShapeBuilder model = new ShapeBuilder(tile);
    switch (this) {
      case BOX -> ArchitectureMeshes.box(model, size);
      case PLANE -> model.surface(ParametricSurfaces.plane(size), 1, 1);
      case PANEL -> model.surface(ParametricSurfaces.panel(size), 1, 1);
      case TRAPEZOID -> model.surface(ParametricSurfaces.trapezoid(size), 1, 1);
      case CYLINDER -> withCaps(model, ParametricSurfaces.cylinder(size), 1);
      case SPHERE -> model.surface(ParametricSurfaces.sphere(size), AROUND, AROUND / 2);
      case TORUS -> model.surface(ParametricSurfaces.torus(size), AROUND, AROUND / 2);
      case TUBE -> withCaps(model, ParametricSurfaces.wavyTube(size), AROUND);
      case VASE -> model.surface(ParametricSurfaces.vase(size), 32, 30);
      case STAIRS -> ArchitectureMeshes.stairs(model, size);
      case GABLE -> ArchitectureMeshes.gable(model, size);
      case ARCH -> ArchitectureMeshes.arch(model, size);
      case COLUMN -> ArchitectureMeshes.column(model, size);
      case CYPRESS -> ArchitectureMeshes.cypress(model, size);
    }
    return model.build();
  }

  private static void withCaps(ShapeBuilder model, ParametricSurface side, int rows) {
    model.surface(side, AROUND, rows);
    model.cap(side, AROUND, true);
    model.cap(side, AROUND, false);
  }
}
