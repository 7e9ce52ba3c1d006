package org.texelarium.render.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.mesh.Shape;
import org.texelarium.scene.Light;

/** Draws the lamps that have a bulb, as spheres of their own colour. */
public final class LampMeshes implements AutoCloseable {

  private final ColorRGBA colour = new ColorRGBA();
  private @Nullable Geometry ball;

  /** Skips a bulb that the eye is inside. */
  public void draw(Gpu gpu, List<Light> lights, Vector3f eye) {
    for (int i = 0; i < lights.size(); i++) {
      if (lights.get(i) instanceof Light.Lamp lamp
          && lamp.bulb() > 0
          && lamp.position().distanceTo(eye.x, eye.y, eye.z) > lamp.bulb()) {
        if (ball == null) {
          ball =
              new Geometry(
                  "bulb",
                  JmeConversions.mesh(Shape.SPHERE.mesh(new Vec3(2, 2, 2), OptionalDouble.empty())),
                  gpu.material("debug/Guide"));
          ball.getMaterial().getAdditionalRenderState().setDepthTest(true);
        }
        Vec3 centre = lamp.position();
        ball.setLocalTranslation(
            (float) centre.x(), (float) (centre.y() - lamp.bulb()), (float) centre.z());
        ball.setLocalScale((float) lamp.bulb());
        Rgb shine = lamp.bulbColour();
        ball.getMaterial().setColor("Colour", colour.set(shine.r(), shine.g(), shine.b(), 1));
        gpu.draw(ball);
      }
    }
  }

  @Override
  public void close() {
    if (ball != null) {
      MeshCache.free(ball.getMesh());
    }
  }
}
