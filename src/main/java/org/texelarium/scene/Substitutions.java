package org.texelarium.scene;

import java.util.ArrayList;
import java.util.List;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.LightingMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.RampInput;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.TextureKind;

/** Sentences that say where a level draws a look with another technique than the one requested. */
public final class Substitutions {
  /** An object with more placements than this has one captured reflection for them all. */
  public static final int MOST_CAPTURES = 4;

  private final Level level;
  private final Look look;
  private final List<Appearance> surfaces;
  private final List<String> found = new ArrayList<>();

  private Substitutions(Level level, Look look) {
    this.level = level;
    this.look = look;
    this.surfaces = level.appearances(look);
  }

  public static List<String> in(Level level, Look look) {
    Substitutions all = new Substitutions(level, look);
    if (level.isTraced(look)) {
      all.findTraced();
    } else {
      all.findRasterised();
    }
    all.note(
        look.has(Settings.SAMPLES) && level.samples(look) > look.get(Settings.SAMPLES),
        "a reference takes " + level.samples(look) + " samples, though fewer are asked for");
    return all.found;
  }

  private void findTraced() {
    String tracer = "the path tracer, which draws a reference, ";
    note(
        asks(Settings.FILTER_MAG, MagFilter.BICUBIC),
        tracer + "reads filter.mag=bicubic as bilinear");
    note(
        asks(Settings.TEXTURE_KIND, TextureKind.ONE_D)
            && look.get(Settings.TEXTURE_RAMP) == RampInput.LIGHT,
        tracer + "gives texture.ramp=light one colour");
    note(
        asks(
            Settings.RELIEF,
            Relief.PARALLAX,
            Relief.OCCLUSION,
            Relief.DISPLACEMENT,
            Relief.REFERENCE),
        tracer + "draws relief=" + Settings.RELIEF.textIn(look) + " as bump");
    note(
        look.get(Settings.LIGHTING) == LightingMode.REFERENCE
            && asks(Settings.SHADING, Shading.PHONG, Shading.GOURAUD),
        tracer + "draws shading=" + Settings.SHADING.textIn(look) + " as lambert");
    Scenery scenery = level.scenery();
    note(!scenery.crowds().isEmpty(), tracer + "leaves out crowds");
    note(
        !scenery.emitters().isEmpty() || !scenery.blasts().isEmpty(),
        tracer + "leaves out particles");
  }

  private void findRasterised() {
    note(
        asks(Settings.SHADOWS, Shadows.PLANAR, Shadows.VOLUME)
            && surfaces.stream()
                .anyMatch(surface -> surface.look().get(Settings.ALPHA) == Alpha.BLEND),
        "blended surfaces receive no shadow from shadows=" + Settings.SHADOWS.textIn(look));
    for (SceneObject object : level.objectsIn(look)) {
      note(
          object.placements().size() > MOST_CAPTURES
              && level.appearance(object, look).reflection() == Reflection.CAPTURED,
          "the "
              + object.placements().size()
              + " copies of '"
              + object.name()
              + "' all reflect what is captured at the first");
    }
    long lights = level.lightingIn(look).lights().stream().filter(Light::castsShadow).count();
    note(
        lights > Lighting.MAX_SHADOWED
            && level.paneLook(look).get(Settings.SHADOWS) != Shadows.NONE
            && !level.isBaked(look)
            && surfaces.stream().anyMatch(Appearance::isLit),
        "only the first "
            + Lighting.MAX_SHADOWED
            + " of the "
            + lights
            + " lights cast shadows, except in a lightmap or a reference");
  }

  @SafeVarargs
  private <T> boolean asks(Setting<T> setting, T... values) {
    for (T value : values) {
      if (look.has(setting) && look.get(setting).equals(value)) {
        return true;
      }
    }
    return false;
  }

  private void note(boolean applies, String sentence) {
    if (applies) {
      found.add(sentence);
    }
  }
}
