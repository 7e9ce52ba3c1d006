package org.texelarium.render.shadow;

import com.jme3.scene.Mesh;
import java.util.List;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.GuideMeshes;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.render.surface.Legend;

/** Draws the edges of each shadow map's frustum, in a colour for each light. */
public final class ShadowFrustums {
  /** A lamp's frustum is cut off this many metres from it, or it would fill the picture. */
  private static final double LAMP_REACH = 1.2;

  /** A rod's radius, as a share of its distance from the eye. */
  private static final double THICKNESS = 0.0015;

  private ShadowFrustums() {}

  public static void draw(Gpu gpu, List<List<LightView>> lights, Vec3 eye, double metre) {
    for (int light = 0; light < lights.size(); light++) {
      MeshBuilder rods = new MeshBuilder();
      for (LightView whole : lights.get(light)) {
        double reach = LAMP_REACH * metre * (lights.get(light).size() == 1 ? 4 : 0.5);
        LightView view =
            whole.parallel()
                ? whole
                : new LightView(
                    whole.origin(),
                    whole.basis(),
                    false,
                    whole.centre(),
                    whole.half(),
                    whole.near(),
                    Math.min(whole.far(), reach),
                    whole.tile());
        for (int edge = 0; edge < 24; edge++) {
          int along = 1 << (edge / 8);
          if ((edge % 8 & along) == 0) {
            Vec3 from = view.corner(edge % 8);
            Vec3 to = view.corner(edge % 8 | along);
            GuideMeshes.rod(
                rods, from, to, THICKNESS * from.plus(to).times(0.5).minus(eye).length());
          }
        }
      }
      Mesh mesh = JmeConversions.mesh(rods.build());
      GuideMeshes.draw(
          gpu,
          mesh,
          Placement.IDENTITY,
          JmeConversions.colour(Legend.PALETTE.get(3 + light).times(2)),
          true);
      MeshCache.free(mesh);
    }
  }
}
