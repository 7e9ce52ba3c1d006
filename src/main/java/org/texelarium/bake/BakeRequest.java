package org.texelarium.bake;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Rgb;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.SkySource;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Switch;

/**
 * Everything that determines a lightmap. Two looks that agree on these have equal requests.
 *
 * @param objects those in the lightmap, whose triangles it numbers in this order
 * @param movingBounds the bounds of the motion of objects that are not in it
 * @param liveLights how many of the first lights have only their indirect light baked
 */
public record BakeRequest(
    Level level,
    List<SceneObject> objects,
    List<Appearance> appearances,
    List<Light> lights,
    SkySource sky,
    Bounds movingBounds,
    int side,
    Optional<Integer> bounces,
    boolean shadows,
    int liveLights) {
  static final Set<ShaderMap> MAPS = EnumSet.of(ShaderMap.COLOUR, ShaderMap.EMISSION);

  private static final Set<SettingGroup> GROUPS =
      Set.of(
          SettingGroup.WRAP,
          SettingGroup.MAPPING,
          SettingGroup.UV,
          SettingGroup.KIND,
          SettingGroup.SOLID);
  private static final Set<Setting<?>> SETTINGS =
      Set.of(Settings.MAPS_COLOUR, Settings.MAPS_EMISSION, Settings.MAPS_VERTEX, Settings.ALPHA);

  /** Animated lights are baked at their rest positions. */
  public static BakeRequest of(Level level, Look look, Map<Light, Vec3> movedLights) {
    Look pane = level.paneLook(look);
    Map<Boolean, List<SceneObject>> baked =
        level.objectsIn(look).stream()
            .collect(Collectors.partitioningBy(object -> object.traits().baked()));
    List<SceneObject> objects = baked.getOrDefault(true, List.of());
    return new BakeRequest(
        level,
        objects,
        objects.stream().map(object -> bakedAppearance(level.appearance(object, look))).toList(),
        level.lightingIn(look).at(0, movedLights).lights(),
        level.environmentIn(look),
        SceneObject.boundsOf(
            baked.getOrDefault(false, List.of()).stream()
                .filter(object -> !level.scenery().isGround(object))
                .toList()),
        pane.get(Settings.LIGHTMAP_SIZE),
        pane.get(Settings.LIGHTMAP_BOUNCES),
        pane.get(Settings.LIGHTMAP_SHADOWS) == Switch.ON,
        level.hasLiveSun(look) ? level.lightingIn(look).leadingSunAlone().lights().size() : 0);
  }

  /** The appearance without the settings that cannot affect diffuse light. */
  private static Appearance bakedAppearance(Appearance appearance) {
    MaterialSpec whole = appearance.material();
    Look look = appearance.look();
    Map<MapSlot, MapSpec> maps = new HashMap<>(whole.maps());
    maps.keySet().retainAll(Set.of(MapSlot.COLOUR, MapSlot.ALPHA, MapSlot.EMISSION));
    return new Appearance(
        MaterialSpec.plain("", whole.colour())
            .withMaps(maps)
            .withTransparency(whole.transparency())
            .withEmission(
                look.get(Settings.SHADING) == Shading.UNLIT ? Rgb.BLACK : whole.emission()),
        look.only(
            setting ->
                (GROUPS.contains(setting.group()) || SETTINGS.contains(setting))
                    && !look.get(setting).equals(setting.fallback())),
        Optional.empty());
  }

  /** The level is compared by identity, as comparing two in full would be slow. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof BakeRequest request
            && request.level == level
            && request.inputs().equals(inputs()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(lights, side, bounces, shadows);
  }

  private List<Object> inputs() {
    return List.of(
        side,
        bounces,
        shadows,
        liveLights,
        lights,
        sky,
        movingBounds,
        appearances,
        objects.stream().map(SceneObject::name).toList());
  }

  /** A warning, if its lightmap has had to be larger than was asked for. */
  public Optional<String> growth(Lightmap made) {
    return made.atlas().side() > side()
        ? Optional.of(
            "the charts do not fit in lightmap.size=" + side() + ", so the atlas has grown")
        : Optional.empty();
  }
}
