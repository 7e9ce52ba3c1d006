package org.texelarium.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.texelarium.report.UserError;

/**
 * Where a camera can stand and move in a level, in the order written; the first view is the spawn.
 */
public record Tour(
    Map<String, Viewpoint> views,
    Map<String, CameraPath> paths,
    List<Exhibit> exhibits,
    List<Door> doors) {
  public Tour(Map<String, Viewpoint> views, Map<String, CameraPath> paths) {
    this(views, paths, List.of(), List.of());
  }

  public Tour {
    doors = List.copyOf(doors);
    views = Collections.unmodifiableMap(new LinkedHashMap<>(views));
    paths = Collections.unmodifiableMap(new LinkedHashMap<>(paths));
    exhibits = List.copyOf(exhibits);
  }

  public Viewpoint spawn() {
    return views.values().iterator().next();
  }

  public Viewpoint view(String name) {
    return named("view", name, views);
  }

  public CameraPath path(String name) {
    return named("path", name, paths);
  }

  /** Whether the shot is one of its views or paths. */
  public boolean has(Shot shot) {
    return shot.path()
        .map(paths::containsValue)
        .orElseGet(() -> views.containsValue(shot.viewpoint()));
  }

  public Exhibit exhibit(String name) {
    return named(
        "exhibit",
        name,
        exhibits.stream().collect(Collectors.toMap(Exhibit::name, exhibit -> exhibit)));
  }

  /** The entry with this name in any letter case, or an error that offers the nearest. */
  public static <T> T named(String kind, String name, Map<String, T> all) {
    return all.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(() -> UserError.unknown(kind, name, all.keySet()));
  }
}
