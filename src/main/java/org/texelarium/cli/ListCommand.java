package org.texelarium.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ValueType;
import org.texelarium.util.Json;
import org.texelarium.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium list}. */
@Command(name = "list", description = "Lists what is built in.")
final class ListCommand implements Runnable {
  private static final List<String> KINDS = List.of("levels", "materials", "takes", "settings");

  private final Terminal terminal;

  @Parameters(paramLabel = "KIND", description = "levels, materials, takes or settings.")
  String kind = "";

  @Option(names = "--json", description = "Prints a JSON array of objects, each with \"name\".")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    String wanted = kind.toLowerCase(Locale.ROOT);
    if (!KINDS.contains(wanted)) {
      throw UserError.unknown("list", kind, KINDS);
    }
    List<Map<String, Object>> entries =
        wanted.equals("settings")
            ? Settings.all().stream().map(ListCommand::describe).toList()
            : files(BuiltInAssets.valueOf(wanted.toUpperCase(Locale.ROOT)));
    if (json) {
      terminal.out().println(Json.text(entries));
      return;
    }
    int width =
        entries.stream()
                .mapToInt(entry -> String.valueOf(entry.get("name")).length())
                .max()
                .orElse(0)
            + 2;
    for (Map<String, Object> entry : entries) {
      String name = String.valueOf(entry.get("name"));
      terminal.out().println(name + " ".repeat(width - name.length()) + entry.get("description"));
      if (entry.containsKey("range")) {
        terminal
            .out()
            .println(
                " ".repeat(width + 2)
                    + entry.get("range")
                    + (Objects.equals(entry.get("default"), "")
                        ? ""
                        : " (default " + entry.get("default") + ")"));
      }
    }
  }

  private static List<Map<String, Object>> files(BuiltInAssets files) {
    return files.names().stream()
        .map(name -> entry(name, SceneReader.description(files, name)))
        .toList();
  }

  private static Map<String, Object> describe(Setting<?> setting) {
    Map<String, Object> entry = entry(setting.key(), setting.help());
    entry.put("type", setting.type().kind());
    entry.put("range", setting.type().range());
    if (setting.type() instanceof ValueType.OneOf<?> choice) {
      entry.put("values", choice.choices().stream().map(Choice::key).toList());
    }
    entry.put("default", setting.textIn(Look.EMPTY));
    if (!setting.needs().isEmpty()) {
      entry.put("needs", setting.needsText());
    }
    return entry;
  }

  private static Map<String, Object> entry(String name, String description) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", name);
    entry.put("description", description);
    return entry;
  }
}
