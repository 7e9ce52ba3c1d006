package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Weather;

/** Why settings have no effect in a level, because of scenery that it lacks or has. */
final class ScenerySettingNeeds {
  private ScenerySettingNeeds() {}

  static Optional<String> unmet(Level level, Look look, Setting<?> setting) {
    Scenery scenery = level.scenery();
    Look pane = level.paneLook(look);
    if (setting.group() == SettingGroup.FOREST
        && !(setting.equals(Settings.FOREST_TREES)
            ? scenery.forest().isPresent()
            : scenery.hasPlants())) {
      return Optional.of("a level with a forest");
    }
    if (scenery.hasPlants()
        && look.has(setting)
        && !setting.textIn(look).equals(setting.textIn(pane))) {
      return Optional.of("a level without impostors, for " + setting.textIn(look));
    }
    if (setting.equals(Settings.PARTICLES_COUNT)
        && pane.get(Settings.WEATHER) == Weather.NONE
        && scenery.emitters().stream().allMatch(emitter -> emitter.count().isPresent())) {
      return Optional.of("weather, or an emitter with no count of its own");
    }
    if (setting.equals(Settings.FLARE) && level.lightingIn(look).sun().isEmpty()) {
      return Optional.of("a sun in the scene");
    }
    return Optional.empty();
  }
}
