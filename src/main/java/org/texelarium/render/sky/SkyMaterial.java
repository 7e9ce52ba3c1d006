package org.texelarium.render.sky;

import com.jme3.material.Material;
import com.jme3.texture.Texture2D;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/** The material that paints a level's sky behind everything else. */
public final class SkyMaterial {
  private SkyMaterial() {}

  public static Material create(Gpu gpu, Texture2D panorama) {
    Material material = gpu.material("sky/Sky");
    material.setTexture("Panorama", panorama);
    return material;
  }

  public static Material create(Gpu gpu, Lighting.Sky sky, Optional<Light.Sun> sun) {
    Material material = gpu.material("sky/Sky");
    material.setColor("Zenith", JmeConversions.colour(sky.zenith()));
    material.setColor("Horizon", JmeConversions.colour(sky.horizon()));
    if (sky.clouds() > 0) {
      material.setFloat("Clouds", (float) sky.clouds());
    }
    sun.ifPresent(
        light ->
            material.setVector3("TowardsSun", JmeConversions.vector(light.direction().times(-1))));
    return material;
  }
}
