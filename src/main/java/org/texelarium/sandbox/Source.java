package org.texelarium.sandbox;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.compare.Plan;
import org.texelarium.importer.ModelStaging;
import org.texelarium.importer.Scenes;
import org.texelarium.importer.Unit;
import org.texelarium.importer.file.Intake;
import org.texelarium.scene.Level;
import org.texelarium.scene.Origin;
import org.texelarium.scene.SceneObject;

/**
 * All that it takes to open a scene again.
 *
 * @param title what to call it while it loads
 * @param additions the models that have been dropped into it
 */
public record Source(
    String title, Reader reader, Optional<Unit> unit, List<Origin.Addition> additions) {
  /** Reads the scene's files; slow, and safe on any thread. */
  public interface Reader {
    Plan open(Intake intake, Optional<Unit> unit);
  }

  /** A scene as it was read, and the objects that each addition gave it. */
  public record Opened(
      Source source, Intake intake, Plan plan, Map<Origin.Addition, List<SceneObject>> added) {}

  public Source {
    additions = List.copyOf(additions);
  }

  public static Source of(String scene) {
    return new Source(
        scene,
        (intake, unit) -> {
          Plan plan = Plan.of(new Scenes(intake, unit).open(scene));
          plan.check(intake);
          return plan;
        },
        Optional.empty(),
        List.of());
  }

  public Opened open(Intake intake) {
    Plan plan = reader.open(intake, unit);
    Level level = plan.level();
    Map<Origin.Addition, List<SceneObject>> added = new HashMap<>();
    for (Origin.Addition addition : additions) {
      List<SceneObject> objects = ModelStaging.added(level, addition, intake);
      added.put(addition, objects);
      level = level.plus(objects);
    }
    return new Opened(
        this,
        intake,
        plan.with(plan.take().in(level, plan.take().origin().plus(additions))),
        added);
  }

  Source withAdditions(List<Origin.Addition> others) {
    return new Source(title, reader, unit, others);
  }

  Source withUnit(Unit other) {
    return new Source(title, reader, Optional.of(other), additions);
  }
}
