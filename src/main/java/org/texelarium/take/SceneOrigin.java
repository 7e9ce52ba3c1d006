package org.texelarium.take;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.math.Vec3;

/**
 * What a level was made from, so that a take can name it.
 *
 * @param scene a built-in name, or an absolute path
 * @param unit of a lone model, if it was not guessed
 */
public record SceneOrigin(String scene, Optional<String> unit, List<AddedModel> models) {
  /** A model that stands on a point, turned about Y by so many degrees. */
  public record AddedModel(Path file, Vec3 foot, double yaw) {}

  public SceneOrigin {
    models = List.copyOf(models);
  }

  public SceneOrigin plus(List<AddedModel> more) {
    return new SceneOrigin(scene, unit, Stream.concat(models.stream(), more.stream()).toList());
  }
}
