package org.texelarium.bench;

import com.jme3.app.LegacyApplication;
import com.jme3.app.state.VideoRecorderAppState;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.lwjgl.opengl.GL11C;
import org.texelarium.capture.EncoderThread;
import org.texelarium.capture.VideoReader;
import org.texelarium.capture.VideoWriter;
import org.texelarium.gl.CameraFitter;
import org.texelarium.gl.Readback;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.file.TempFolder;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.metrics.SignalMetrics;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.Level;
import org.texelarium.util.Background;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;

/**
 * What recording adds to a frame, and the file that it makes, beside jME's {@code
 * VideoRecorderAppState}. Each side encodes every frame, and is timed until its file is whole.
 */
public final class RecordBench {
  private static final double TIME_TARGET = 1;
  private static final double SIZE_TARGET = 1.0 / 3;
  private static final int FPS = 30;
  private static final int FRAMES = 2 * FPS;
  private static final String RIVAL = "VideoRecorderAppState";

  /** The stock recorder only asks an application for its timer and its viewports. */
  private static final class Host extends LegacyApplication {
    Host(RenderManager manager) {
      renderManager = manager;
    }
  }

  private final SideBySide sideBySide;
  private final Level level;
  private final StockScene stock;

  private RecordBench(SideBySide sideBySide, Level level, StockScene stock) {
    this.sideBySide = sideBySide;
    this.level = level;
    this.stock = stock;
  }

  public static List<BenchResult> run(SideBySide sideBySide, TextureCache textures) {
    Level level = SceneReader.forBenchmark("spheres");
    try (SceneResources scene = new SceneResources(sideBySide.gpu(), textures, level);
        StockScene stock = StockScene.plain(sideBySide, scene);
        TempFolder temp = TempFolder.create("bench")) {
      return new RecordBench(sideBySide, level, stock)
          .compare(temp.folder().resolve("ours.mp4"), temp.folder().resolve("theirs.avi"));
    } catch (IOException failure) {
      throw new MachineError("cannot write the videos: " + Failures.reason(failure), failure);
    }
  }

  private List<BenchResult> compare(Path ourFile, Path theirFile) throws IOException {
    List<Double> bare = new ArrayList<>();
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int round = 0; round <= sideBySide.rounds(); round++) {
      bare.add(milliseconds(() -> film((frame, number) -> {})));
      ours.add(milliseconds(() -> recordOurs(ourFile)) - bare.get(round));
      Files.deleteIfExists(theirFile);
      theirs.add(milliseconds(() -> recordTheirs(theirFile)) - bare.get(round));
    }
    double ourSize = Files.size(ourFile) / 1e3 / FRAMES;
    double theirSize = Files.size(theirFile) / 1e3 / FRAMES;
    return List.of(
        BenchResult.of(
                "recording",
                RIVAL + " without its timer",
                "ms added to a frame",
                ours,
                theirs,
                TIME_TARGET)
            .with(Map.of("bare_frame_ms", BenchResult.median(bare))),
        new BenchResult(
            "recording-size",
            RIVAL,
            "kB a frame",
            ourSize,
            theirSize,
            List.of(ourSize / theirSize),
            SIZE_TARGET,
            Map.of("psnr", psnr(ourFile), "their_psnr", psnr(theirFile))));
  }

  private void recordOurs(Path file) {
    EncoderThread encoder =
        new EncoderThread(
            () -> new VideoWriter(file, VideoWriter.Options.mp4(sideBySide.size(), FPS, () -> "")));
    try (Readback readback = new Readback(sideBySide.gpu(), EncoderThread.FRAMES_HELD)) {
      film((frame, number) -> readback.start(frame, pixels -> encoder.submit(pixels, number)));
      readback.drain();
    }
    Background.await(encoder.finish());
  }

  /**
   * In an application it also installs a timer, which sleeps out each frame's thirtieth of a
   * second. Sleep is not work, so that timer is left out.
   */
  private void recordTheirs(Path file) {
    RenderManager manager = new RenderManager(sideBySide.gpu().renderer());
    ViewPort port = manager.createPostView("recorded", sideBySide.camera(level));
    VideoRecorderAppState recorder = new VideoRecorderAppState(file.toFile());
    Host host = new Host(manager);
    recorder.initialize(host.getStateManager(), host);
    SceneProcessor processor = port.getProcessors().get(0);
    processor.initialize(manager, port);
    film(
        (frame, number) -> {
          processor.preFrame(1f / FPS);
          processor.postFrame(frame.frameBuffer());
        });
    recorder.cleanup();
  }

  private void film(ObjIntConsumer<RenderTarget> recorder) {
    for (int number = 0; number < FRAMES; number++) {
      recorder.accept(draw(number), number);
      GL11C.glFinish();
    }
  }

  /** The camera keeps every pixel changing. */
  private RenderTarget draw(int number) {
    CameraFitter.place(
        stock.port().getCamera(),
        new CameraPath.Orbit(level.tour().spawn().view(), 360, 30).at((double) number / FPS));
    return stock.draw(0);
  }

  private double psnr(Path file) {
    List<Double> errors = new ArrayList<>();
    VideoReader.read(
        file,
        frame ->
            errors.add(
                SignalMetrics.meanSquareError(
                    draw(errors.size()).readBitmap(sideBySide.gpu()), frame)));
    if (errors.size() != FRAMES) {
      throw new MachineError(
          UserFiles.name(file) + " holds " + errors.size() + " frames of " + FRAMES);
    }
    return SignalMetrics.decibels(
        errors.stream().mapToDouble(error -> error).average().orElseThrow());
  }

  private double milliseconds(Runnable filming) {
    double start = sideBySide.clock().seconds();
    filming.run();
    return 1000 * (sideBySide.clock().seconds() - start) / FRAMES;
  }
}
