package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.settings.LightingMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Show;
import org.texelarium.settings.SunLight;
import org.texelarium.settings.TextureKind;

/**
 * How one object is drawn under one look: its material, and every layer of settings merged.
 *
 * @param sky the environment map, if the look shows, reflects or is lit by one
 */
public record Appearance(MaterialSpec material, Look look, Optional<SkySource> sky) {
  private static final double LIT_MIRROR_SHARE = 0.5;

  public boolean isTextured() {
    return look.get(Settings.TEXTURE_KIND) != TextureKind.TWO_D
        || material.maps().values().stream().anyMatch(MapSpec::enabled);
  }

  public boolean isLit() {
    return Settings.SHADING.appliesIn(look) && look.get(Settings.SHADING) != Shading.UNLIT;
  }

  public Reflection reflection() {
    return look.effective(Settings.REFLECTION);
  }

  /**
   * The fraction of mirror reflection; empty if the Fresnel term decides, or it reflects nothing.
   */
  public Optional<Double> mirrorShare() {
    Shading shading = look.get(Settings.SHADING);
    return look.get(Settings.REFLECTION_AMOUNT)
        .or(
            () ->
                shading == Shading.PBR
                    ? Optional.empty()
                    : Optional.of(shading == Shading.UNLIT ? 1 : LIT_MIRROR_SHARE))
        .filter(unused -> reflection() != Reflection.NONE);
  }

  /** Whether it takes its light from a lightmap, or if it is not baked, from probes. */
  public boolean isBakedLit() {
    return isLit() && look.get(Settings.LIGHTING) == LightingMode.LIGHTMAP;
  }

  /** Whether the sun lights it at each pixel, on top of a lightmap. */
  public boolean hasLiveSun() {
    return isBakedLit() && look.get(Settings.LIGHTMAP_SUN) == SunLight.LIVE;
  }

  /** The relief that is drawn. Without a height map, only normal mapping is possible. */
  public Relief relief() {
    Relief asked = look.get(Settings.RELIEF);
    boolean tiltsShow =
        (isLit()
                && (!isBakedLit() || hasLiveSun())
                && look.get(Settings.SHADING) != Shading.GOURAUD)
            || reflection() != Reflection.NONE
            || look.get(Settings.SHOW) == Show.NORMALS;
    if (asked == Relief.NONE || !Settings.RELIEF.appliesIn(look)) {
      return Relief.NONE;
    }
    Relief possible =
        material.map(MapSlot.HEIGHT).isPresent()
            ? asked
            : material.map(MapSlot.NORMAL).isPresent() ? Relief.NORMAL : Relief.NONE;
    return possible == Relief.NORMAL && !tiltsShow ? Relief.NONE : possible;
  }

  /** Switching the emission map off also removes the glow. */
  public Rgb emission() {
    return material.maps().containsKey(MapSlot.EMISSION) && ShaderMap.EMISSION.in(this).isEmpty()
        ? Rgb.BLACK
        : material.emission();
  }
}
