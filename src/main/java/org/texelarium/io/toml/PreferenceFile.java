package org.texelarium.io.toml;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.texelarium.io.file.LoadContext;
import org.texelarium.math.FrameSize;
import org.texelarium.util.NameLookup;

/**
 * What a user has chosen for the window.
 *
 * @param window its size in points
 * @param lowersScale whether a slow renderer may draw fewer pixels
 * @param keys for each action that has been rebound, the names of its keys
 */
public record PreferenceFile(
    FrameSize window,
    double mouseSpeed,
    boolean invertLook,
    boolean lowersScale,
    Map<String, List<String>> keys) {
  public static final PreferenceFile DEFAULT =
      new PreferenceFile(FrameSize.DEFAULT, 1, false, true, Map.of());

  public PreferenceFile {
    keys = Collections.unmodifiableMap(new TreeMap<>(keys));
  }

  /** {@code actions} and {@code keyNames} are the names that it may use. */
  public static PreferenceFile read(Path path, List<String> actions, Set<String> keyNames) {
    TomlSection file =
        TomlSection.read(path, LoadContext.silent())
            .allow("format", "window", "mouse_speed", "invert_look", "lower_render_scale", "keys");
    Map<String, List<String>> keys = new HashMap<>();
    file.section("keys")
        .ifPresent(
            table ->
                table
                    .allow(actions)
                    .keys()
                    .forEach(
                        action ->
                            keys.put(
                                action,
                                table.texts(action).stream()
                                    .map(
                                        typed ->
                                            table.at(
                                                action,
                                                () ->
                                                    NameLookup.byName(
                                                        "key", typed, keyNames, name -> name)))
                                    .toList())));
    return new PreferenceFile(
        file.parsed("window", FrameSize::parse).orElse(DEFAULT.window),
        file.number("mouse_speed", 0.05, 20).orElse(DEFAULT.mouseSpeed),
        file.flag("invert_look", DEFAULT.invertLook),
        file.flag("lower_render_scale", DEFAULT.lowersScale),
        keys);
  }

  public byte[] content() {
    StringBuilder text =
        new StringBuilder(
            String.join(
                "\n",
                "format = " + TomlSection.FORMAT,
                "window = " + TomlText.quoted(window.toString()),
                "mouse_speed = " + TomlText.number(mouseSpeed),
                "invert_look = " + invertLook,
                "lower_render_scale = " + lowersScale,
                "\n[keys]\n"));
    keys.forEach(
        (action, names) ->
            text.append(action)
                .append(" = ")
                .append(names.stream().map(TomlText::quoted).toList())
                .append('\n'));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
