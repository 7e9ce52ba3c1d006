package org.texelarium.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.settings.Look;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.Show;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.UvRay;
import org.texelarium.util.UserError;

/** A look's effect in one level: the values in force, and the settings that do nothing. */
public record LookReport(Level level, Look look) {
  private static final Set<SettingGroup> NEED_TEXELS =
      Set.of(SettingGroup.FILTER, SettingGroup.MIPS, SettingGroup.WRAP);

  /** The value that every object in scope ends up with; empty where they differ. */
  public Optional<String> commonValue(Setting<?> setting) {
    List<String> values = values(setting);
    return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }

  /** The values that the objects in scope end up with, the most frequent first. */
  public List<String> values(Setting<?> setting) {
    if (Settings.isPaneWide(setting)) {
      return List.of(setting.textIn(level.paneLook(look)));
    }
    if (setting.equals(Settings.MATERIAL) && look.has(setting)) {
      return List.of(level.materials().find(look.get(Settings.MATERIAL)).name());
    }
    Optional<String> object = ObjectMaterialSetting.objectOf(setting);
    Map<String, Long> counts =
        level.editableObjects().stream()
            .filter(each -> object.map(each.name()::equals).orElseGet(() -> isSubject(each)))
            .map(each -> level.appearance(each, look))
            .map(
                each ->
                    setting.group() == SettingGroup.MATERIAL
                        ? each.material().name()
                        : setting.textIn(each.look()))
            .collect(
                Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Why the setting has no effect here; empty if it affects some object. */
  public Optional<String> unmetNeed(Setting<?> setting) {
    Optional<String> lacking = ScenerySettingNeeds.unmet(level, look, setting);
    if (lacking.isPresent()) {
      return lacking;
    }
    if (setting.equals(Settings.STAGE) && !level.staged()) {
      return Optional.of("a model or an image as the scene");
    }
    if (setting.group() == SettingGroup.SHADOWS
        && look.get(Settings.SHADOWS) != Shadows.NONE
        && !level.isTraced(look)) {
      if (level.lightingIn(look).shadowed().isEmpty()) {
        return Optional.of("a sun or a lamp in the scene");
      }
      if (level.isBaked(look)
          && !level.hasLiveSun(look)
          && level.objects().stream().allMatch(object -> object.traits().baked())) {
        return Optional.of("an object that moves, as the lightmap holds all other shadows");
      }
    }
    if ((setting.equals(Settings.SUN_HOUR) || setting.equals(Settings.LIGHTMAP_SUN))
        && level.lightingIn(look).sun().isEmpty()) {
      return Optional.of("a sun in the scene");
    }
    if (setting.equals(Settings.UV_RAY)
        && look.get(Settings.UV_RAY) == UvRay.REFLECTION
        && level.isTraced(look)) {
      return Optional.of("a pane that is not path-traced, for reflection");
    }
    if (isRasterOnly(setting) && level.isTraced(look)) {
      return Optional.of("a pane that is not path-traced");
    }
    if (setting.group() == SettingGroup.RELIEF
        && look.get(Settings.RELIEF) != Relief.NONE
        && surfaces().allMatch(surface -> surface.isBakedLit() && surface.relief() == Relief.NONE)
        && level.isBaked(look)) {
      return Optional.of("a lighting other than lightmap, for bump and normal");
    }
    if (setting.equals(Settings.MAPS_VERTEX)
        && level.objects().stream().noneMatch(object -> object.mesh().hasColours())) {
      return Optional.of("a model with vertex colours");
    }
    List<Appearance> surfaces = surfaces().toList();
    if ((NEED_TEXELS.contains(setting.group()) || setting.equals(Settings.TEXTURE_SYNTHESIS))
        && surfaces.stream().noneMatch(Appearance::isTextured)) {
      return Optional.of("a material with a colour map");
    }
    if (setting.equals(Settings.SHOW)
        && Set.of(Show.MIP_LEVEL, Show.FOOTPRINT).contains(look.get(Settings.SHOW))
        && surfaces.stream()
            .noneMatch(
                surface ->
                    surface.isTextured()
                        && Set.of(TextureKind.TWO_D, TextureKind.IMAGE)
                            .contains(surface.look().get(Settings.TEXTURE_KIND)))) {
      return Optional.of("a 2D colour map, for mip-level and footprint");
    }
    List<MapSlot> slots = slotsFor(setting);
    if (!slots.isEmpty()
        && surfaces.stream()
            .allMatch(
                surface ->
                    slots.stream().allMatch(slot -> surface.material().map(slot).isEmpty()))) {
      return Optional.of(
          "a material with a map of "
              + slots.stream().map(MapSlot::key).collect(Collectors.joining(" or ")));
    }
    return surfaces.stream().anyMatch(surface -> setting.appliesIn(surface.look()))
        ? Optional.empty()
        : surfaces.stream()
            .findFirst()
            .flatMap(surface -> setting.unmetNeed(surface.look()))
            .map(Setting.Need::text);
  }

  /**
   * Whether this value of the setting is drawn with another technique, though its label is
   * unchanged.
   */
  public boolean fallsBack(Setting<?> setting) {
    return unmetNeed(setting).isPresent()
        && (setting.equals(Settings.RELIEF)
            || new LookReport(level, look.without(setting)).unmetNeed(setting).isEmpty());
  }

  /** The path tracer point-samples every texture, and changes no mesh. */
  private static boolean isRasterOnly(Setting<?> setting) {
    return Set.of(SettingGroup.MIPS, SettingGroup.LIGHTMAP, SettingGroup.PARTICLES)
            .contains(setting.group())
        || (setting.group() == SettingGroup.SHADOWS && !setting.equals(Settings.SHADOWS))
        || Set.of(
                Settings.FILTER_MIN,
                Settings.FILTER_ANISOTROPY,
                Settings.FILTER_SAMPLER,
                Settings.UV_COMPUTED,
                Settings.UV_GHOST,
                Settings.UV_INTERPOLATION,
                Settings.TEXTURE_CUT,
                Settings.TEXTURE_BANDLIMIT,
                Settings.COMBINE,
                Settings.RELIEF_SLOPES,
                Settings.RELIEF_TESSELLATION,
                Settings.REFLECTION_PARALLAX,
                Settings.ANTIALIAS)
            .contains(setting);
  }

  /** Whether all that is drawn needs light, and there is none. */
  public boolean isPitchDark() {
    return level.lightingIn(look).equals(Lighting.DARK)
        && level.backgroundIn(look).isEmpty()
        && level.appearances(look).stream()
            .allMatch(
                surface -> surface.isLit() && surface.material().emission().equals(Rgb.BLACK));
  }

  /** Throws a {@link UserError} if the look names an object or material that is not there. */
  public void checkNames() {
    List<String> objects = level.editableObjects().stream().map(SceneObject::name).toList();
    for (Setting<?> setting : look.settings()) {
      try {
        ObjectMaterialSetting.objectOf(setting)
            .filter(name -> !objects.contains(name))
            .ifPresent(
                name -> {
                  throw UserError.unknown("object", name, objects);
                });
        if (setting.group() == SettingGroup.MATERIAL) {
          level.materials().find(setting.textIn(look));
        }
        if (setting.equals(Settings.ENVIRONMENT)) {
          Optional<SkySource> unused = level.backgroundIn(look);
        }
        if (setting.equals(Settings.SCOPE)
            && level.editableObjects().stream().noneMatch(object -> level.inScope(object, look))) {
          throw UserError.unknown("object", look.get(Settings.SCOPE), objects);
        }
      } catch (UserError mistake) {
        throw mistake.at(setting.key());
      }
    }
  }

  /** The setting needs at least one of these maps. */
  private List<MapSlot> slotsFor(Setting<?> setting) {
    if (setting.equals(Settings.RELIEF)) {
      return look.get(Settings.RELIEF).bumps() ? List.of(MapSlot.HEIGHT) : List.of();
    }
    return setting.group() == SettingGroup.RELIEF
        ? List.of(MapSlot.HEIGHT)
        : Stream.of(MapSlot.values())
            .filter(slot -> slot.toggle().filter(setting::equals).isPresent())
            .toList();
  }

  /** The studio's floor counts only when the scope names it. */
  private boolean isSubject(SceneObject object) {
    return object.role() != SceneObject.Role.SIGN
        && level.inScope(object, look)
        && (object.role() != SceneObject.Role.BACKDROP || level.singlesOut(object, look));
  }

  private Stream<Appearance> surfaces() {
    return level.objectsIn(look).stream()
        .filter(this::isSubject)
        .map(object -> level.appearance(object, look));
  }
}
