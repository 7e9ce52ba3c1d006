package org.texelarium.scene;

import java.util.List;
import org.texelarium.math.Vec3;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;

/**
 * A place in a level that teaches one thing, and the comparison that shows it.
 *
 * @param settings for every pane
 * @param compared each pane's additional settings
 */
public record Exhibit(
    String name,
    String title,
    String text,
    String formula,
    Vec3 position,
    Viewpoint viewpoint,
    Look settings,
    List<Look> compared,
    Layout layout) {
  public Exhibit {
    compared = List.copyOf(compared);
  }

  public List<Look> looks() {
    return compared.stream().map(settings::then).toList();
  }
}
