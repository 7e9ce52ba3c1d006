package org.texelarium.sandbox;

import java.util.function.Supplier;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.texelarium.capture.PendingFile;
import org.texelarium.capture.TakeRecorder;
import org.texelarium.capture.VideoFormat;
import org.texelarium.compare.Plan;
import org.texelarium.geometry.Vec3;
import org.texelarium.report.UserError;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.Shot;
import org.texelarium.scene.Take;
import org.texelarium.scene.View;
import org.texelarium.settings.Display;

/** Builds takes in the window, plays them there, and has them rendered. */
public final class Director {
  /** How a take is to be rendered; {@code recast} puts the looks on show in place of its own. */
  public record Order(FrameSize size, int fps, VideoFormat format, boolean recast) {}

  private final Supplier<Visit> current;
  private final Preferences preferences;
  private final Notices notices;
  private final Captures captures;
  private final List<String> program;
  private Order order = new Order(new FrameSize(1920, 1080), 60, VideoFormat.MP4, false);
  private Optional<RenderJob> job = Optional.empty();

  Director(Supplier<Visit> current, Preferences preferences, Notices notices, Captures captures, List<String> program) {
    this.current = current;
this.preferences = preferences;
this.notices = notices;
this.captures = captures;

    this.program = program;
  }

  public Order order() {
    return order;
  }

  public void setOrder(Order other) {
    order = other;
  }

  /** How far the video being rendered has come. */
  public Optional<Integer> percent() {
    return job.filter(RenderJob::isRunning).map(RenderJob::percent);
  }

  void addKey() {
    Visit visit = current.get();
    visit.draft().addKey(visit.walker().view());
    notices.tell("Key " + visit.draft().keyCount() + " of the camera path");
  }

  public void previewPath() {
    current.get().playback().play(Plan.of(drafted()));
  }

  public void savePath() {
    captures.saveTake(drafted());
  }

  /**
   * Plays the last take if it is of this level, and else the one that was opened, or the level's
   * first path.
   */
  void togglePlaying() {
    Visit visit = current.get();
    if (visit.playback().isPlaying()) {
      visit.playback().stop();
      return;
    }
    visit
        .playback()
        .play(
            Plan.of(
                captures
                    .lastTake()
                    .map(Captures.SavedTake::take)
                    .filter(take -> take.level().equals(visit.level()))
                    .or(() -> Optional.of(visit.take()).filter(take -> take.length().isPresent()))
                    .or(
                        () ->
                            visit.level().tour().paths().values().stream()
                                .findFirst()
                                .map(this::along))
                    .orElseThrow(
                        () ->
                            new UserError(
                                "There is no take to play yet; record one, or build a path with "
                                    + preferences.keyOf(Action.STUDIO)))));
  }

  public void render() {
    Captures.SavedTake last =
        captures
            .lastTake()
            .orElseThrow(() -> new UserError("Record a take, or save a path, first"));
    Path take = order.recast() ? captures.saveTake(recast(last.take())).file() : last.file();
    int fps = Math.min(order.fps(), order.format().mostFps());
    Path video =
        captures
            .folder()
            .beside(take, "-" + order.size().height() + "p" + fps, order.format().extension());
    List<String> arguments =
        List.of(
            "record",
            take.toString(),
            "--size",
            order.size().toString(),
            "--fps",
            String.valueOf(fps),
            "-o",
            video.toString());
    job =
        Optional.of(
            new RenderJob(
                program,
                arguments,
                new PendingFile(video),
                notices,
                captures::announce));
  }

  public void stopRendering() {
    job.ifPresent(RenderJob::stop);
  }

  /** Stops any rendering, and waits until its file is whole. */
  void finish() {
    stopRendering();
    job.ifPresent(RenderJob::await);
  }

  private Take recast(Take take) {
    if (!take.level().equals(current.get().level())) {
      throw new UserError("The take is of another scene, which the looks on show may not suit");
    }
    Session session = current.get().session();
    return take.with(take.cast().recast(session.shown()).displayed(session.display()));
  }

  private Take drafted() {
    Visit visit = current.get();
    View eye = visit.walker().view();
    Vec3 aimed =
        visit
            .aimed()
            .map(Picker.Hit::point)
            .orElse(eye.position().plus(eye.direction().times(10 * visit.level().scale())));
    return along(visit.draft().path(new View(eye.position(), aimed, eye.fov())));
  }

  /** What is on show now, seen along a path. */
  private Take along(CameraPath path) {
    Visit visit = current.get();
    TakeRecorder recorder = new TakeRecorder(visit.take(), visit.fullSize());
    recorder.observe(visit.frame(), visit.frame().view(), 0, false);
    Take take = recorder.still().with(Shot.along(path));
    return visit.session().sweeps()
        ? take.with(take.cast().displayed(visit.session().display().only(Display.WIPE::equals)))
        : take;
  }
}
