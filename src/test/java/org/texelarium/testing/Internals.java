package org.texelarium.testing;

import com.jme3.material.MaterialDef;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.capture.VideoReader;
import org.texelarium.gl.Gpu;
import org.texelarium.io.toml.MaterialWriter;
import org.texelarium.io.toml.PreferenceFile;
import org.texelarium.settings.Look;

/**
 * What the release tests need and no command offers. They reach the product's classes only through
 * here, so that moving or renaming those never changes a release test.
 */
public final class Internals {
  private Internals() {}

  /** Throws unless {@code --set} takes this {@code KEY=VALUE}. */
  public static void parseSetting(String assignment) {
    Look unused = Look.parse(assignment);
  }

  public static MaterialDef materialDefinition(String assetPath) {
    return (MaterialDef) Gpu.newAssetManager().loadAsset(assetPath);
  }

  /** The text that the material editor saves after opening this material file. */
  public static String savedAgain(Path material) {
    Path file = Path.of("saved.toml");
    return new String(
        MaterialWriter.files(Fixtures.materials().find(material.toString()), file).get(file),
        StandardCharsets.UTF_8);
  }

  public static String commentOf(Path video) {
    return VideoReader.read(video, frame -> {});
  }

  /**
   * The preferences in force with the file in this folder, by their names in the file. An action's
   * value is its key as the HUD shows it. Fails on any warning.
   */
  public static Map<String, Object> preferencesIn(Path folder) {
    Preferences preferences = new Preferences(folder, Fixtures.loadContext());
    PreferenceFile file = preferences.values();
    Map<String, Object> values = new HashMap<>();
    values.put("window", file.window().toString());
    values.put("mouse_speed", file.mouseSpeed());
    values.put("invert_look", file.invertLook());
    values.put("lower_render_scale", file.lowersScale());
    for (Action action : Action.values()) {
      values.put(action.name().toLowerCase(java.util.Locale.ROOT), preferences.keyOf(action));
    }
    return values;
  }
}
