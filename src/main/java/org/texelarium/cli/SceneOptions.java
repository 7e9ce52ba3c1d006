package org.texelarium.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.compare.Frame;
import org.texelarium.compare.RenderPlan;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.io.toml.StudioStage;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec3;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.LevelTour;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Choice;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.take.LookTimeline;
import org.texelarium.take.Take;
import org.texelarium.util.UserError;
import org.texelarium.util.Warnings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to draw, shared by every command that draws a scene. */
final class SceneOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting for every pane; repeatable.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--compare",
      paramLabel = "KEY=A,B",
      description = "One pane per value; if given twice, one per combination.")
  List<String> comparisons = new ArrayList<>();

  @Mixin DisplayOptions display = new DisplayOptions();

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description = "A view of the level; 'flat' fills the frame with an image.")
  @Nullable String view;

  @Option(names = "--path", paramLabel = "NAME", description = "A camera path of the level.")
  @Nullable String path;

  @Option(names = "--camera", paramLabel = "X,Y,Z", description = "Where the camera stands.")
  @Nullable String camera;

  @Option(names = "--target", paramLabel = "X,Y,Z", description = "The point it looks at.")
  @Nullable String target;

  @Option(names = "--fov", paramLabel = "DEGREES", description = "The vertical field of view.")
  @Nullable String fov;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The size of the whole output; 1280x720 by default.")
  @Nullable String size;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The model file's unit: m, cm, mm, in or ft. Guessed by default.")
  @Nullable String unit;

  @Option(names = "--no-labels", description = "Leaves out labels, dividers, legends and captions.")
  boolean noLabels;

  /** Opens the scene and applies the options to it. A video follows the first path by default. */
  RenderPlan plan(String scene, boolean video, Warnings warnings) {
    return plan(scene, video, new LoadContext(warnings), unit());
  }

  Optional<FrameSize> size() {
    return Optional.ofNullable(size).map(FrameSize::parse);
  }

  Optional<ModelUnit> unit() {
    return Optional.ofNullable(unit).map(text -> Choice.parse(ModelUnit.class, "unit", text));
  }

  /** For a command that draws each look alone, at the full size. */
  RenderPlan planOfWholePictures(String scene, Warnings warnings) {
    if (!display.display().without(DisplaySettings.REFERENCE).equals(Look.EMPTY)) {
      warnings.warn("each look is measured alone, so options of layout have no effect here");
    }
    return plan(
        scene,
        false,
        new LoadContext(warnings),
        unit(),
        timeline ->
            timeline
                .withDisplayOnly(DisplaySettings.REFERENCE::equals)
                .displayed(
                    display
                        .display()
                        .only(DisplaySettings.REFERENCE::equals)
                        .with(DisplaySettings.LAYOUT, Layout.TOGGLE)));
  }

  RenderPlan plan(
      String scene, boolean video, LoadContext loadContext, Optional<ModelUnit> modelUnit) {
    Look asked = display.display();
    return plan(
        scene,
        video,
        loadContext,
        modelUnit,
        timeline -> {
          if (asked.has(DisplaySettings.LAYOUT)
              && timeline.events().stream().noneMatch(LookTimeline.Event::restarts)) {
            Comparison.check(asked.get(DisplaySettings.LAYOUT), timeline.paneCount());
          }
          return timeline.displayed(asked);
        });
  }

  private RenderPlan plan(
      String scene,
      boolean video,
      LoadContext loadContext,
      Optional<ModelUnit> modelUnit,
      UnaryOperator<LookTimeline> displaying) {
    Look overrides = Look.parse(assignments.toArray(String[]::new));
    List<Look> compared = comparisons.isEmpty() ? List.of() : Comparison.looks(comparisons);
    Optional<FrameSize> askedSize = size();
    Take take = new SceneReader(loadContext, modelUnit).open(scene);
    if (unit != null && !take.level().isLoneModel()) {
      loadContext.warn("--unit has no effect here: it needs a model as the scene");
    }
    LookTimeline own = take.timeline().overridden(overrides);
    LookTimeline timeline =
        displaying.apply(
            compared.isEmpty()
                ? own
                : own.withLooks(compared.stream().map(LabelledLook::of).toList()));
    Take directed = take.with(timeline).with(shot(take, video));
    RenderPlan plan = new RenderPlan(askedSize.map(directed::with).orElse(directed), !noLabels);
    plan.check(loadContext);
    return take.level().staged()
            && take.shot().filter(shot -> !take.level().tour().has(shot)).isEmpty()
            && fov == null
            && camera == null
            && target == null
        ? widened(plan)
        : plan;
  }

  /** The studio's views are meant to hold the whole subject, which a narrow pane would crop. */
  private static RenderPlan widened(RenderPlan plan) {
    Frame frame = plan.frameAt(0);
    PixelRect pane = frame.cells().get(0).picture();
    double lack = StudioStage.narrowestAspect(plan.level()) * pane.height() / pane.width();
    if (lack <= 1 || frame.view().orthographic().isPresent()) {
      return plan;
    }
    double degrees =
        2 * Math.toDegrees(Math.atan(lack * Math.tan(Math.toRadians(frame.view().fov() / 2))));
    return plan.with(plan.take().with(plan.shot().withFov(Math.min(View.MAX_FOV, degrees))));
  }

  private CameraShot shot(Take take, boolean video) {
    LevelTour tour = take.level().tour();
    boolean placed = camera != null || target != null;
    if (path != null && (view != null || placed)) {
      throw new UserError(
          "--path moves the camera; it cannot go with --view, --camera or --target");
    }
    CameraShot shot;
    if (path != null) {
      shot = CameraShot.along(tour.path(path));
    } else if (view != null) {
      shot = CameraShot.still(tour.view(view));
    } else {
      Optional<CameraShot> firstPath =
          tour.paths().values().stream()
              .findFirst()
              .filter(unused -> video && !placed)
              .map(CameraShot::along);
      shot = take.shot().or(() -> firstPath).orElse(CameraShot.still(tour.spawn()));
    }
    if (!placed && fov == null) {
      return shot;
    }
    View from = shot.viewpoint().view();
    double degrees = fov == null ? from.fov() : number("--fov", fov, View.MIN_FOV, View.MAX_FOV);
    if (!placed) {
      return shot.withFov(degrees);
    }
    View moved =
        new View(
            camera == null ? from.position() : take.level().local(point("--camera", camera)),
            target == null ? from.target() : take.level().local(point("--target", target)),
            degrees);
    return CameraShot.still(
        new Viewpoint(
            moved, camera != null || shot.viewpoint().flying(), shot.viewpoint().settings()));
  }

  /** An option's value as a number within bounds. */
  static double number(String option, String text, double min, double max) {
    try {
      return Numbers.parseWithin(text, min, max);
    } catch (UserError mistake) {
      throw mistake.at(option);
    }
  }

  private static Vec3 point(String option, String text) {
    double[] xyz =
        Stream.of(text.split(",", -1))
            .mapToDouble(part -> number(option, part, -1e9, 1e9))
            .toArray();
    if (xyz.length != 3) {
      throw new UserError(option + ": '" + text + "' is not a point; write X,Y,Z");
    }
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }
}
