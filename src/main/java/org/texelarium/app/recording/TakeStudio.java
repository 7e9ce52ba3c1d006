package org.texelarium.app.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.Picker;
import org.texelarium.capture.TakeRecorder;
import org.texelarium.capture.VideoFormat;
import org.texelarium.compare.RenderPlan;
import org.texelarium.io.file.PendingFile;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.take.Take;
import org.texelarium.util.UserError;

/** Builds takes in the window, plays them there, and has them rendered. */
public final class TakeStudio {
  /**
   * How a take is to be rendered; {@code usesShownLooks} puts the looks on show in place of its
   * own.
   */
  public record RenderOptions(
      FrameSize size, int fps, VideoFormat format, boolean usesShownLooks) {}

  private final Supplier<LevelSession> current;
  private final Preferences preferences;
  private final Notices notices;
  private final Captures captures;
  private final List<String> program;
  private RenderOptions options =
      new RenderOptions(new FrameSize(1920, 1080), 60, VideoFormat.MP4, false);
  private Optional<RenderJob> job = Optional.empty();

  public TakeStudio(
      Supplier<LevelSession> current,
      Preferences preferences,
      Notices notices,
      Captures captures,
      List<String> program) {
    this.current = current;
    this.preferences = preferences;
    this.notices = notices;
    this.captures = captures;

    this.program = program;
  }

  public RenderOptions options() {
    return options;
  }

  public void setOptions(RenderOptions other) {
    options = other;
  }

  /** How far the video being rendered has come. */
  public Optional<Integer> percent() {
    return job.filter(RenderJob::isRunning).map(RenderJob::percent);
  }

  public void addKey() {
    LevelSession levelSession = current.get();
    levelSession.draft().addKey(levelSession.walker().view());
    notices.tell("Key " + levelSession.draft().keyCount() + " of the camera path");
  }

  public void previewPath() {
    current.get().playback().play(RenderPlan.of(drafted()));
  }

  public void savePath() {
    captures.saveTake(drafted());
  }

  /**
   * Plays the last take if it is of this level, and else the one that was opened, or the level's
   * first path.
   */
  public void togglePlaying() {
    LevelSession levelSession = current.get();
    if (levelSession.playback().isPlaying()) {
      levelSession.playback().stop();
      return;
    }
    levelSession
        .playback()
        .play(
            RenderPlan.of(
                captures
                    .lastTake()
                    .map(Captures.SavedTake::take)
                    .filter(take -> take.level().equals(levelSession.level()))
                    .or(
                        () ->
                            Optional.of(levelSession.take())
                                .filter(take -> take.length().isPresent()))
                    .or(
                        () ->
                            levelSession.level().tour().paths().values().stream()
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
    Path take =
        options.usesShownLooks()
            ? captures.saveTake(withShownLooks(last.take())).file()
            : last.file();
    int fps = Math.min(options.fps(), options.format().mostFps());
    Path video =
        captures
            .folder()
            .beside(take, "-" + options.size().height() + "p" + fps, options.format().extension());
    List<String> arguments =
        List.of(
            "record",
            take.toString(),
            "--size",
            options.size().toString(),
            "--fps",
            String.valueOf(fps),
            "-o",
            video.toString());
    job =
        Optional.of(
            new RenderJob(program, arguments, new PendingFile(video), notices, captures::announce));
  }

  public void stopRendering() {
    job.ifPresent(RenderJob::stop);
  }

  /** Stops any rendering, and waits until its file is whole. */
  public void finish() {
    stopRendering();
    job.ifPresent(RenderJob::await);
  }

  private Take withShownLooks(Take take) {
    if (!take.level().equals(current.get().level())) {
      throw new UserError("The take is of another scene, which the looks on show may not suit");
    }
    LookEditor lookEditor = current.get().lookEditor();
    return take.with(take.timeline().withLooks(lookEditor.shown()).displayed(lookEditor.display()));
  }

  private Take drafted() {
    LevelSession levelSession = current.get();
    View eye = levelSession.walker().view();
    Vec3 aimed =
        levelSession
            .aimed()
            .map(Picker.Hit::point)
            .orElse(eye.position().plus(eye.direction().times(10 * levelSession.level().scale())));
    return along(levelSession.draft().path(new View(eye.position(), aimed, eye.fov())));
  }

  /** What is on show now, seen along a path. */
  private Take along(CameraPath path) {
    LevelSession levelSession = current.get();
    TakeRecorder recorder = new TakeRecorder(levelSession.take(), levelSession.fullSize());
    recorder.observe(levelSession.frame(), levelSession.frame().view(), 0, false);
    Take take = recorder.still().with(CameraShot.along(path));
    return levelSession.lookEditor().sweeps()
        ? take.with(
            take.timeline()
                .displayed(levelSession.lookEditor().display().only(DisplaySettings.WIPE::equals)))
        : take;
  }
}
