package org.texelarium.render.surface;

import com.jme3.material.Material;
import java.util.Optional;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.SkyCache;
import org.texelarium.math.Bounds;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Combine;
import org.texelarium.settings.LightingMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;

/** The surface shader's parameters for light and reflections. */
final class LightStage {

  private LightStage() {}

  static void set(
      Material material,
      Appearance appearance,
      Lighting lighting,
      Optional<SkyCache.Textures> sky,
      Bounds room) {
    Look look = appearance.look();
    if (appearance.isLit()) {
      boolean matte =
          look.get(Settings.SHADING) == Shading.PBR && !look.get(Settings.SHOW).drawsAll();
      JmeConversions.enableChoice(
          material,
          matte ? Shading.LAMBERT : look.get(Settings.SHADING),
          Shading.UNLIT,
          "ShadingLambert",
          "ShadingGouraud",
          "ShadingPhong",
          "ShadingPbr");
      JmeConversions.enableChoice(
          material,
          look.effective(Settings.COMBINE),
          Combine.DIFFUSE,
          "CombineDecal",
          "CombineModulate",
          "CombineSpecular");
      JmeConversions.setAmbientAndHaze(material, lighting);
      material.setBoolean("LiveSun", appearance.hasLiveSun());
      // With a lightmap and a real-time sun, only the first light comes from the scene.
      material.setInt(
          "Suns",
          (int)
              (look.get(Settings.LIGHTING) == LightingMode.LIGHTMAP
                      ? lighting.leadingSunAlone()
                      : lighting)
                  .lights().stream().takeWhile(Light.Sun.class::isInstance).count());
    }
    boolean imageLit = appearance.isLit() && look.get(Settings.LIGHTING) == LightingMode.IBL;
    sky.filter(unused -> imageLit || appearance.reflection() != Reflection.NONE)
        .ifPresent(
            textures -> {
              if (imageLit) {
                material.setTexture("Irradiance", textures.irradiance());
              }
              material.setTexture("BrdfTable", textures.brdfTable());
              switch (appearance.reflection()) {
                case SPHERE -> material.setTexture("SphereMap", textures.mirrorBall());
                case CHROME -> material.setTexture("SphereMap", textures.chrome());
                // A capture takes the sky's place once it has been made.
                case NONE, CUBE, CAPTURED, REFERENCE ->
                    material.setTexture("Radiance", textures.radiance());
              }
            });
    if (appearance.reflection() != Reflection.NONE) {
      setReflection(material, appearance, room);
    }
  }

  private static void setReflection(Material material, Appearance appearance, Bounds room) {
    Look look = appearance.look();
    material.setFloat("ReflectionBlur", look.get(Settings.REFLECTION_BLUR).floatValue());
    appearance
        .mirrorShare()
        .ifPresent(amount -> material.setFloat("ReflectionAmount", amount.floatValue()));
    look.effective(Settings.REFLECTION_REFRACTION)
        .ifPresent(index -> material.setFloat("RefractiveIndex", index.floatValue()));
    material.setVector3("RoomMin", JmeConversions.vector(room.min()));
    material.setVector3("RoomMax", JmeConversions.vector(room.max()));
  }
}
