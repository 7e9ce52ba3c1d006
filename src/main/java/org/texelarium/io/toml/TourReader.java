package org.texelarium.io.toml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LevelTour;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.util.NameLookup;

/** Reads a level's views, camera paths, exhibits and doors. */
final class TourReader {

  private TourReader() {}

  /** A level without views gets one that takes in all of {@code bounds}. */
  static LevelTour read(TomlSection level, Bounds bounds) {
    Map<String, Viewpoint> views = byName(level, "views", TourReader::viewpoint);
    if (views.isEmpty()) {
      views.put("start", new Viewpoint(StudioStage.framing(bounds), true, Look.EMPTY));
    }
    Map<String, CameraPath> paths =
        byName(level, "paths", table -> PathReader.path(table, Vec3.ZERO));
    return new LevelTour(
        views,
        paths,
        List.copyOf(byName(level, "exhibits", table -> exhibit(table, views)).values()),
        level.sections("doors").stream().map(SignReader::door).toList());
  }

  private static Exhibit exhibit(TomlSection table, Map<String, Viewpoint> views) {
    table.allow(
        "name",
        "title",
        "text",
        "formula",
        "position",
        "facing",
        "view",
        "compare",
        "looks",
        "layout",
        "settings");
    Viewpoint viewpoint =
        table.required(
            "view", key -> table.parsed(key, name -> NameLookup.byName("view", name, views)));
    Look shared = viewpoint.settings().then(LookReader.settings(table));
    if (table.has("compare") && table.has("looks")) {
      throw table.mistake("looks", "give either 'compare' or 'looks', not both");
    }
    List<Look> looks =
        table.sections("looks").isEmpty()
            ? LookReader.compared(table, List.of())
            : table.sections("looks").stream()
                .map(look -> LookReader.settings(look.allow("settings")))
                .toList();
    table.at(
        "looks",
        () -> {
          Comparison.check(Layout.GRID, looks.size());
          return looks;
        });
    return new Exhibit(
        table.required("name", table::text),
        table.required("title", table::text),
        table.text("text").orElse(""),
        table.text("formula").orElse(""),
        table.required("position", table::vector),
        viewpoint,
        shared,
        looks,
        layout(table, looks.size()).orElse(Comparison.defaultLayout(looks.size())));
  }

  static Optional<Layout> layout(TomlSection table, int panes) {
    return table.parsed(
        "layout",
        text -> {
          Layout layout = Choice.parse(Layout.class, "layout", text);
          Comparison.check(layout, panes);
          return layout;
        });
  }

  private static Viewpoint viewpoint(TomlSection table) {
    table.allow("name", "camera", "target", "fov", "fly", "settings");
    return new Viewpoint(
        PathReader.view(table, Vec3.ZERO, View.DEFAULT_FOV),
        table.flag("fly", false),
        LookReader.settings(table));
  }

  private static <T> Map<String, T> byName(
      TomlSection level, String key, Function<TomlSection, T> reader) {
    Map<String, T> all = new LinkedHashMap<>();
    for (TomlSection table : level.sections(key)) {
      T value = reader.apply(table);
      String name = table.required("name", table::text);
      if (all.put(name, value) != null) {
        throw table.mistake("name", "two " + key + " are named '" + name + "'");
      }
    }
    return all;
  }
}
