package org.texelarium.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Rgb;
import org.texelarium.report.UserError;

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
          Group.MATERIAL,
          new ValueType.Name(
              "material", "a material's name, a material file, an image or a texture set"),
          "",
          "Replaces the material of every object; material.OBJECT replaces that of one, and wins.");
  public static final Setting<String> SCOPE =
      add(
          "scope",
          Group.SCOPE,
          new ValueType.Name("object", "an object's name, or its start followed by *"),
          "*",
          "The objects that a look's settings reach. The others stay as the level has them.");

  public static final Setting<MinFilter> FILTER_MIN =
      choice(
          "filter.min",
          Group.FILTER,
          MinFilter.TRILINEAR,
          "How a texture is read where one pixel covers many texels.",
          Needs.FLAT_TO_STRETCH,
          Needs.TEXELS_TO_MINIFY);
  public static final Setting<Integer> FILTER_ANISOTROPY =
      add(
          "filter.anisotropy",
          Group.FILTER,
          new ValueType.Count(1, 16),
          16,
          "The most a footprint may be stretched before it is blurred.",
          Needs.STRETCHING_FILTER,
          Needs.FLAT_TEXTURE,
          Needs.AUTOMATIC_LEVEL);
  public static final Setting<MagFilter> FILTER_MAG =
      choice(
          "filter.mag",
          Group.FILTER,
          MagFilter.BILINEAR,
          "How a texture is read where one texel covers many pixels.",
          Needs.TEXELS,
          Needs.FLAT_FOR_BICUBIC);
  public static final Setting<Sampler> FILTER_SAMPLER =
      choice(
          "filter.sampler",
          Group.FILTER,
          Sampler.HARDWARE,
          "What does the filtering.",
          Needs.FLAT_TEXTURE);

  public static final Setting<MipKernel> MIP_KERNEL =
      choice(
          "mip.kernel",
          Group.MIPS,
          MipKernel.BOX,
          "How each mip level is made from the one before, in linear light.",
          Needs.FLAT_TEXTURE,
          Needs.MIPS_IN_USE);
  public static final Setting<Double> MIP_BIAS =
      add(
          "mip.bias",
          Group.MIPS,
          new ValueType.Real(-8, 8, 0.25),
          0.0,
          "Added to the mip level: below 0 is sharper and shimmers, above 0 blurs.",
          Needs.FLAT_TEXTURE,
          Needs.MIP_FILTER,
          Needs.AUTOMATIC_LEVEL);
  public static final Setting<Optional<Integer>> MIP_LEVEL =
      add(
          "mip.level",
          Group.MIPS,
          new ValueType.WordOr<>("auto", new ValueType.Count(0, 14)),
          Optional.empty(),
          "Reads one mip level everywhere, as if it were the whole image.",
          Needs.FLAT_TEXTURE);

  public static final Setting<Wrap> WRAP_U =
      choice(
          "wrap.u",
          Group.WRAP,
          Wrap.REPEAT,
          "What lies left and right of the texture.",
          Needs.FLAT_TEXTURE);
  public static final Setting<Wrap> WRAP_V =
      choice(
          "wrap.v",
          Group.WRAP,
          Wrap.REPEAT,
          "What lies above and below the texture.",
          Needs.FLAT_TEXTURE);
  public static final Setting<Rgb> WRAP_BORDER =
      add(
          "wrap.border",
          Group.WRAP,
          new ValueType.Colour(),
          Rgb.BLACK,
          "The colour outside the texture.",
          Needs.BORDER,
          Needs.FLAT_TEXTURE);

  public static final Setting<UvSource> UV_SOURCE =
      choice(
          "uv.source",
          Group.MAPPING,
          UvSource.AUTHORED,
          "Where a point's texture coordinates come from.",
          Needs.FLAT_TEXTURE);
  public static final Setting<UvRay> UV_RAY =
      choice(
          "uv.ray",
          Group.MAPPING,
          UvRay.SHAPE_NORMAL,
          "How a point reaches the intermediate shape.",
          Needs.TWO_STEP,
          Needs.FLAT_TEXTURE);
  public static final Setting<UvComputed> UV_COMPUTED =
      choice(
          "uv.computed",
          Group.MAPPING,
          UvComputed.PIXEL,
          "Where the projection is worked out.",
          Needs.PROJECTION,
          Needs.FLAT_TEXTURE);
  public static final Setting<Switch> UV_GHOST =
      choice(
          "uv.ghost",
          Group.MAPPING,
          Switch.OFF,
          "Draws the intermediate shape and some of its rays.",
          Needs.TWO_STEP,
          Needs.FLAT_TEXTURE);

  public static final Setting<UvInterpolation> UV_INTERPOLATION =
      choice(
          "uv.interpolation",
          Group.UV,
          UvInterpolation.PERSPECTIVE,
          "How coordinates are spread between the vertices.",
          Needs.FLAT_TEXTURE,
          Needs.AUTHORED_FOR_QUADS,
          Needs.UNDIVIDED_FOR_QUADS);
  public static final Setting<Vec2> UV_SCALE =
      add(
          "uv.scale",
          Group.UV,
          new ValueType.Pair(
              List.of(
                  "-1", "0.0625", "0.125", "0.25", "0.5", "0.75", "1", "1.5", "2", "3", "4", "6",
                  "8", "16", "32", "64")),
          new Vec2(1, 1),
          "Multiplies u and v: 2 fits the texture in twice.",
          Needs.FLAT_TEXTURE);
  public static final Setting<Double> UV_ROTATION =
      add(
          "uv.rotation",
          Group.UV,
          new ValueType.Real(-360, 360, 5),
          0.0,
          "Then turns them anticlockwise about 0, in degrees.",
          Needs.FLAT_TEXTURE);
  public static final Setting<Vec2> UV_OFFSET =
      add(
          "uv.offset",
          Group.UV,
          new ValueType.Pair(new ValueType.Real(-2, 2, 0.05).stops()),
          Vec2.ZERO,
          "Then is added to them.",
          Needs.FLAT_TEXTURE);

  public static final Setting<TextureKind> TEXTURE_KIND =
      choice(
          "texture.kind",
          Group.KIND,
          TextureKind.TWO_D,
          "The kind of texture that gives the colour.");
  public static final Setting<Synthesis> TEXTURE_SYNTHESIS =
      choice(
          "texture.synthesis",
          Group.KIND,
          Synthesis.OFF,
          "Grows a large texture from a small sample of the image.",
          Needs.kind(TextureKind.TWO_D));
  public static final Setting<RampInput> TEXTURE_RAMP =
      choice(
          "texture.ramp",
          Group.KIND,
          RampInput.LIGHT,
          "The number that the ramp is looked up by.",
          Needs.kind(TextureKind.ONE_D));
  public static final Setting<SolidPattern> TEXTURE_PATTERN =
      choice(
          "texture.pattern",
          Group.SOLID,
          SolidPattern.WOOD,
          "A colour for every point in space.",
          Needs.PATTERN);
  public static final Setting<Double> TEXTURE_SIZE =
      add(
          "texture.size",
          Group.SOLID,
          new ValueType.Real(0.05, 8, 0.05),
          1.0,
          "The length in metres after which the pattern repeats.",
          Needs.SOLID);
  public static final Setting<Switch> TEXTURE_BANDLIMIT =
      choice(
          "texture.bandlimit",
          Group.SOLID,
          Switch.ON,
          "Averages away detail that is finer than a pixel.",
          Needs.kind(TextureKind.PROCEDURAL),
          Needs.NOT_REFERENCE);
  public static final Setting<Optional<Double>> TEXTURE_CUT =
      add(
          "texture.cut",
          Group.SOLID,
          new ValueType.WordOr<>("moving", new ValueType.Real(0, 1, 0.02)),
          Optional.of(0.0),
          "Saws this share off the object, to show what is inside.");

  public static final Setting<Shading> SHADING =
      choice(
          "shading",
          Group.LIGHT,
          Shading.PBR,
          "How light and the surface's colour make the pixel.",
          Needs.FINAL_PICTURE);
  public static final Setting<Combine> COMBINE =
      choice(
          "combine",
          Group.LIGHT,
          Combine.DIFFUSE,
          "How the colour map enters Phong's sum.",
          Needs.HIGHLIGHT,
          Needs.FINAL_PICTURE,
          Needs.LOCAL_LIGHT);

  public static final Setting<Optional<Double>> SUN_HOUR =
      add(
          "sun.hour",
          Group.LIGHT,
          new ValueType.WordOr<>("level", new ValueType.Real(5, 19, 0.25)),
          Optional.empty(),
          "Moves the sun along its arc, from +X at 6 over +Z to −X at 18, and daylight with it.");
  public static final Setting<Staging> STAGE =
      choice("stage", Group.LIGHT, Staging.STUDIO, "What stands around a model or an image.");

  public static final Setting<Shadows> SHADOWS =
      choice(
          "shadows",
          Group.SHADOWS,
          Shadows.MAP,
          "How shadows are found. Over a lightmap, only those of moving objects.",
          Needs.LIT,
          Needs.FINAL_PICTURE,
          Needs.NOT_GLOBAL_REFERENCE);
  public static final Setting<ShadowFilter> SHADOWS_FILTER =
      choice(
          "shadows.filter",
          Group.SHADOWS,
          ShadowFilter.PCF,
          "How a shadow map's edges are softened.",
          Needs.shadows(Shadows.MAP));
  public static final Setting<Integer> SHADOWS_SIZE =
      add(
          "shadows.size",
          Group.SHADOWS,
          new ValueType.Count(32, 4096),
          2048,
          "Texels along each cascade and each spot's map; a point light's faces have half as many.",
          Needs.shadows(Shadows.MAP));
  public static final Setting<Integer> SHADOWS_CASCADES =
      add(
          "shadows.cascades",
          Group.SHADOWS,
          new ValueType.Count(1, 4),
          3,
          "A sun's maps: the last holds the whole scene, and the others ever less round the eye.",
          Needs.shadows(Shadows.MAP));
  public static final Setting<Double> SHADOWS_BIAS =
      add(
          "shadows.bias",
          Group.SHADOWS,
          new ValueType.Real(0, 100, 0.25),
          1.0,
          "Texels of the surface's slope forgiven. Too few give acne; too many detach shadows.",
          Needs.shadows(Shadows.MAP));
  public static final Setting<Double> SHADOWS_NORMAL_BIAS =
      add(
          "shadows.normal-bias",
          Group.SHADOWS,
          new ValueType.Real(0, 100, 0.25),
          1.0,
          "Texels that a point is lifted off its surface before the lookup.",
          Needs.shadows(Shadows.MAP));
  public static final Setting<Double> SHADOWS_OFFSET =
      add(
          "shadows.offset",
          Group.SHADOWS,
          new ValueType.Real(0, 0.5, 0.002),
          0.002,
          "Metres that flattened shadows lie above the ground. At 0 they fight with it.",
          Needs.shadows(Shadows.PLANAR));
  public static final Setting<Counting> SHADOWS_COUNT =
      choice(
          "shadows.count",
          Group.SHADOWS,
          Counting.DEPTH_FAIL,
          "Which faces of the volumes are counted.",
          Needs.shadows(Shadows.VOLUME));
  public static final Setting<Extrusion> SHADOWS_EXTRUDE =
      choice(
          "shadows.extrude",
          Group.SHADOWS,
          Extrusion.SILHOUETTE,
          "What is pulled away from the light.",
          Needs.shadows(Shadows.VOLUME));
  public static final Setting<Casters> SHADOWS_CASTERS =
      choice(
          "shadows.casters",
          Group.SHADOWS,
          Casters.ALL,
          "Which objects have volumes.",
          Needs.shadows(Shadows.VOLUME));
  public static final Setting<ShadowGuide> SHADOWS_GUIDE =
      choice(
          "shadows.guide",
          Group.SHADOWS,
          ShadowGuide.NONE,
          "What is drawn of the method's workings.",
          Needs.SHADOW_WORKINGS);

  public static final Setting<Integer> LIGHTMAP_SIZE =
      add(
          "lightmap.size",
          Group.LIGHTMAP,
          new ValueType.Count(16, 4096),
          512,
          "Texels along the atlas, which grows if its charts cannot fit.",
          Needs.LIGHTMAP);
  public static final Setting<Optional<Integer>> LIGHTMAP_BOUNCES =
      add(
          "lightmap.bounces",
          Group.LIGHTMAP,
          new ValueType.WordOr<>("all", new ValueType.Count(0, 16)),
          Optional.empty(),
          "How often light is reflected. 0 is what comes straight from lights, glowing surfaces and the sky.",
          Needs.LIGHTMAP);
  public static final Setting<MagFilter> LIGHTMAP_FILTER =
      choice(
          "lightmap.filter",
          Group.LIGHTMAP,
          MagFilter.BICUBIC,
          "How it is read between its texels.",
          Needs.LIGHTMAP);
  public static final Setting<Switch> LIGHTMAP_SHADOWS =
      choice(
          "lightmap.shadows",
          Group.LIGHTMAP,
          Switch.ON,
          "Whether anything stands in the way of direct light.",
          Needs.LIGHTMAP);
  public static final Setting<Switch> LIGHTMAP_COLOUR =
      choice(
          "lightmap.colour",
          Group.LIGHTMAP,
          Switch.ON,
          "Whether it keeps the light's colour, or only its luminance.",
          Needs.LIGHTMAP);

  public static final Setting<SunLight> LIGHTMAP_SUN =
      choice(
          "lightmap.sun",
          Group.LIGHTMAP,
          SunLight.BAKED,
          "Whether the map holds the sun's direct light, or only what bounces.",
          Needs.LIGHTMAP);
  public static final Setting<Switch> MAPS_COLOUR =
      choice(
          "maps.colour",
          Group.MAPS,
          Switch.ON,
          "The colour map, and the alpha in it.",
          Needs.kind(TextureKind.TWO_D));
  public static final Setting<Switch> MAPS_SPECULAR =
      choice(
          "maps.specular",
          Group.MAPS,
          Switch.ON,
          "The map of the highlight's strength.",
          Needs.OWN_MAPS,
          Needs.GLOSS);
  public static final Setting<Switch> MAPS_SHININESS =
      choice(
          "maps.shininess",
          Group.MAPS,
          Switch.ON,
          "The map of shininess or roughness.",
          Needs.OWN_MAPS,
          Needs.GLOSS);
  public static final Setting<Switch> MAPS_METALNESS =
      choice(
          "maps.metalness",
          Group.MAPS,
          Switch.ON,
          "The map of what is metal.",
          Needs.OWN_MAPS,
          Needs.PBR);
  public static final Setting<Switch> MAPS_EMISSION =
      choice(
          "maps.emission",
          Group.MAPS,
          Switch.ON,
          "The map of what glows; without it nothing does.",
          Needs.OWN_MAPS,
          Needs.LIT);
  public static final Setting<Switch> MAPS_OCCLUSION =
      choice(
          "maps.occlusion",
          Group.MAPS,
          Switch.ON,
          "The map of where ambient light cannot reach.",
          Needs.OWN_MAPS,
          Needs.LIT,
          Needs.LOCAL_LIGHT);
  public static final Setting<Switch> MAPS_VERTEX =
      choice(
          "maps.vertex",
          Group.MAPS,
          Switch.OFF,
          "The mesh's vertex colours. A model's own material switches them on.");
  public static final Setting<Alpha> ALPHA =
      choice("alpha", Group.MAPS, Alpha.OPAQUE, "What alpha does.");

  public static final Setting<Relief> RELIEF =
      choice(
          "relief",
          Group.RELIEF,
          Relief.NORMAL,
          "How the height map shapes the surface.",
          Needs.OWN_MAPS,
          Needs.NORMALS_TO_TILT);
  public static final Setting<Double> RELIEF_SCALE =
      add(
          "relief.scale",
          Group.RELIEF,
          new ValueType.Real(0, 1, 0.005),
          0.02,
          "The metres from black to white in the height map.",
          Needs.OWN_MAPS,
          Needs.RELIEF);
  public static final Setting<BumpSlopes> RELIEF_SLOPES =
      choice(
          "relief.slopes",
          Group.RELIEF,
          BumpSlopes.HEIGHT,
          "Where the slopes that tilt the normal come from.",
          Needs.OWN_MAPS,
          Needs.BUMPS);
  public static final Setting<Switch> RELIEF_TESSELLATION =
      choice(
          "relief.tessellation",
          Group.RELIEF,
          Switch.ON,
          "Divides triangles by their size on screen, where there is OpenGL 4. Otherwise the mesh is divided once.",
          Needs.OWN_MAPS,
          Needs.DISPLACEMENT);

  public static final Setting<String> ENVIRONMENT =
      add(
          "environment",
          Group.ENVIRONMENT,
          new ValueType.Name(
              "sky",
              "'level' for the level's own, day, sunset, studio, an image, or a folder of six faces",
              List.of("level", "day", "sunset", "studio")),
          "level",
          "The sky that is seen, reflected and lit by.");
  public static final Setting<SkyLayout> ENVIRONMENT_LAYOUT =
      choice(
          "environment.layout",
          Group.ENVIRONMENT,
          SkyLayout.AUTO,
          "How a sky's file is laid out.",
          Needs.SKY_FILE);
  public static final Setting<Illumination> LIGHTING =
      choice("lighting", Group.ENVIRONMENT, Illumination.DIRECT, "Where light comes from.");
  public static final Setting<Reflection> REFLECTION =
      choice(
          "reflection",
          Group.ENVIRONMENT,
          Reflection.NONE,
          "The map that the surface reflects.",
          Needs.FINAL_PICTURE);
  public static final Setting<Optional<Double>> REFLECTION_AMOUNT =
      add(
          "reflection.amount",
          Group.ENVIRONMENT,
          new ValueType.WordOr<>("auto", new ValueType.Real(0, 1, 0.05)),
          Optional.empty(),
          "The mirror's share. auto is Fresnel's for pbr, 1 for unlit, else 0.5.",
          Needs.REFLECTION);
  public static final Setting<Double> REFLECTION_BLUR =
      add(
          "reflection.blur",
          Group.ENVIRONMENT,
          new ValueType.Real(0, 1, 0.05),
          0.0,
          "Blurs the map as this roughness would.",
          Needs.REFLECTION);
  public static final Setting<Optional<Double>> REFLECTION_REFRACTION =
      add(
          "reflection.refraction",
          Group.ENVIRONMENT,
          new ValueType.WordOr<>("off", new ValueType.Real(1, 2.5, 0.05)),
          Optional.empty(),
          "Makes the object glass of this refractive index.",
          Needs.CUBE_MAP);
  public static final Setting<Switch> REFLECTION_PARALLAX =
      choice(
          "reflection.parallax",
          Group.ENVIRONMENT,
          Switch.OFF,
          "Takes the capture to lie on the level's box, not infinitely far away.",
          Needs.CAPTURED);

  public static final Setting<Impostors> IMPOSTORS =
      choice("impostors", Group.FOREST, Impostors.AUTO, "What stands in for each tree.");
  public static final Setting<Integer> FOREST_TREES =
      add(
          "forest.trees",
          Group.FOREST,
          new ValueType.Count(1000, MOST_TREES),
          10_000,
          "The forest grows outwards, at one density, until it has so many.");
  public static final Setting<Double> IMPOSTORS_NEAR =
      add(
          "impostors.near",
          Group.FOREST,
          new ValueType.Real(0, 100, 5),
          40.0,
          "Metres at which meshes have faded into impostors.",
          Needs.AUTO_IMPOSTORS);
  public static final Setting<Double> IMPOSTORS_FAR =
      add(
          "impostors.far",
          Group.FOREST,
          new ValueType.Real(150, 3000, 50),
          500.0,
          "Metres at which impostors have faded into the ground's texture.",
          Needs.AUTO_IMPOSTORS);

  public static final Setting<Weather> WEATHER =
      choice(
          "weather",
          Group.PARTICLES,
          Weather.NONE,
          "What falls from the sky.",
          Needs.FINAL_PICTURE);
  public static final Setting<Integer> PARTICLES_COUNT =
      add(
          "particles.count",
          Group.PARTICLES,
          new ValueType.Count(100, 1_000_000),
          10_000,
          "Of the weather, and of each emitter that has no count of its own.",
          Needs.FINAL_PICTURE);
  public static final Setting<Switch> PARTICLES_SOFT =
      choice(
          "particles.soft",
          Group.PARTICLES,
          Switch.ON,
          "Whether a particle fades as it nears what is behind it.",
          Needs.FINAL_PICTURE);
  public static final Setting<Switch> FLARE =
      choice(
          "flare",
          Group.PARTICLES,
          Switch.OFF,
          "The sun's reflections inside the lens.",
          Needs.FINAL_PICTURE);

  public static final Setting<Show> SHOW =
      choice(
          "show",
          Group.IMAGE,
          Show.FINAL,
          "The picture, or a step on the way to it.",
          Needs.LIGHTMAP_FOR_TEXELS);
  public static final Setting<Tonemap> TONEMAP =
      choice(
          "tonemap",
          Group.IMAGE,
          Tonemap.NONE,
          "The curve that fits bright light into the display's range.",
          Needs.FINAL_FOR_CURVE);
  public static final Setting<Double> EXPOSURE =
      add(
          "exposure",
          Group.IMAGE,
          new ValueType.Real(-16, 16, 0.25),
          0.0,
          "Brightness in stops: each one doubles the light.",
          Needs.FINAL_FOR_GAIN);
  public static final Setting<Antialias> ANTIALIAS =
      choice("antialias", Group.IMAGE, Antialias.NONE, "How the edges of triangles are smoothed.");
  public static final Setting<Integer> SAMPLES =
      add(
          "samples",
          Group.IMAGE,
          new ValueType.Count(1, 4096),
          1,
          "Whole frames, shifted within the pixel and averaged. The window gathers them while the camera is still.");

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
    return setting.group() == Group.MATERIAL || setting.equals(ENVIRONMENT);
  }

  /** The setting with this key, or a {@link UserError} that offers the nearest one. */
  public static Setting<?> named(String typed) {
    String key = typed.strip();
    Optional<String> object = OwnMaterial.objectIn(key);
    if (object.isPresent()) {
      return OwnMaterial.of(object.get());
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
    return setting.group() == Group.IMAGE
        || setting.group() == Group.SCOPE
        || setting.group() == Group.LIGHTMAP
        || setting.group() == Group.FOREST
        || setting.group() == Group.PARTICLES
        || (setting.group() == Group.SHADOWS && !setting.equals(SHADOWS))
        || setting.equals(STAGE)
        || setting.equals(SUN_HOUR)
        || setting.equals(ENVIRONMENT)
        || setting.equals(ENVIRONMENT_LAYOUT)
        || setting.equals(LIGHTING);
  }

  private static <E extends Enum<E> & Choice> Setting<E> choice(
      String key, Group group, E fallback, String help, Setting.Need... needs) {
    return add(
        key, group, new ValueType.OneOf<>(fallback.getDeclaringClass()), fallback, help, needs);
  }

  private static <T> Setting<T> add(
      String key, Group group, ValueType<T> type, T fallback, String help, Setting.Need... needs) {
    Setting<T> setting = new Setting<>(key, group, type, fallback, help, List.of(needs));
    ALL.add(setting);
    return setting;
  }
}
