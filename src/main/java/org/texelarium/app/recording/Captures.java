package org.texelarium.app.recording;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Notices;
import org.texelarium.capture.CaptureFolder;
import org.texelarium.capture.EncoderThread;
import org.texelarium.capture.FileComments;
import org.texelarium.capture.LiveRecording;
import org.texelarium.capture.StillFormat;
import org.texelarium.capture.VideoFormat;
import org.texelarium.gl.GlTexture2D;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.Readback;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.toml.MaterialWriter;
import org.texelarium.io.toml.TakeWriter;
import org.texelarium.math.FrameSize;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.take.Take;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;

/** The window's recordings, takes and screenshots. Files are written in the background. */
public final class Captures {
  /** A take that has a file. */
  public record SavedTake(Take take, Path file) {}

  private final Gpu gpu;
  private final CaptureFolder folder;
  private final Notices notices;
  private final Preferences preferences;
  private final Consumer<Path> onSaved;
  private final Readback readback;
  private final List<CompletableFuture<?>> writing = new ArrayList<>();
  private double now;
  private @Nullable LiveRecording recording;
  private @Nullable LiveTakeRecorder takeRecorder;
  private volatile Optional<SavedTake> lastTake = Optional.empty();
  private boolean screenshotDue;

  public Captures(
      Gpu gpu,
      Path folder,
      Notices notices,
      Preferences preferences,
      Consumer<Path> onSaved,
      double now) {
    this.gpu = gpu;
    this.folder = new CaptureFolder(folder);
    this.notices = notices;
    this.preferences = preferences;
    this.onSaved = onSaved;
    this.readback = new Readback(gpu, EncoderThread.FRAMES_HELD);
    this.now = now;
  }

  /** The length so far of the video being recorded. */
  public OptionalDouble recordedSeconds() {
    return recording == null ? OptionalDouble.empty() : OptionalDouble.of(recording.secondsAt(now));
  }

  /** The one that was recorded or built last. */
  public Optional<SavedTake> lastTake() {
    return lastTake;
  }

  /** A video keeps the size it began with, so the scene is drawn at that size until it ends. */
  public Optional<FrameSize> lockedSize() {
    return Optional.ofNullable(recording).map(LiveRecording::size);
  }

  /** Whether the next frame will be saved, and so must be drawn at full resolution. */
  public boolean wantsFrame() {
    return screenshotDue || recording != null;
  }

  CaptureFolder folder() {
    return folder;
  }

  /** Call as each frame begins. */
  public void setTime(double seconds) {
    now = seconds;
  }

  public void toggleRecording(LevelSession levelSession) {
    if (recording != null) {
      stopRecording();
      return;
    }
    FrameSize size = levelSession.fullSize();
    VideoFormat.MP4.checkSize(size);
    Path video = nextFile(levelSession.level().name(), "mp4");
    LiveTakeRecorder first =
        new LiveTakeRecorder(levelSession, folder.beside(video, "", "toml"), size, now);
    takeRecorder = first;
    recording = new LiveRecording(video, size, now, first::comments);
  }

  public void requestScreenshot() {
    screenshotDue = true;
  }

  /** Saves the image that the object is drawn with on the side being edited. */
  public void saveTexture(LevelSession levelSession, SceneObject object) {
    Appearance appearance = levelSession.appearance(object);
    Optional<GlTexture2D> texture =
        levelSession.isLoading()
            ? Optional.empty()
            : levelSession.scene().textures().texture2D(appearance);
    if (texture.isEmpty()) {
      notices.tell(
          levelSession.isLoading()
              ? "The texture is still being made"
              : "This object has no image");
      return;
    }
    Path file = nextFile(appearance.material().name(), "png");
    Bitmap image = texture.get().pyramid().base();
    save(file, () -> Map.of(file, StillFormat.PNG.encode(image)));
  }

  public void saveMaterial(MaterialSpec material) {
    Path file = nextFile(material.name(), "toml");
    save(file, () -> MaterialWriter.files(material, file));
  }

  /** Saves synchronously, since the file is small and may be needed at once. */
  SavedTake saveTake(Take take) {
    Path file = nextFile(take.level().name(), "toml");
    PendingFile.writeAll(TakeWriter.files(take, file));
    SavedTake saved = new SavedTake(take, file);
    lastTake = Optional.of(saved);
    announce(file);
    return saved;
  }

  /** Call with each frame as it is finished. */
  public void take(LevelSession levelSession, RenderTarget frame) {
    if (screenshotDue) {
      screenshotDue = false;
      Path file = nextFile(levelSession.level().name(), "png");
      Bitmap pixels = frame.readBitmap(gpu);
      String comments = FileComments.of(levelSession.take(), levelSession.frame());
      save(file, () -> Map.of(file, FileComments.inPng(StillFormat.png(pixels), comments)));
    }
    if (recording == null || takeRecorder == null) {
      return;
    }
    if (!takeRecorder.follows(levelSession)) {
      // A take has one scene, so each gets its own while the video goes on.
      LiveTakeRecorder next =
          new LiveTakeRecorder(
              levelSession, nextFile(levelSession.level().name(), "toml"), recording.size(), now);
      finishTake(takeRecorder);
      takeRecorder = next;
    }
    takeRecorder.observe(now);
    try {
      readback.poll();
      recording.offer(taker -> readback.start(frame, taker), now);
    } catch (MachineError failed) {
      stopRecording(); // Stopping reports the encoder's failure.
    }
  }

  /** Ends any recording and waits until every file is whole. */
  public void finish() {
    stopRecording();
    writing.forEach(CompletableFuture::join);
  }

  void announce(Path file) {
    notices.tell("Saved " + file);
    onSaved.accept(file);
  }

  private void save(Path file, Supplier<Map<Path, byte[]>> content) {
    track(
        CompletableFuture.runAsync(() -> PendingFile.writeAll(content.get()))
            .thenRun(() -> announce(file)));
  }

  private Path nextFile(String scene, String extension) {
    return folder.next(scene, LocalDateTime.now(ZoneId.systemDefault()), extension);
  }

  private void stopRecording() {
    LiveRecording ending = recording;
    recording = null;
    if (ending == null) {
      return;
    }
    finishTake(Objects.requireNonNull(takeRecorder));
    takeRecorder = null;
    try {
      readback.drain();
    } catch (MachineError failed) {
      // Stopping reports it.
    } finally {
      readback.close();
    }
    track(ending.stop(now).thenAccept(this::announce));
  }

  /** Only the video's path is printed, which scripts wait for. */
  private void finishTake(LiveTakeRecorder ending) {
    track(
        ending
            .finish(now)
            .thenAccept(
                saved ->
                    saved.ifPresent(
                        take -> {
                          lastTake = saved;
                          notices.tell(
                              "The take is saved as "
                                  + UserFiles.name(take.file())
                                  + "; "
                                  + preferences.keyOf(Action.STUDIO)
                                  + " renders it at any size");
                        })));
  }

  private void track(CompletableFuture<Void> saving) {
    writing.removeIf(CompletableFuture::isDone);
    writing.add(
        saving.exceptionally(
            failure -> {
              notices.warn(
                  Failures.message(Objects.requireNonNullElse(failure.getCause(), failure)));
              return null;
            }));
  }
}
