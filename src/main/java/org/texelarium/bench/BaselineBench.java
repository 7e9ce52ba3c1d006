package org.texelarium.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL11C;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.metrics.Flip;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.util.Warnings;

/**
 * Each level of the first release, drawn by this one and by that one in turn, along all of the
 * level's camera paths.
 */
public final class BaselineBench {
  private static final double TARGET = 0.5;
  private static final int PLACES_ALONG_PATH = 4;
  private static final int FRAMES_AT_A_PLACE = 3;

  private final SideBySide sideBySide;
  private final BaselineProcess baseline;
  private final Compositor compositor;
  private final List<CameraPath> paths;
  private final List<Double> ours = new ArrayList<>();
  private final List<Double> theirs = new ArrayList<>();
  private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();

  private BaselineBench(
      SideBySide sideBySide, BaselineProcess baseline, Compositor compositor, Level level) {
    this.sideBySide = sideBySide;
    this.baseline = baseline;
    this.compositor = compositor;
    paths = List.copyOf(level.tour().paths().values());
  }

  /** {@code folder} is the one that {@code bench/build-baseline} was given. */
  public static List<BenchResult> run(
      SideBySide sideBySide,
      TextureCache textures,
      Warnings warnings,
      Path folder,
      List<String> levels) {
    List<BenchResult> results = new ArrayList<>();
    try (BaselineProcess baseline = new BaselineProcess(folder)) {
      for (String name : levels) {
        Path file = folder.resolve("assets/levels/" + name + ".toml");
        Level level = new SceneReader(warnings).open(file.toString()).level();
        baseline.open(name);
        try (SceneResources scene = new SceneResources(sideBySide.gpu(), textures, level);
            Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
          scene.prepare(List.of(Look.EMPTY));
          results.add(new BaselineBench(sideBySide, baseline, compositor, level).compare(name));
        }
      }
    }
    return results;
  }

  private BenchResult compare(String name) {
    for (int round = 0; round <= sideBySide.rounds(); round++) {
      runRound(round);
    }
    return BenchResult.of(
            "baseline-" + name, "the first release", "ms a frame", ours, theirs, TARGET)
        .with(Map.of("mean_flip", errors.getAverage(), "worst_flip", errors.getMax()));
  }

  /** Each round stops at other places, so that together they cover the paths evenly. */
  private void runRound(int round) {
    DoubleSummaryStatistics ourTimes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics theirTimes = new DoubleSummaryStatistics();
    FrameSize size = sideBySide.size();
    for (int path = 0; path < paths.size(); path++) {
      for (int place = 0; place < PLACES_ALONG_PATH; place++) {
        double along = (place + round / (sideBySide.rounds() + 1.0)) / PLACES_ALONG_PATH;
        double time = along * paths.get(path).seconds();
        // The jump to a place is not timed, since a walker does not jump.
        RenderTarget picture = draw(path, time);
        GL11C.glFinish();
        baseline.draw(path, time, size);
        // The warm-up round has time to spare for comparing the pictures.
        if (round == 0) {
          errors.accept(
              Flip.of(baseline.lastPicture(size), picture.readBitmap(sideBySide.gpu())).mean());
        }
        for (int frame = 1; frame <= FRAMES_AT_A_PLACE; frame++) {
          int number = path;
          double later = time + frame * SideBySide.FRAME_SECONDS;
          ourTimes.accept(sideBySide.gpu().milliseconds(() -> draw(number, later)));
          theirTimes.accept(baseline.draw(path, later, size));
        }
      }
    }
    ours.add(ourTimes.getAverage());
    theirs.add(theirTimes.getAverage());
  }

  private RenderTarget draw(int path, double time) {
    sideBySide.gpu().renderer().postFrame();
    Frame frame = Frame.single(Look.EMPTY, paths.get(path).at(time), sideBySide.size());
    return compositor.draw(frame.at(time), RenderMode.COMPLETE);
  }
}
