package org.texelarium.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.util.UserError;

/**
 * Every setting, declared once. The panel, {@code --set}, the file readers, {@code list} and the
 * settings page of the docs are all made from this list.
 */
public final class Settings {
  public static final int MOST_TREES = 1_000_000;

  private static final List<Setting<?>> ALL = new ArrayList<>();

  public static final Setting<String> MATERIAL =
      add(
          "material",
          SettingGroup.MATERIAL,
          new ValueType.Name(
              "material", "a material's name, a material file, an image or a texture set"),
          "",
          "Replaces the material of every object. material.OBJECT replaces one object's, and takes priority.");
  public static final Setting<String> SCOPE =
      add(
          "scope",
          SettingGroup.SCOPE,
          new ValueType.Name("object", "an object's name, or its start followed by *"),
          "*",
          "The objects that a look's settings apply to. The others keep the level's settings.");

  public static final Setting<MinFilter> FILTER_MIN =
      choice(
          "filter.min",
          SettingGroup.FILTER,
          MinFilter.TRILINEAR,
          "How a texture is read where one pixel covers many texels.",
          SettingNeeds.FLAT_TO_STRETCH,
          SettingNeeds.TEXELS_TO_MINIFY);
  public static final Setting<Integer> FILTER_ANISOTROPY =
      add(
          "filter.anisotropy",
          SettingGroup.FILTER,
          new ValueType.Count(1, 16),
          16,
          "The largest length-to-width ratio of a pixel's footprint before it blurs.",
          SettingNeeds.STRETCHING_FILTER,
          SettingNeeds.FLAT_TEXTURE,
          SettingNeeds.AUTOMATIC_LEVEL);
  public static final Setting<MagFilter> FILTER_MAG =
      choice(
          "filter.mag",
          SettingGroup.FILTER,
          MagFilter.BILINEAR,
          "How a texture is read where one texel covers many pixels.",
          SettingNeeds.TEXELS,
          SettingNeeds.FLAT_FOR_BICUBIC);
  public static final Setting<Sampler> FILTER_SAMPLER =
      choice(
          "filter.sampler",
          SettingGroup.FILTER,
          Sampler.HARDWARE,
          "What filters the texture.",
          SettingNeeds.FLAT_TEXTURE);

  public static final Setting<MipKernel> MIP_KERNEL =
      choice(
          "mip.kernel",
          SettingGroup.MIPS,
          MipKernel.BOX,
          "How each mip level is made from the one before, in linear light.",
          SettingNeeds.FLAT_TEXTURE,
          SettingNeeds.MIPS_IN_USE);
  public static final Setting<Double> MIP_BIAS =
      add(
          "mip.bias",
          SettingGroup.MIPS,
          new ValueType.Real(-8, 8, 0.25),
          0.0,
          "Added to the mip level: below 0 is sharper and shimmers, above 0 blurs.",
          SettingNeeds.FLAT_TEXTURE,
          SettingNeeds.MIP_FILTER,
          SettingNeeds.AUTOMATIC_LEVEL);
  public static final Setting<Optional<Integer>> MIP_LEVEL =
      add(
          "mip.level",
          SettingGroup.MIPS,
          new ValueType.WordOr<>("auto", new ValueType.Count(0, 14)),
          Optional.empty(),
          "Reads one mip level everywhere, as if it were the whole image.",
          SettingNeeds.FLAT_TEXTURE);

  public static final Setting<Wrap> WRAP_U =
      choice(
          "wrap.u",
          SettingGroup.WRAP,
          Wrap.REPEAT,
          "What lies left and right of the texture.",
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<Wrap> WRAP_V =
      choice(
          "wrap.v",
          SettingGroup.WRAP,
          Wrap.REPEAT,
          "What lies above and below the texture.",
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<Rgb> WRAP_BORDER =
      add(
          "wrap.border",
          SettingGroup.WRAP,
          new ValueType.Colour(),
          Rgb.BLACK,
          "The colour outside the texture.",
          SettingNeeds.BORDER,
          SettingNeeds.FLAT_TEXTURE);

  public static final Setting<UvSource> UV_SOURCE =
      choice(
          "uv.source",
          SettingGroup.MAPPING,
          UvSource.AUTHORED,
          "Where a point's texture coordinates come from.",
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<UvRay> UV_RAY =
      choice(
          "uv.ray",
          SettingGroup.MAPPING,
          UvRay.SHAPE_NORMAL,
          "How a point is projected onto the intermediate shape.",
          SettingNeeds.TWO_STEP,
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<UvComputed> UV_COMPUTED =
      choice(
          "uv.computed",
          SettingGroup.MAPPING,
          UvComputed.PIXEL,
          "Where the projection is computed.",
          SettingNeeds.PROJECTION,
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<Switch> UV_GHOST =
      choice(
          "uv.ghost",
          SettingGroup.MAPPING,
          Switch.OFF,
          "Draws the intermediate shape and some of its rays.",
          SettingNeeds.TWO_STEP,
          SettingNeeds.FLAT_TEXTURE);

  public static final Setting<UvInterpolation> UV_INTERPOLATION =
      choice(
          "uv.interpolation",
          SettingGroup.UV,
          UvInterpolation.PERSPECTIVE,
          "How texture coordinates are interpolated between vertices.",
          SettingNeeds.FLAT_TEXTURE,
          SettingNeeds.AUTHORED_FOR_QUADS,
          SettingNeeds.UNDIVIDED_FOR_QUADS);
  public static final Setting<Vec2> UV_SCALE =
      add(
          "uv.scale",
          SettingGroup.UV,
          new ValueType.Pair(
              List.of(
                  "-1", "0.0625", "0.125", "0.25", "0.5", "0.75", "1", "1.5", "2", "3", "4", "6",
                  "8", "16", "32", "64")),
          new Vec2(1, 1),
          "Multiplies u and v: 2 repeats the texture twice.",
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<Double> UV_ROTATION =
      add(
          "uv.rotation",
          SettingGroup.UV,
          new ValueType.Real(-360, 360, 5),
          0.0,
          "Rotates the scaled UVs anticlockwise about (0, 0), in degrees.",
          SettingNeeds.FLAT_TEXTURE);
  public static final Setting<Vec2> UV_OFFSET =
      add(
          "uv.offset",
          SettingGroup.UV,
          new ValueType.Pair(new ValueType.Real(-2, 2, 0.05).stops()),
          Vec2.ZERO,
          "Is added to the UVs last.",
          SettingNeeds.FLAT_TEXTURE);

  public static final Setting<TextureKind> TEXTURE_KIND =
      choice(
          "texture.kind",
          SettingGroup.KIND,
          TextureKind.TWO_D,
          "The kind of texture that gives the colour.");
  public static final Setting<Synthesis> TEXTURE_SYNTHESIS =
      choice(
          "texture.synthesis",
          SettingGroup.KIND,
          Synthesis.OFF,
          "Grows a large texture from a small sample of the image.",
          SettingNeeds.kind(TextureKind.TWO_D));
  public static final Setting<RampInput> TEXTURE_RAMP =
      choice(
          "texture.ramp",
          SettingGroup.KIND,
          RampInput.LIGHT,
          "The value used to look up the colour ramp.",
          SettingNeeds.kind(TextureKind.ONE_D));
  public static final Setting<SolidPattern> TEXTURE_PATTERN =
      choice(
          "texture.pattern",
          SettingGroup.SOLID,
          SolidPattern.WOOD,
          "The pattern of the solid (3D) texture.",
          SettingNeeds.PATTERN);
  public static final Setting<Double> TEXTURE_SIZE =
      add(
          "texture.size",
          SettingGroup.SOLID,
          new ValueType.Real(0.05, 8, 0.05),
          1.0,
          "The length in metres after which the pattern repeats.",
          SettingNeeds.SOLID);
  public static final Setting<Switch> TEXTURE_BANDLIMIT =
      choice(
          "texture.bandlimit",
          SettingGroup.SOLID,
          Switch.ON,
          "Averages away detail that is finer than a pixel.",
          SettingNeeds.kind(TextureKind.PROCEDURAL),
          SettingNeeds.NOT_REFERENCE);
  public static final Setting<Optional<Double>> TEXTURE_CUT =
      add(
          "texture.cut",
          SettingGroup.SOLID,
          new ValueType.WordOr<>("moving", new ValueType.Real(0, 1, 0.02)),
          Optional.of(0.0),
          "Cuts away this fraction of the object, to show the inside.");

  public static final Setting<Shading> SHADING =
      choice(
          "shading",
          SettingGroup.LIGHT,
          Shading.PBR,
          "How a pixel is computed from light and surface colour.",
          SettingNeeds.FINAL_PICTURE);
  public static final Setting<Combine> COMBINE =
      choice(
          "combine",
          SettingGroup.LIGHT,
          Combine.DIFFUSE,
          "How the colour map combines with Phong lighting.",
          SettingNeeds.HIGHLIGHT,
          SettingNeeds.FINAL_PICTURE,
          SettingNeeds.LOCAL_LIGHT);

  public static final Setting<Optional<Double>> SUN_HOUR =
      add(
          "sun.hour",
          SettingGroup.LIGHT,
          new ValueType.WordOr<>("level", new ValueType.Real(5, 19, 0.25)),
          Optional.empty(),
          "The time of day, for sun and daylight. The sun moves from +X at 6, over +Z, to −X at 18.");
  public static final Setting<StageMode> STAGE =
      choice(
          "stage", SettingGroup.LIGHT, StageMode.STUDIO, "The scene around a model or an image.");

  public static final Setting<Shadows> SHADOWS =
      choice(
          "shadows",
          SettingGroup.SHADOWS,
          Shadows.MAP,
          "How shadows are computed. With a lightmap, this applies only to moving objects.",
          SettingNeeds.LIT,
          SettingNeeds.FINAL_PICTURE,
          SettingNeeds.NOT_GLOBAL_REFERENCE);
  public static final Setting<ShadowFilter> SHADOWS_FILTER =
      choice(
          "shadows.filter",
          SettingGroup.SHADOWS,
          ShadowFilter.PCF,
          "How a shadow map's edges are softened.",
          SettingNeeds.shadows(Shadows.MAP));
  public static final Setting<Integer> SHADOWS_SIZE =
      add(
          "shadows.size",
          SettingGroup.SHADOWS,
          new ValueType.Count(32, 4096),
          2048,
          "The size in texels of each cascade and spot light map. A point light's faces are half this size.",
          SettingNeeds.shadows(Shadows.MAP));
  public static final Setting<Integer> SHADOWS_CASCADES =
      add(
          "shadows.cascades",
          SettingGroup.SHADOWS,
          new ValueType.Count(1, 4),
          3,
          "The number of sun shadow maps. The last covers the scene; the others, ever less around the camera.",
          SettingNeeds.shadows(Shadows.MAP));
  public static final Setting<Double> SHADOWS_BIAS =
      add(
          "shadows.bias",
          SettingGroup.SHADOWS,
          new ValueType.Real(0, 100, 0.25),
          1.0,
          "Slope-scaled depth bias, in texels. Too little gives shadow acne; too much detaches shadows.",
          SettingNeeds.shadows(Shadows.MAP));
  public static final Setting<Double> SHADOWS_NORMAL_BIAS =
      add(
          "shadows.normal-bias",
          SettingGroup.SHADOWS,
          new ValueType.Real(0, 100, 0.25),
          1.0,
          "How far a point is moved along its normal before the lookup, in texels.",
          SettingNeeds.shadows(Shadows.MAP));
  public static final Setting<Double> SHADOWS_OFFSET =
      add(
          "shadows.offset",
          SettingGroup.SHADOWS,
          new ValueType.Real(0, 0.5, 0.002),
          0.002,
          "The height of planar shadows above the ground, in metres. At 0 they z-fight with it.",
          SettingNeeds.shadows(Shadows.PLANAR));
  public static final Setting<StencilCounting> SHADOWS_COUNT =
      choice(
          "shadows.count",
          SettingGroup.SHADOWS,
          StencilCounting.DEPTH_FAIL,
          "Which faces of the shadow volumes are counted.",
          SettingNeeds.shadows(Shadows.VOLUME));
  public static final Setting<VolumeExtrusion> SHADOWS_EXTRUDE =
      choice(
          "shadows.extrude",
          SettingGroup.SHADOWS,
          VolumeExtrusion.SILHOUETTE,
          "What is extruded away from the light.",
          SettingNeeds.shadows(Shadows.VOLUME));
  public static final Setting<VolumeCasters> SHADOWS_CASTERS =
      choice(
          "shadows.casters",
          SettingGroup.SHADOWS,
          VolumeCasters.ALL,
          "Which objects cast shadow volumes.",
          SettingNeeds.shadows(Shadows.VOLUME));
  public static final Setting<ShadowGuide> SHADOWS_GUIDE =
      choice(
          "shadows.guide",
          SettingGroup.SHADOWS,
          ShadowGuide.NONE,
          "An overlay that shows how the shadow method works.",
          SettingNeeds.SHADOW_WORKINGS);

  public static final Setting<Integer> LIGHTMAP_SIZE =
      add(
          "lightmap.size",
          SettingGroup.LIGHTMAP,
          new ValueType.Count(16, 4096),
          512,
          "The lightmap's size in texels. It grows if the UV charts do not fit.",
          SettingNeeds.LIGHTMAP);
  public static final Setting<Optional<Integer>> LIGHTMAP_BOUNCES =
      add(
          "lightmap.bounces",
          SettingGroup.LIGHTMAP,
          new ValueType.WordOr<>("all", new ValueType.Count(0, 16)),
          Optional.empty(),
          "How many times light bounces. 0 gives only direct light from lights, emissive surfaces and the sky.",
          SettingNeeds.LIGHTMAP);
  public static final Setting<MagFilter> LIGHTMAP_FILTER =
      choice(
          "lightmap.filter",
          SettingGroup.LIGHTMAP,
          MagFilter.BICUBIC,
          "How lightmap texels are interpolated.",
          SettingNeeds.LIGHTMAP);
  public static final Setting<Switch> LIGHTMAP_SHADOWS =
      choice(
          "lightmap.shadows",
          SettingGroup.LIGHTMAP,
          Switch.ON,
          "Whether objects block direct light in the lightmap.",
          SettingNeeds.LIGHTMAP);
  public static final Setting<Switch> LIGHTMAP_COLOUR =
      choice(
          "lightmap.colour",
          SettingGroup.LIGHTMAP,
          Switch.ON,
          "Whether the lightmap stores the light's colour, or only its luminance.",
          SettingNeeds.LIGHTMAP);

  public static final Setting<SunLight> LIGHTMAP_SUN =
      choice(
          "lightmap.sun",
          SettingGroup.LIGHTMAP,
          SunLight.BAKED,
          "Whether the lightmap holds the sun's direct light, or only its bounced light.",
          SettingNeeds.LIGHTMAP);
  public static final Setting<Switch> MAPS_COLOUR =
      choice(
          "maps.colour",
          SettingGroup.MAPS,
          Switch.ON,
          "The colour map, and the alpha in it.",
          SettingNeeds.kind(TextureKind.TWO_D));
  public static final Setting<Switch> MAPS_SPECULAR =
      choice(
          "maps.specular",
          SettingGroup.MAPS,
          Switch.ON,
          "The map of the highlight's strength.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.GLOSS);
  public static final Setting<Switch> MAPS_SHININESS =
      choice(
          "maps.shininess",
          SettingGroup.MAPS,
          Switch.ON,
          "The map of shininess or roughness.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.GLOSS);
  public static final Setting<Switch> MAPS_METALNESS =
      choice(
          "maps.metalness",
          SettingGroup.MAPS,
          Switch.ON,
          "The map of what is metal.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.PBR);
  public static final Setting<Switch> MAPS_EMISSION =
      choice(
          "maps.emission",
          SettingGroup.MAPS,
          Switch.ON,
          "The emission map. When it is off, nothing glows.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.LIT);
  public static final Setting<Switch> MAPS_OCCLUSION =
      choice(
          "maps.occlusion",
          SettingGroup.MAPS,
          Switch.ON,
          "The occlusion map: where ambient light cannot reach.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.LIT,
          SettingNeeds.LOCAL_LIGHT);
  public static final Setting<Switch> MAPS_VERTEX =
      choice(
          "maps.vertex",
          SettingGroup.MAPS,
          Switch.OFF,
          "The mesh's vertex colours. A model's own material switches them on.");
  public static final Setting<Alpha> ALPHA =
      choice("alpha", SettingGroup.MAPS, Alpha.OPAQUE, "What alpha does.");

  public static final Setting<Relief> RELIEF =
      choice(
          "relief",
          SettingGroup.RELIEF,
          Relief.NORMAL,
          "How the height map shapes the surface.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.NORMALS_TO_TILT);
  public static final Setting<Double> RELIEF_SCALE =
      add(
          "relief.scale",
          SettingGroup.RELIEF,
          new ValueType.Real(0, 1, 0.005),
          0.02,
          "The height from black to white in the height map, in metres.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.RELIEF);
  public static final Setting<BumpSlopes> RELIEF_SLOPES =
      choice(
          "relief.slopes",
          SettingGroup.RELIEF,
          BumpSlopes.HEIGHT,
          "Where the slopes that tilt the normal come from.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.BUMPS);
  public static final Setting<Switch> RELIEF_TESSELLATION =
      choice(
          "relief.tessellation",
          SettingGroup.RELIEF,
          Switch.ON,
          "Subdivides triangles by their size on screen (needs OpenGL 4). Otherwise the mesh is subdivided once.",
          SettingNeeds.OWN_MAPS,
          SettingNeeds.DISPLACEMENT);

  public static final Setting<String> ENVIRONMENT =
      add(
          "environment",
          SettingGroup.ENVIRONMENT,
          new ValueType.Name(
              "sky",
              "'level' for the level's own, day, sunset, studio, an image, or a folder of six faces",
              List.of("level", "day", "sunset", "studio")),
          "level",
          "The sky, used as background, reflection and light.");
  public static final Setting<SkyLayout> ENVIRONMENT_LAYOUT =
      choice(
          "environment.layout",
          SettingGroup.ENVIRONMENT,
          SkyLayout.AUTO,
          "How a sky's file is laid out.",
          SettingNeeds.SKY_FILE);
  public static final Setting<LightingMode> LIGHTING =
      choice("lighting", SettingGroup.ENVIRONMENT, LightingMode.DIRECT, "Where light comes from.");
  public static final Setting<Reflection> REFLECTION =
      choice(
          "reflection",
          SettingGroup.ENVIRONMENT,
          Reflection.NONE,
          "The map that the surface reflects.",
          SettingNeeds.FINAL_PICTURE);
  public static final Setting<Optional<Double>> REFLECTION_AMOUNT =
      add(
          "reflection.amount",
          SettingGroup.ENVIRONMENT,
          new ValueType.WordOr<>("auto", new ValueType.Real(0, 1, 0.05)),
          Optional.empty(),
          "Reflection strength. auto is the Fresnel term for pbr, 1 for unlit, and otherwise 0.5.",
          SettingNeeds.REFLECTION);
  public static final Setting<Double> REFLECTION_BLUR =
      add(
          "reflection.blur",
          SettingGroup.ENVIRONMENT,
          new ValueType.Real(0, 1, 0.05),
          0.0,
          "Blurs the reflection to match this roughness.",
          SettingNeeds.REFLECTION);
  public static final Setting<Optional<Double>> REFLECTION_REFRACTION =
      add(
          "reflection.refraction",
          SettingGroup.ENVIRONMENT,
          new ValueType.WordOr<>("off", new ValueType.Real(1, 2.5, 0.05)),
          Optional.empty(),
          "Makes the object glass of this refractive index.",
          SettingNeeds.CUBE_MAP);
  public static final Setting<Switch> REFLECTION_PARALLAX =
      choice(
          "reflection.parallax",
          SettingGroup.ENVIRONMENT,
          Switch.OFF,
          "Projects the captured cube map onto the level's box, instead of to infinity.",
          SettingNeeds.CAPTURED);

  public static final Setting<Impostors> IMPOSTORS =
      choice("impostors", SettingGroup.FOREST, Impostors.AUTO, "What stands in for each tree.");
  public static final Setting<Integer> FOREST_TREES =
      add(
          "forest.trees",
          SettingGroup.FOREST,
          new ValueType.Count(1000, MOST_TREES),
          10_000,
          "The number of trees. The forest grows outwards at a constant density.");
  public static final Setting<Double> IMPOSTORS_NEAR =
      add(
          "impostors.near",
          SettingGroup.FOREST,
          new ValueType.Real(0, 100, 5),
          40.0,
          "Distance in metres by which meshes have faded into impostors.",
          SettingNeeds.AUTO_IMPOSTORS);
  public static final Setting<Double> IMPOSTORS_FAR =
      add(
          "impostors.far",
          SettingGroup.FOREST,
          new ValueType.Real(150, 3000, 50),
          500.0,
          "Distance in metres by which impostors have faded into the ground texture.",
          SettingNeeds.FADING_IMPOSTORS);

  public static final Setting<Weather> WEATHER =
      choice(
          "weather",
          SettingGroup.PARTICLES,
          Weather.NONE,
          "What falls from the sky.",
          SettingNeeds.FINAL_PICTURE);
  public static final Setting<Integer> PARTICLES_COUNT =
      add(
          "particles.count",
          SettingGroup.PARTICLES,
          new ValueType.Count(100, 1_000_000),
          10_000,
          "The number of particles in the weather, and in each emitter without its own count.",
          SettingNeeds.FINAL_PICTURE);
  public static final Setting<Switch> PARTICLES_SOFT =
      choice(
          "particles.soft",
          SettingGroup.PARTICLES,
          Switch.ON,
          "Whether a particle fades as it nears what is behind it.",
          SettingNeeds.FINAL_PICTURE);
  public static final Setting<Switch> FLARE =
      choice(
          "flare",
          SettingGroup.PARTICLES,
          Switch.OFF,
          "Lens flare: the sun reflected inside the lens.",
          SettingNeeds.FINAL_PICTURE);

  public static final Setting<Show> SHOW =
      choice(
          "show",
          SettingGroup.IMAGE,
          Show.FINAL,
          "The final picture, or an intermediate result.",
          SettingNeeds.LIGHTMAP_FOR_TEXELS);
  public static final Setting<Tonemap> TONEMAP =
      choice(
          "tonemap",
          SettingGroup.IMAGE,
          Tonemap.NONE,
          "The curve that fits bright light into the display's range.",
          SettingNeeds.FINAL_FOR_CURVE);
  public static final Setting<Double> EXPOSURE =
      add(
          "exposure",
          SettingGroup.IMAGE,
          new ValueType.Real(-16, 16, 0.25),
          0.0,
          "Brightness in stops: each one doubles the light.",
          SettingNeeds.FINAL_FOR_GAIN);
  public static final Setting<Antialias> ANTIALIAS =
      choice(
          "antialias",
          SettingGroup.IMAGE,
          Antialias.NONE,
          "How the edges of triangles are smoothed.");
  public static final Setting<Integer> SAMPLES =
      add(
          "samples",
          SettingGroup.IMAGE,
          new ValueType.Count(1, 4096),
          1,
          "How many frames are averaged, each with a subpixel offset. The window adds them while the camera rests.");

  private Settings() {}

  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The values of {@code environment} that are not files. */
  public static List<String> skyNames() {
    return ((ValueType.Name) ENVIRONMENT.type()).known();
  }

  /** Whether the setting's value can be a path. */
  public static boolean takesFiles(Setting<?> setting) {
    return setting.group() == SettingGroup.MATERIAL || setting.equals(ENVIRONMENT);
  }

  /** The setting with this key, or a {@link UserError} that offers the nearest one. */
  public static Setting<?> named(String typed) {
    String key = typed.strip();
    Optional<String> object = ObjectMaterialSetting.objectIn(key);
    if (object.isPresent()) {
      return ObjectMaterialSetting.of(object.get());
    }
    for (Setting<?> setting : ALL) {
      if (setting.key().equalsIgnoreCase(key)) {
        return setting;
      }
    }
    throw UserError.unknown("setting", key, ALL.stream().map(Setting::key).toList());
  }

  /**
   * Whether the setting belongs to a whole pane, so that no material or object can have its own.
   */
  public static boolean isPaneWide(Setting<?> setting) {
    return setting.group() == SettingGroup.IMAGE
        || setting.group() == SettingGroup.SCOPE
        || setting.group() == SettingGroup.LIGHTMAP
        || setting.group() == SettingGroup.FOREST
        || setting.group() == SettingGroup.PARTICLES
        || (setting.group() == SettingGroup.SHADOWS && !setting.equals(SHADOWS))
        || setting.equals(STAGE)
        || setting.equals(SUN_HOUR)
        || setting.equals(ENVIRONMENT)
        || setting.equals(ENVIRONMENT_LAYOUT)
        || setting.equals(LIGHTING);
  }

  private static <E extends Enum<E> & Choice> Setting<E> choice(
      String key, SettingGroup group, E fallback, String help, Setting.Need... needs) {
    return add(
        key, group, new ValueType.OneOf<>(fallback.getDeclaringClass()), fallback, help, needs);
  }

  private static <T> Setting<T> add(
      String key,
      SettingGroup group,
      ValueType<T> type,
      T fallback,
      String help,
      Setting.Need... needs) {
    Setting<T> setting = new Setting<>(key, group, type, fallback, help, List.of(needs));
    ALL.add(setting);
    return setting;
  }
}
