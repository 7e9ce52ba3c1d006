package org.texelarium.trace;

import java.util.OptionalDouble;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.settings.Look;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Shadows;

/** What one object's settings ask of the path tracer, looked up once. */
record TraceOptions(
    Shading shading,
    boolean shadowed,
    boolean reflects,
    double mirrorShare,
    double blur,
    OptionalDouble refractiveIndex) {

  /**
   * With global illumination, a surface as matte as the default is Lambertian, as it is for the
   * baker.
   */
  static TraceOptions of(Appearance appearance, boolean global) {
    Look look = appearance.look();
    MaterialSpec.Reflectance reflectance = appearance.material().reflectance();
    boolean reflects = appearance.reflection() != Reflection.NONE;
    boolean matte =
        reflectance.metalness() == 0
            && reflectance.roughness() >= MaterialSpec.Reflectance.MATTE.roughness()
            && appearance.material().map(MapSlot.ROUGHNESS).isEmpty();
    Shading asked = look.get(Settings.SHADING);
    Shading shading =
        !global || asked == Shading.UNLIT || (asked == Shading.PBR && (reflects || !matte))
            ? asked
            : Shading.LAMBERT;
    return new TraceOptions(
        shading,
        global || look.get(Settings.SHADOWS) != Shadows.NONE,
        reflects,
        appearance.mirrorShare().orElse(0.0),
        reflects ? look.get(Settings.REFLECTION_BLUR) : 0,
        look.effective(Settings.REFLECTION_REFRACTION)
            .filter(unused -> reflects)
            .map(OptionalDouble::of)
            .orElse(OptionalDouble.empty()));
  }
}
