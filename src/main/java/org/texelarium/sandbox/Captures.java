package org.texelarium.sandbox;

import org.texelarium.scene.Appearance;
import org.texelarium.render.FlatTexture;
import org.texelarium.scene.SceneObject;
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
import org.texelarium.capture.CaptureFolder;
import org.texelarium.capture.EncoderThread;
import org.texelarium.capture.LiveRecording;
import org.texelarium.capture.Notes;
import org.texelarium.capture.PendingFile;
import org.texelarium.capture.StillFormat;
import org.texelarium.capture.VideoFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.importer.MaterialWriter;
import org.texelarium.importer.TakeWriter;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.render.Gpu;
import org.texelarium.render.Readback;
import org.texelarium.render.RenderTarget;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.Take;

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
  private @Nullable TakeKeeper keeper;
  private volatile Optional<SavedTake> lastTake = Optional.empty();
  private boolean screenshotDue;

  Captures(Gpu gpu, Path folder, Notices notices, Preferences preferences, Consumer<Path> onSaved, double now) {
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
  Optional<FrameSize> lockedSize() {
    return Optional.ofNullable(recording).map(LiveRecording::size);
  }

  /** Whether the next frame will be kept, and so must have all its pixels. */
  boolean wantsFrame() {
    return screenshotDue || recording != null;
  }

  CaptureFolder folder() {
    return folder;
  }

  /** Call as each frame begins. */
  void setTime(double seconds) {
    now = seconds;
  }

  void toggleRecording(Visit visit) {
    if (recording != null) {
      stopRecording();
      return;
    }
    FrameSize size = visit.fullSize();
    VideoFormat.MP4.checkSize(size);
    Path video = nextFile(visit.level().name(), "mp4");
    TakeKeeper first = new TakeKeeper(visit, folder.beside(video, "", "toml"), size, now);
    keeper = first;
    recording = new LiveRecording(video, size, now, first::notes);
  }

  void requestScreenshot() {
    screenshotDue = true;
  }

  /** Saves the image that the object is drawn with on the side being edited. */
  public void saveTexture(Visit visit, SceneObject object) {
    Appearance appearance = visit.appearance(object);
    Optional<FlatTexture> texture = visit.isLoading() ? Optional.empty() : visit.scene().textures().flat(appearance);
    if (texture.isEmpty()) {
      notices.tell(visit.isLoading() ? "The texture is still being made" : "This object has no image");
      return;
    }
    Path file = nextFile(appearance.material().name(), "png");
    Bitmap image = texture.get().pyramid().base();
    save(file, () -> Map.of(file, StillFormat.PNG.encode(image)));
  }

public   void saveMaterial(MaterialSpec material) {
    Path file = nextFile(material.name(), "toml");
    save(file, () -> MaterialWriter.files(material, file));
  }

  /** At once, since it is small and may be needed at once. */
  SavedTake saveTake(Take take) {
    Path file = nextFile(take.level().name(), "toml");
    PendingFile.writeAll(TakeWriter.files(take, file));
    SavedTake saved = new SavedTake(take, file);
    lastTake = Optional.of(saved);
    announce(file);
    return saved;
  }

  /** Call with each frame as it is finished. */
  void take(Visit visit, RenderTarget frame) {
    if (screenshotDue) {
      screenshotDue = false;
      Path file = nextFile(visit.level().name(), "png");
      Bitmap pixels = frame.readBitmap(gpu);
      String notes = Notes.of(visit.take(), visit.frame());
      save(file, () -> Map.of(file, Notes.inPng(StillFormat.png(pixels), notes)));
    }
    if (recording == null || keeper == null) {
      return;
    }
    if (!keeper.follows(visit)) {
      // A take has one scene, so each gets its own while the video goes on.
      TakeKeeper next =
          new TakeKeeper(visit, nextFile(visit.level().name(), "toml"), recording.size(), now);
      finishTake(keeper);
      keeper = next;
    }
    keeper.observe(now);
    try {
      readback.poll();
      recording.offer(taker -> readback.start(frame, taker), now);
    } catch (MachineError failed) {
      stopRecording(); // Which reports the encoder's failure.
    }
  }

  /** Ends any recording and waits until every file is whole. */
  void finish() {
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
    finishTake(Objects.requireNonNull(keeper));
    keeper = null;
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
  private void finishTake(TakeKeeper ending) {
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
