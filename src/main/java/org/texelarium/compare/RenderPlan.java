package org.texelarium.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.texelarium.gl.TextureCache;
import org.texelarium.math.FrameSize;
import org.texelarium.render.frame.FrameState;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.Substitutions;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.take.LookTimeline;
import org.texelarium.take.Take;
import org.texelarium.take.TakeScript;
import org.texelarium.text.Typeface;
import org.texelarium.trace.WorldTriangles;
import org.texelarium.util.UserError;
import org.texelarium.util.Warnings;

/** A take with all options resolved: it gives the frame for any time. */
public record RenderPlan(Take take, boolean labelled) {

  /** The default plan: the scene as it opens with no options. */
  public static RenderPlan of(Take take) {
    return new RenderPlan(take, true);
  }

  public RenderPlan with(Take other) {
    return new RenderPlan(other, labelled);
  }

  public Level level() {
    return take.level();
  }

  public LookTimeline timeline() {
    return take.timeline();
  }

  public CameraShot shot() {
    return take.shot().orElseGet(() -> CameraShot.still(level().tour().spawn()));
  }

  public FrameSize size() {
    return take.size().orElse(FrameSize.DEFAULT);
  }

  public Frame frameAt(double time) {
    TakeScript script = take.script();
    List<LabelledLook> looks = timeline().at(time, shot().viewpoint().settings());
    return new Frame(
        looks,
        DisplaySettings.at(timeline().displayAt(time), time, looks.size()),
        new FrameState(
            shot().at(time),
            script.levelTime(time),
            Optional.empty(),
            script.movedLightsAt(time, level(), looks),
            script.blastsAt(time)),
        size(),
        labelled,
        script.captionAt(time));
  }

  /** Starts loading every texture that some frame needs. */
  public CompletableFuture<Void> prepare(TextureCache textures) {
    return textures.prepare(
        everyLook().stream().flatMap(look -> level().appearances(look).stream()).toList());
  }

  /** Throws on a name that the level lacks, and warns of each setting that would do nothing. */
  public void check(Warnings warnings) {
    List<LookReport> reports =
        everyLook().stream().map(look -> new LookReport(level(), look)).toList();
    reports.forEach(LookReport::checkNames);
    reports.forEach(report -> WorldTriangles.check(level(), report.look()));
    everyLook().stream()
        .flatMap(look -> Substitutions.in(level(), look).stream())
        .distinct()
        .forEach(warnings::warn);
    warnOfMissingLetters(warnings);
    timeline().changeTimes().stream().map(this::frameAt).forEach(RenderPlan::checkRoom);
    DisplaySettings.reference(timeline().display())
        .ifPresent(reference -> new LookReport(level(), reference).checkNames());
    warnOfDisplay(warnings);
    for (Setting<?> setting : timeline().askedFor()) {
      if (reports.stream().allMatch(report -> report.unmetNeed(setting).isPresent())) {
        warnings.warn(
            setting
                + " has no effect here: it needs "
                + reports.get(0).unmetNeed(setting).orElseThrow());
      } else {
        reports.stream()
            .filter(report -> report.fallsBack(setting))
            .flatMap(
                report ->
                    report
                        .unmetNeed(setting)
                        .map(
                            need ->
                                setting
                                    + "="
                                    + setting.textIn(report.look())
                                    + " has no effect here: it needs "
                                    + need)
                        .stream())
            .distinct()
            .forEach(warnings::warn);
      }
    }
    if (reports.stream().anyMatch(LookReport::isPitchDark)) {
      warnings.warn("nothing lights this scene, so it is black unless shading=unlit");
    }
  }

  public List<Look> everyLook() {
    return timeline().everyLook(shot().viewpoint().settings());
  }

  private void warnOfMissingLetters(Warnings warnings) {
    Stream.concat(
            take.script().captions().stream().map(TakeScript.Caption::text),
            timeline().changeTimes().stream()
                .map(time -> frameAt(time).looks())
                .filter(looks -> looks.size() > 1)
                .flatMap(looks -> PaneLabels.of(level(), looks).stream()))
        .filter(text -> labelled && !Typeface.REGULAR.canWrite(text))
        .distinct()
        .forEach(text -> warnings.warn("the typeface lacks some letters of '" + text + "'"));
  }

  private static void checkRoom(Frame frame) {
    if (frame.cells().get(0).picture().isEmpty()
        || (frame.layout() == Layout.WIPE && frame.size().width() < frame.looks().size())) {
      throw new UserError(
          "the size " + frame.size() + " is too small for " + frame.looks().size() + " panes");
    }
  }

  /**
   * Warns only if the display settings never change; otherwise one that does nothing now may matter
   * later.
   */
  private void warnOfDisplay(Warnings warnings) {
    if (timeline().events().stream()
        .anyMatch(event -> event.restarts() || !event.display().equals(Look.EMPTY))) {
      return;
    }
    Frame frame = frameAt(0);
    BiConsumer<Setting<?>, String> idle =
        (setting, need) -> {
          if (timeline().displayAt(0).has(setting)) {
            warnings.warn(setting + " has no effect here: it needs " + need);
          }
        };
    if (frame.looks().size() != 2 || !Set.of(Layout.WIPE, Layout.FLIP).contains(frame.layout())) {
      idle.accept(DisplaySettings.WIPE, "two looks in the wipe layout");
    }
    if (frame.layout() != Layout.TOGGLE) {
      idle.accept(DisplaySettings.FRONT, "the toggle layout");
    }
    if (frame.layout() != Layout.DIFFERENCE) {
      idle.accept(DisplaySettings.GAIN, "the difference layout");
    }
    if (frame.display().get(DisplaySettings.MAGNIFY).isEmpty()) {
      idle.accept(DisplaySettings.SPOT, "magnify");
    }
    if (frame.showsError()
        && frame.looks().size() == 1
        && ReferenceLook.of(level(), frame.looks(), frame.display()).pane().isPresent()) {
      warnings.warn(
          "one look is its own reference, so it has no error; compare two, or name a reference");
    }
  }
}
