package org.texelarium.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texelarium.util.NameLookup;

/**
 * Where a camera can stand and move in a level, in the order written; the first view is the spawn.
 */
public record LevelTour(
    Map<String, Viewpoint> views,
    Map<String, CameraPath> paths,
    List<Exhibit> exhibits,
    List<Door> doors) {
  public LevelTour(Map<String, Viewpoint> views, Map<String, CameraPath> paths) {
    this(views, paths, List.of(), List.of());
  }

  public LevelTour {
    doors = List.copyOf(doors);
    views = Collections.unmodifiableMap(new LinkedHashMap<>(views));
    paths = Collections.unmodifiableMap(new LinkedHashMap<>(paths));
    exhibits = List.copyOf(exhibits);
  }

  public Viewpoint spawn() {
    return views.values().iterator().next();
  }

  public Viewpoint view(String name) {
    return NameLookup.byName("view", name, views);
  }

  public CameraPath path(String name) {
    return NameLookup.byName("path", name, paths);
  }

  /** Whether the shot is one of its views or paths. */
  public boolean has(CameraShot shot) {
    return shot.path()
        .map(paths::containsValue)
        .orElseGet(() -> views.containsValue(shot.viewpoint()));
  }

  public Exhibit exhibit(String name) {
    return NameLookup.byName("exhibit", name, exhibits, Exhibit::name);
  }
}
