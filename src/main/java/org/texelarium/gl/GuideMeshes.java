package org.texelarium.gl;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.Vertex;

/**
 * Draws translucent meshes, and builds thin rods to serve as lines: OpenGL's own are one pixel wide
 * at any resolution.
 */
public final class GuideMeshes {
  private GuideMeshes() {}

  public static void draw(
      Gpu gpu, Mesh mesh, Placement placement, ColorRGBA colour, boolean hiddenByScene) {
    draw(gpu, placed(gpu, mesh, placement), mesh, colour, hiddenByScene);
  }

  /** A reusable geometry at that placement. */
  public static Geometry placed(Gpu gpu, Mesh mesh, Placement placement) {
    Geometry geometry = MeshCache.place(mesh, placement);
    geometry.setMaterial(gpu.material("debug/Guide"));
    return geometry;
  }

  public static void draw(
      Gpu gpu, Geometry placed, Mesh mesh, ColorRGBA colour, boolean hiddenByScene) {
    placed.setMesh(mesh);
    placed.getMaterial().setColor("Colour", colour);
    placed.getMaterial().getAdditionalRenderState().setDepthTest(hiddenByScene);
    gpu.draw(placed);
  }

  /** A three-sided rod with no ends. */
  public static void rod(MeshBuilder mesh, Vec3 from, Vec3 to, double radius) {
    Vec3 along = to.minus(from).unit();
    Vec3 side = along.cross(Math.abs(along.y()) < 0.9 ? Vec3.Y : Vec3.X).unit().times(radius);
    int first = mesh.vertexCount();
    for (int corner = 0; corner < 3; corner++) {
      Vec3 out = side.turned(along, 120.0 * corner);
      mesh.vertex(new Vertex(from.plus(out), out, along, Vec2.ZERO));
      mesh.vertex(new Vertex(to.plus(out), out, along, Vec2.ZERO));
      int next = first + 2 * ((corner + 1) % 3);
      mesh.quad(first + 2 * corner, next, next + 1, first + 2 * corner + 1);
    }
  }
}
