package org.texelarium.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec3;

/**
 * What a level was made from, so that a take can name it.
 *
 * @param scene a built-in name, or an absolute path
 * @param unit of a lone model, if it was not guessed
 */
public record Origin(String scene, Optional<String> unit, List<Addition> models) {
  /** A model that stands on a point, turned about Y by so many degrees. */
  public record Addition(Path file, Vec3 foot, double yaw) {}

  public Origin {
    models = List.copyOf(models);
  }

  public Origin plus(List<Addition> more) {
    return new Origin(scene, unit, Stream.concat(models.stream(), more.stream()).toList());
  }
}
