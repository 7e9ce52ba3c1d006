package org.texelarium.app.loading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.compare.RenderPlan;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.io.toml.ModelStaging;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.take.SceneOrigin;

/**
 * All that it takes to open a scene again.
 *
 * @param title what to call it while it loads
 * @param additions the models that have been dropped into it
 */
public record SceneSource(
    String title, Reader reader, Optional<ModelUnit> unit, List<SceneOrigin.AddedModel> additions) {
  /** Reads the scene's files; slow, and safe on any thread. */
  public interface Reader {
    RenderPlan open(LoadContext loadContext, Optional<ModelUnit> unit);
  }

  /** A scene as it was read, and the objects that each addition gave it. */
  public record Opened(
      SceneSource source,
      LoadContext loadContext,
      RenderPlan plan,
      Map<SceneOrigin.AddedModel, List<SceneObject>> added) {}

  public SceneSource {
    additions = List.copyOf(additions);
  }

  public static SceneSource of(String scene) {
    return new SceneSource(
        scene,
        (loadContext, unit) -> {
          RenderPlan plan = RenderPlan.of(new SceneReader(loadContext, unit).open(scene));
          plan.check(loadContext);
          return plan;
        },
        Optional.empty(),
        List.of());
  }

  public Opened open(LoadContext loadContext) {
    RenderPlan plan = reader.open(loadContext, unit);
    Level level = plan.level();
    Map<SceneOrigin.AddedModel, List<SceneObject>> added = new HashMap<>();
    for (SceneOrigin.AddedModel addition : additions) {
      List<SceneObject> objects = ModelStaging.added(level, addition, loadContext);
      added.put(addition, objects);
      level = level.plus(objects);
    }
    return new Opened(
        this,
        loadContext,
        plan.with(plan.take().in(level, plan.take().origin().plus(additions))),
        added);
  }

  SceneSource withAdditions(List<SceneOrigin.AddedModel> others) {
    return new SceneSource(title, reader, unit, others);
  }

  SceneSource withUnit(ModelUnit other) {
    return new SceneSource(title, reader, Optional.of(other), additions);
  }
}
