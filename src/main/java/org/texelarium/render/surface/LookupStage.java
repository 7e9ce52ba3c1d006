package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.Texture3D;
import com.jme3.texture.TextureCubeMap;
import java.util.List;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.image.ImagePyramid;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.RampInput;
import org.texelarium.settings.Sampler;
import org.texelarium.settings.Settings;
import org.texelarium.settings.SolidPattern;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Wrap;

/**
 * The surface shader's parameters for texture lookup, which is split between the shader and the
 * sampler.
 */
public final class LookupStage {
  private LookupStage() {}

  /** Whether minification is filtered in GLSL rather than by the hardware sampler. */
  public static boolean shaderMinifies(Gpu gpu, Appearance appearance) {
    MinFilter min = appearance.look().effective(Settings.FILTER_MIN);
    return appearance.look().effective(Settings.FILTER_SAMPLER) == Sampler.SHADER
        || appearance.look().effective(Settings.MIP_LEVEL).isPresent()
        || min == MinFilter.RIPMAP
        || min == MinFilter.EWA
        || anisotropyObstacle(gpu, appearance).isPresent();
  }

  /** Why the shader replaces the sampler's anisotropic filter; empty if it does not. */
  private static Optional<String> anisotropyObstacle(Gpu gpu, Appearance appearance) {
    Look look = appearance.look();
    return look.effective(Settings.FILTER_MIN) == MinFilter.ANISOTROPIC
            && look.effective(Settings.FILTER_SAMPLER) == Sampler.HARDWARE
        ? gpu.capabilities().anisotropyObstacle(look.get(Settings.FILTER_ANISOTROPY))
        : Optional.empty();
  }

  /** Whether magnification is filtered in GLSL. */
  public static boolean shaderMagnifies(Gpu gpu, Appearance appearance) {
    return shaderMinifies(gpu, appearance)
        || appearance.look().effective(Settings.FILTER_MAG) == MagFilter.BICUBIC;
  }

  static void setTexture2D(
      Gpu gpu, Material material, Appearance appearance, ShaderMap map, Image image) {

    Look look = appearance.look();
    MinFilter min = appearance.look().effective(Settings.FILTER_MIN);
    Optional<Integer> forced = look.get(Settings.MIP_LEVEL);
    List<Wrap> wrap = map.textureTransform(appearance).wrapIn(look);
    Texture2D texture =
        HardwareSampler.configure(new Texture2D(image), appearance, wrap.get(0), wrap.get(1));
    if (map == ShaderMap.HEIGHT && (min == MinFilter.RIPMAP || forced.isPresent())) {
      texture.setMinFilter(Texture.MinFilter.Trilinear);
    }
    if (map != ShaderMap.HEIGHT
        && min == MinFilter.ANISOTROPIC
        && !shaderMinifies(gpu, appearance)) {
      texture.setAnisotropicFilter(look.get(Settings.FILTER_ANISOTROPY));
    }
    // Warn only if it was set explicitly: the default promises the sampler only for the modes that
    // it has.
    if (look.has(Settings.FILTER_SAMPLER)) {
      anisotropyObstacle(gpu, appearance)
          .ifPresent(
              cause ->
                  gpu.warn(
                      "filter.sampler=hardware: the anisotropic filter runs in the shader, since "
                          + cause));
    }
    material.setTexture(map.parameter(), texture);
    material.setBoolean("WrapUBorder", look.get(Settings.WRAP_U) == Wrap.BORDER);
    material.setBoolean("WrapVBorder", look.get(Settings.WRAP_V) == Wrap.BORDER);
    forced.ifPresent(level -> material.setFloat("MipLevel", level));
    if (map == ShaderMap.COLOUR
        && appearance.isTextured()
        && forced.orElse(0)
            > ImagePyramid.halvings(Math.max(image.getWidth(), image.getHeight()))) {
      gpu.warn("mip.level=" + forced.orElseThrow() + ": an image with fewer levels shows its last");
    }
    JmeConversions.enableChoice(
        material,
        forced.isPresent() && min.usesLevels() ? MinFilter.BILINEAR : min,
        MinFilter.TRILINEAR,
        "MinNearest",
        "MinBilinear",
        "MinMipmap",
        "MinRipmap",
        "MinAnisotropic",
        "MinEwa",
        "MinReference");
    material.setFloat("Anisotropy", look.get(Settings.FILTER_ANISOTROPY));
    material.setFloat("MipBias", appearance.look().effective(Settings.MIP_BIAS).floatValue());
    material.setBoolean("NoMipBias", look.effective(Settings.MIP_BIAS) == 0);
    if (shaderMagnifies(gpu, appearance)) {
      material.setBoolean("ShaderMagnifies", true);
      material.setBoolean("ShaderMinifies", shaderMinifies(gpu, appearance));
      material.setBoolean(
          "HardwareProbes",
          min == MinFilter.ANISOTROPIC && look.get(Settings.FILTER_SAMPLER) == Sampler.HARDWARE);
      JmeConversions.enableChoice(
          material, look.get(Settings.FILTER_MAG), MagFilter.BILINEAR, "MagNearest", "MagBicubic");
      JmeConversions.enableChoice(
          material,
          look.get(Settings.WRAP_U),
          Wrap.REPEAT,
          "WrapUMirror",
          "WrapUClamp",
          "WrapUBorder");
      JmeConversions.enableChoice(
          material,
          look.get(Settings.WRAP_V),
          Wrap.REPEAT,
          "WrapVMirror",
          "WrapVClamp",
          "WrapVBorder");
      material.setColor("Border", JmeConversions.colour(look.get(Settings.WRAP_BORDER)));
    }
  }

  static void setNonPlanarTexture(Material material, Appearance appearance, Image image) {
    switch (appearance.look().get(Settings.TEXTURE_KIND)) {
      case THREE_D ->
          material.setTexture(
              "Volume",
              HardwareSampler.configure(
                  new Texture3D(image), appearance, Wrap.REPEAT, Wrap.REPEAT));
      case CUBE ->
          material.setTexture(
              "Cube",
              HardwareSampler.configure(
                  new TextureCubeMap(image), appearance, Wrap.CLAMP, Wrap.CLAMP));
      default -> {
        material.setTexture(
            "Ramp",
            HardwareSampler.configure(new Texture2D(image), appearance, Wrap.CLAMP, Wrap.CLAMP));
        material.setBoolean(
            "RampByHeight", appearance.look().get(Settings.TEXTURE_RAMP) == RampInput.HEIGHT);
      }
    }
  }

  static void setProcedural(Material material, Appearance appearance) {
    Look look = appearance.look();
    material.setBoolean("Procedural", true);
    JmeConversions.enableChoice(
        material,
        look.get(Settings.TEXTURE_PATTERN),
        SolidPattern.WOOD,
        "PatternChecker",
        "PatternBrick",
        "PatternMarble");
    // The reference supersamples the pattern without band-limiting it.
    material.setBoolean(
        "Bandlimit",
        Settings.TEXTURE_BANDLIMIT.appliesIn(look)
            && look.get(Settings.TEXTURE_BANDLIMIT) == Switch.ON);
  }
}
