package org.texelarium.settings;

import org.texelarium.settings.Setting.Need;

/** The conditions under which settings have an effect. They read the registry only when tested. */
final class SettingNeeds {
  static final Need FLAT_TEXTURE =
      new Need("texture.kind=2d or image", SettingNeeds::isTwoDimensional);
  static final Need TEXELS =
      new Need(
          "a texture.kind other than procedural", look -> kind(look) != TextureKind.PROCEDURAL);
  static final Need AUTOMATIC_LEVEL = new Need("mip.level=auto", SettingNeeds::isLevelAutomatic);
  static final Need MIP_FILTER =
      new Need("a filter.min that reads mip levels", look -> min(look).usesLevels());
  static final Need MIPS_IN_USE =
      new Need(
          "a filter.min that reads mip levels, or a mip.level",
          look -> min(look).usesLevels() || !isLevelAutomatic(look));
  static final Need STRETCHING_FILTER =
      new Need(
          "filter.min=anisotropic or ewa",
          look -> min(look) == MinFilter.ANISOTROPIC || min(look) == MinFilter.EWA);
  static final Need BORDER =
      new Need(
          "wrap.u=border or wrap.v=border",
          look ->
              look.get(Settings.WRAP_U) == Wrap.BORDER || look.get(Settings.WRAP_V) == Wrap.BORDER);
  static final Need TWO_STEP =
      new Need(
          "uv.source=plane, cylinder, sphere or box",
          look -> look.get(Settings.UV_SOURCE).isTwoStep());
  static final Need PROJECTION =
      new Need(
          "a uv.source other than authored",
          look -> look.get(Settings.UV_SOURCE) != UvSource.AUTHORED);
  static final Need PATTERN =
      new Need(
          "texture.kind=3d, procedural or image",
          look -> isSolid(look) || kind(look) == TextureKind.IMAGE);
  static final Need SOLID = new Need("texture.kind=3d or procedural", SettingNeeds::isSolid);
  static final Need LIT =
      new Need("a shading other than unlit", look -> look.get(Settings.SHADING) != Shading.UNLIT);
  static final Need NOT_REFERENCE =
      new Need("a filter.min other than reference", look -> min(look) != MinFilter.REFERENCE);
  static final Need FINAL_PICTURE = new Need("a show that has light in it", SettingNeeds::isFinal);
  static final Need LIGHTMAP =
      new Need("lighting=lightmap", look -> look.get(Settings.LIGHTING) == LightingMode.LIGHTMAP);
  static final Need LOCAL_LIGHT =
      new Need("lighting=direct or ibl", look -> !look.get(Settings.LIGHTING).isGlobal());
  static final Need NOT_GLOBAL_REFERENCE =
      new Need(
          "a lighting other than reference, which traces its own",
          look ->
              look.get(Settings.LIGHTING) != LightingMode.REFERENCE
                  || look.get(Settings.SHADOWS) == Shadows.REFERENCE);

  static final Need OWN_MAPS =
      new Need("texture.kind=2d and texture.synthesis=off", SettingNeeds::hasOwnMaps);
  static final Need HIGHLIGHT =
      new Need(
          "shading=phong or gouraud",
          look ->
              look.get(Settings.SHADING) == Shading.PHONG
                  || look.get(Settings.SHADING) == Shading.GOURAUD);
  static final Need GLOSS =
      new Need(
          "shading=phong, gouraud or pbr",
          look -> HIGHLIGHT.metBy().test(look) || look.get(Settings.SHADING) == Shading.PBR);
  static final Need PBR =
      new Need("shading=pbr", look -> look.get(Settings.SHADING) == Shading.PBR);
  static final Need RELIEF =
      new Need("a relief other than none", look -> look.get(Settings.RELIEF) != Relief.NONE);
  static final Need BUMPS =
      new Need("a relief other than none and normal", look -> look.get(Settings.RELIEF).bumps());
  static final Need DISPLACEMENT =
      new Need(
          "relief=displacement or reference", look -> look.get(Settings.RELIEF).movesTheSurface());
  static final Need REFLECTION =
      new Need(
          "a reflection other than none", look -> look.get(Settings.REFLECTION) != Reflection.NONE);
  static final Need CUBE_MAP =
      new Need(
          "reflection=cube or captured",
          look ->
              look.get(Settings.REFLECTION) == Reflection.CUBE
                  || look.get(Settings.REFLECTION) == Reflection.CAPTURED);
  static final Need CAPTURED =
      new Need("reflection=captured", look -> look.get(Settings.REFLECTION) == Reflection.CAPTURED);

  static final Need SKY_FILE =
      new Need(
          "a file as the environment",
          look -> !Settings.skyNames().contains(look.get(Settings.ENVIRONMENT)));
  static final Need AUTO_IMPOSTORS =
      new Need("impostors=auto", look -> look.get(Settings.IMPOSTORS) == Impostors.AUTO);
  static final Need FADING_IMPOSTORS =
      new Need(
          "impostors other than ground and reference",
          look ->
              look.get(Settings.IMPOSTORS) != Impostors.GROUND
                  && look.get(Settings.IMPOSTORS) != Impostors.REFERENCE);
  static final Need SHADOW_WORKINGS =
      new Need(
          "shadows=volume, or for shapes, map",
          look ->
              look.get(Settings.SHADOWS) == Shadows.VOLUME
                  || (look.get(Settings.SHADOWS) == Shadows.MAP
                      && look.get(Settings.SHADOWS_GUIDE) != ShadowGuide.COUNT));

  // The remaining conditions restrict only some of a setting's values, and never its default.

  static final Need LIGHTMAP_FOR_TEXELS =
      new Need(
          "lighting=lightmap, for lightmap-texels",
          look -> look.get(Settings.SHOW) != Show.LIGHTMAP_TEXELS || LIGHTMAP.metBy().test(look));
  static final Need FLAT_TO_STRETCH =
      new Need(
          "texture.kind=2d or image, and mip.level=auto, for ripmap, anisotropic and ewa",
          look ->
              !min(look).followsStretch() || (isTwoDimensional(look) && isLevelAutomatic(look)));
  static final Need TEXELS_TO_MINIFY =
      new Need(
          "a texture.kind other than procedural, for all but trilinear and reference",
          look ->
              kind(look) != TextureKind.PROCEDURAL
                  || min(look) == MinFilter.TRILINEAR
                  || min(look) == MinFilter.REFERENCE);
  static final Need FLAT_FOR_BICUBIC =
      new Need(
          "texture.kind=2d or image, for bicubic",
          look -> isTwoDimensional(look) || look.get(Settings.FILTER_MAG) != MagFilter.BICUBIC);
  static final Need AUTHORED_FOR_QUADS =
      new Need(
          "uv.source=authored, for bilinear-quad",
          look ->
              look.get(Settings.UV_INTERPOLATION) != UvInterpolation.BILINEAR_QUAD
                  || look.get(Settings.UV_SOURCE) == UvSource.AUTHORED);
  static final Need FINAL_FOR_CURVE =
      new Need(
          "show=final or light, for a curve",
          look -> showsLight(look) || look.get(Settings.TONEMAP) == Tonemap.NONE);
  static final Need FINAL_FOR_GAIN =
      new Need(
          "show=final or light, for all but 0",
          look -> showsLight(look) || look.get(Settings.EXPOSURE) == 0);

  static final Need UNDIVIDED_FOR_QUADS =
      new Need(
          "a relief that leaves the mesh as it is, for bilinear-quad",
          look ->
              look.get(Settings.UV_INTERPOLATION) != UvInterpolation.BILINEAR_QUAD
                  || !look.get(Settings.RELIEF).movesTheSurface());
  static final Need NORMALS_TO_TILT =
      new Need(
          "light at each pixel or a reflection, for bump",
          look ->
              look.get(Settings.RELIEF) != Relief.BUMP
                  || look.get(Settings.SHOW) == Show.NORMALS
                  || REFLECTION.metBy().test(look)
                  || (LIT.metBy().test(look) && look.get(Settings.SHADING) != Shading.GOURAUD));

  private SettingNeeds() {}

  private static boolean hasOwnMaps(Look look) {
    return kind(look) == TextureKind.TWO_D && look.get(Settings.TEXTURE_SYNTHESIS) == Synthesis.OFF;
  }

  static Need kind(TextureKind wanted) {
    return new Need("texture.kind=" + wanted.key(), look -> kind(look) == wanted);
  }

  static Need shadows(Shadows wanted) {
    return new Need(
        "shadows=" + wanted.key(),
        look -> look.get(Settings.SHADOWS) == wanted && Settings.SHADOWS.appliesIn(look));
  }

  private static TextureKind kind(Look look) {
    return look.get(Settings.TEXTURE_KIND);
  }

  private static MinFilter min(Look look) {
    return look.get(Settings.FILTER_MIN);
  }

  private static boolean isTwoDimensional(Look look) {
    return kind(look).isTwoDimensional();
  }

  private static boolean isSolid(Look look) {
    return kind(look) == TextureKind.THREE_D || kind(look) == TextureKind.PROCEDURAL;
  }

  private static boolean isLevelAutomatic(Look look) {
    return look.get(Settings.MIP_LEVEL).isEmpty();
  }

  private static boolean isFinal(Look look) {
    return look.get(Settings.SHOW).isLit();
  }

  private static boolean showsLight(Look look) {
    return isFinal(look) && look.get(Settings.SHOW) != Show.SHADOW;
  }
}
