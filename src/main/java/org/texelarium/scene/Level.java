package org.texelarium.scene;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.BuiltInSky;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.LightingMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.StageMode;
import org.texelarium.settings.SunLight;

/**
 * A scene ready to draw: a level file, or a model or image on the studio's stage.
 *
 * @param stage present where the lighting is the studio's, which {@code stage=none} takes away
 * @param scale the length that feels like a metre here; 1 unless a model is tiny or huge
 * @param room the box that captured reflections are projected onto
 * @param ground the height that planar shadows fall on, if it is not the lowest point's
 */
public record Level(
    String name,
    String description,
    List<SceneObject> objects,
    Lighting lighting,
    LevelTour tour,
    Look settings,
    MaterialCatalog materials,
    Optional<Stage> stage,
    double scale,
    Bounds room,
    OptionalDouble ground,
    Scenery scenery) {
  /**
   * Facts about the file that the studio shows.
   *
   * @param lights the file's own, at their true strength
   * @param origin the point of the file's space that is the level's origin. It is not zero for a
   *     model so far away that single precision would make it jitter.
   */
  public record Stage(Subject subject, List<Light> lights, Vec3 origin) {
    /** What the studio shows. */
    public enum Subject {
      MODEL,
      MATERIAL,
      OTHER
    }

    public static final Stage PLAIN = new Stage(Subject.OTHER, List.of(), Vec3.ZERO);
    public static final Stage FOR_A_MATERIAL = new Stage(Subject.MATERIAL, List.of(), Vec3.ZERO);
  }

  private static final int REFERENCE_SAMPLES = 256;

  /** On a larger model a solid texture grows with it, or its grain would be too fine to see. */
  private static final double LARGEST_UNSCALED_RADIUS = 2;

  public Level {
    objects = List.copyOf(objects);
  }

  public boolean staged() {
    return stage.isPresent();
  }

  public boolean isLoneModel() {
    return stage.orElse(Stage.PLAIN).subject() == Stage.Subject.MODEL;
  }

  /** Whether it is the studio, showing one material on several things. */
  public boolean showsOneMaterial() {
    return stage.orElse(Stage.PLAIN).subject() == Stage.Subject.MATERIAL;
  }

  /** Converts a point from the space of the user's file to the level's. */
  public Vec3 local(Vec3 inFile) {
    return inFile.minus(origin());
  }

  /** The point of the user's file that is the level's origin. */
  public Vec3 origin() {
    return stage.orElse(Stage.PLAIN).origin();
  }

  public Level plus(List<SceneObject> more) {
    return withObjects(Stream.concat(objects.stream(), more.stream()).toList());
  }

  public Level withObjects(List<SceneObject> others) {
    return new Level(
        name,
        description,
        others,
        lighting,
        tour,
        settings,
        materials,
        stage,
        scale,
        room,
        ground,
        scenery);
  }

  /** The settings of a whole pane: the level's, overridden by {@code look}. */
  public Look paneLook(Look look) {
    return supported(settings.then(look));
  }

  /**
   * With another sky the studio's endless floor is left out, since it would hide half of that sky.
   */
  public List<SceneObject> objectsIn(Look look) {
    boolean bare = isBare(look);
    boolean floorless = hasOtherSky(look);
    return objects.stream()
        .filter(
            object ->
                bare
                    ? object.role() == SceneObject.Role.SUBJECT
                    : !(floorless && object.isStudioFloor()))
        .toList();
  }

  /**
   * An environment map that lights the scene contains its own sun, so the scene's suns are removed.
   */
  public Lighting lightingIn(Look look) {
    Lighting own =
        atHour(
            isBare(look)
                ? new Lighting(stage.orElseThrow().lights(), Rgb.BLACK, Rgb.BLACK, Optional.empty())
                : lighting,
            look);
    LightingMode illumination = paneLook(look).get(Settings.LIGHTING);
    boolean sunless =
        illumination == LightingMode.IBL
            ? hasOtherSky(look) || staged()
            : illumination.isGlobal() && hasOtherSky(look);
    return new Lighting(
        own.lights().stream().filter(light -> !(sunless && light instanceof Light.Sun)).toList(),
        own.ambientAbove(),
        own.ambientBelow(),
        own.sky().filter(unused -> !hasOtherSky(look)));
  }

  /** The image that is seen in place of the level's own sky. */
  public Optional<SkySource> backgroundIn(Look look) {
    return hasOtherSky(look)
        ? Optional.of(
            materials.sky(
                paneLook(look).get(Settings.ENVIRONMENT),
                paneLook(look).get(Settings.ENVIRONMENT_LAYOUT)))
        : Optional.empty();
  }

  /**
   * What a traced ray meets beyond the scene. Global light comes from the sky, or without one, from
   * the ambient.
   */
  public SkySource environmentIn(Look look) {
    Lighting lit = lightingIn(look);
    boolean ambient =
        paneLook(look).get(Settings.LIGHTING).isGlobal() && (staged() || lit.sky().isEmpty());
    return backgroundIn(look)
        .orElseGet(
            () ->
                ambient
                    ? new SkySource.Ambient(lit.ambientAbove(), lit.ambientBelow())
                    : ownSky(look));
  }

  /** Whether the path tracer draws the look. */
  public boolean isTraced(Look look) {
    Look pane = paneLook(look);
    return pane.get(Settings.SHOW).isTraceable()
        && (pane.get(Settings.LIGHTING) == LightingMode.REFERENCE
            || appearances(look).stream()
                .anyMatch(
                    surface ->
                        surface.reflection() == Reflection.REFERENCE
                            || surface.look().effective(Settings.SHADOWS) == Shadows.REFERENCE));
  }

  /** Whether the look needs a lightmap. */
  public boolean isBaked(Look look) {
    return paneLook(look).get(Settings.LIGHTING) == LightingMode.LIGHTMAP
        && !isTraced(look)
        && appearances(look).stream().anyMatch(Appearance::isBakedLit);
  }

  /** Whether its lightmap leaves the sun's direct light to each pixel. */
  public boolean hasLiveSun(Look look) {
    return paneLook(look).get(Settings.LIGHTMAP_SUN) == SunLight.LIVE && isBaked(look);
  }

  /** The length after which a solid texture repeats on an object. */
  public double solidSize(
      SceneObject object, Look look, Supplier<ProjectionBounds> projectionBounds) {
    boolean fitted = staged() && object.role() == SceneObject.Role.SUBJECT;
    return look.get(Settings.TEXTURE_SIZE)
        * (fitted
            ? Math.max(scale, projectionBounds.get().sphereRadius() / LARGEST_UNSCALED_RADIUS)
            : scale);
  }

  /** The objects that settings apply to: all but the placards. */
  public List<SceneObject> editableObjects() {
    return objects.stream().filter(object -> object.role() != SceneObject.Role.SIGN).toList();
  }

  /** Later wins: the material, the level, the level's object, then {@code look}. */
  public Appearance appearance(SceneObject object, Look look) {
    if (object.role() == SceneObject.Role.SIGN) {
      return resolve(
          object.material(),
          paneLook(look)
              .only(
                  setting ->
                      setting.equals(Settings.LIGHTING)
                          || setting.group() == SettingGroup.LIGHTMAP
                          || setting.group() == SettingGroup.SHADOWS),
          look);
    }
    Look reaching =
        inScope(object, look)
            ? look
            : look.only(
                setting ->
                    Settings.isPaneWide(setting)
                        || ObjectMaterialSetting.objectOf(setting).isPresent());
    if (object.role() == SceneObject.Role.BACKDROP && !singlesOut(object, look)) {
      reaching = reaching.without(Settings.TEXTURE_KIND);
    }
    Look over = settings.then(object.settings()).then(reaching);
    if (!object.traits().baked() && over.get(Settings.LIGHTING) == LightingMode.LIGHTMAP) {
      // Light probes include the sun, and a forest's ground is too large for probes or a lightmap.
      over =
          scenery.isGround(object)
              ? over.with(Settings.LIGHTING, LightingMode.DIRECT)
              : over.without(Settings.LIGHTMAP_SUN);
    }
    Setting<String> own = ObjectMaterialSetting.of(object.name());
    MaterialSpec material = object.material();
    if (over.has(own)) {
      material = materials.find(over.get(own));
    } else if (over.has(Settings.MATERIAL) && object.role() != SceneObject.Role.BACKDROP) {
      material = materials.find(over.get(Settings.MATERIAL));
    }
    return resolve(material, over, look);
  }

  public List<Appearance> appearances(Look look) {
    return objectsIn(look).stream().map(object -> appearance(object, look)).toList();
  }

  /** Whether the look's {@code scope} includes the object. */
  public boolean inScope(SceneObject object, Look look) {
    String scope = paneLook(look).get(Settings.SCOPE);
    return singlesOut(object, look)
        || (scope.endsWith("*")
            && object.name().regionMatches(true, 0, scope, 0, scope.length() - 1));
  }

  /** Whether the look's {@code scope} is the object's own name. */
  public boolean singlesOut(SceneObject object, Look look) {
    return object.name().equalsIgnoreCase(paneLook(look).get(Settings.SCOPE));
  }

  /** How many frames a pane averages: the setting's value, or more if the look uses a reference. */
  public int samples(Look look) {
    boolean reference =
        appearances(look).stream()
            .anyMatch(
                surface ->
                    surface.look().get(Settings.FILTER_MIN) == MinFilter.REFERENCE
                        || surface.relief() == Relief.REFERENCE);
    // A frame of trees as meshes can take seconds, so an explicit sample count is not raised.
    boolean meshes =
        scenery.hasPlants()
            && paneLook(look).get(Settings.IMPOSTORS) == Impostors.REFERENCE
            && !paneLook(look).has(Settings.SAMPLES);
    return Math.max(
        paneLook(look).get(Settings.SAMPLES),
        reference || meshes || isTraced(look) ? REFERENCE_SAMPLES : 1);
  }

  private Appearance resolve(MaterialSpec material, Look over, Look look) {
    Look merged = supported(material.settings().then(over));
    boolean usesSky =
        merged.get(Settings.LIGHTING) == LightingMode.IBL
            || merged.effective(Settings.REFLECTION) != Reflection.NONE;
    return new Appearance(
        material,
        merged,
        backgroundIn(look).or(() -> usesSky ? Optional.of(ownSky(look)) : Optional.empty()));
  }

  /**
   * The studio's backdrop has nothing in it to reflect, so its soft boxes are reflected instead.
   */
  private SkySource ownSky(Look look) {
    return staged() && !isBare(look)
        ? new SkySource.Generated(BuiltInSky.STUDIO)
        : new SkySource.Own(atHour(isBare(look) ? Lighting.DARK : lighting, look).gradient());
  }

  /**
   * Impostors have no triangles to trace, flatten or extrude, so their levels fall back on maps and
   * direct light.
   */
  private Look supported(Look look) {
    if (!scenery.hasPlants()) {
      return look;
    }
    Look lit =
        look.get(Settings.LIGHTING) == LightingMode.REFERENCE
            ? look.with(Settings.LIGHTING, LightingMode.DIRECT)
            : look;
    Look shaded = look.get(Settings.SHADOWS) == Shadows.NONE ? lit : lit.without(Settings.SHADOWS);
    return look.get(Settings.REFLECTION) == Reflection.REFERENCE
        ? shaded.with(Settings.REFLECTION, Reflection.CAPTURED)
        : shaded;
  }

  private Lighting atHour(Lighting own, Look look) {
    return paneLook(look).get(Settings.SUN_HOUR).map(hour -> Daylight.at(hour, own)).orElse(own);
  }

  private boolean hasOtherSky(Look look) {
    return !paneLook(look).get(Settings.ENVIRONMENT).equals(Settings.ENVIRONMENT.fallback());
  }

  private boolean isBare(Look look) {
    return staged() && paneLook(look).get(Settings.STAGE) == StageMode.NONE;
  }
}
