package org.texelarium.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11C;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.importer.BuiltIn;
import org.texelarium.importer.Scenes;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Warnings;
import org.texelarium.sandbox.RenderScale;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;

/**
 * Each level's first view at full size while the camera sways, beside a stock floor and twenty
 * spheres.
 */
public final class LevelBench {
  private static final double TARGET = 5;

  /** Enough for the render scale to settle. */
  private static final int SETTLING_FRAMES = 20;

  private static final int PLACES_ALONG_PATH = 6;
  private static final int FRAMES_AT_A_PLACE = 5;

  private final Duel duel;
  private final Level level;
  private final Compositor compositor;

  private LevelBench(Duel duel, Level level, Compositor compositor) {
    this.duel = duel;
    this.level = level;
    this.compositor = compositor;
  }

  public static List<Outcome> run(Duel duel, TextureCache textures, Warnings warnings) {
    try (SharedScene spheres =
            new SharedScene(duel.gpu(), textures, Scenes.forBenchmark("spheres"));
        StockScene stock = StockScene.plain(duel, spheres)) {
      return Scenes.levelsInOrder().stream()
          .map(name -> compare(duel, textures, new Scenes(warnings).open(name).level(), stock))
          .toList();
    }
  }

  private static Outcome compare(Duel duel, TextureCache textures, Level level, StockScene stock) {
    try (SharedScene scene = new SharedScene(duel.gpu(), textures, level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      scene.prepare(List.of(Look.EMPTY));
      LevelBench bench = new LevelBench(duel, level, compositor);
      CameraPath sway = CameraPath.swaying(level.tour().spawn().view());
      return duel.run(
              "level-" + level.name(),
              "a stock floor and spheres",
              TARGET,
              time -> bench.draw(sway, time, duel.size()),
              stock::draw)
          .with(
              Map.of(
                  "slowest_view_ms",
                  bench.slowestView(),
                  "render_scale",
                  bench.settledScale(sway)));
    }
  }

  /** The first view may be a cheap one, so places along the level's first path are timed too. */
  private double slowestView() {
    CameraPath path = level.tour().paths().values().iterator().next();
    return IntStream.range(0, PLACES_ALONG_PATH)
        .mapToObj(place -> CameraPath.swaying(path.at(path.seconds() * place / PLACES_ALONG_PATH)))
        .mapToDouble(
            sway ->
                Outcome.median(
                    IntStream.range(0, FRAMES_AT_A_PLACE)
                        .mapToObj(
                            frame ->
                                duel.milliseconds(time -> draw(sway, time, duel.size()), frame))
                        .toList()))
        .max()
        .orElseThrow();
  }

  /** The share of its width that the window would draw the first view at, on this machine. */
  private double settledScale(CameraPath sway) {
    RenderScale scale = new RenderScale(duel.clock());
    for (int frame = 0; frame < SETTLING_FRAMES; frame++) {
      double time = frame * Duel.FRAME_SECONDS;
      scale.draw(duel.size(), true, size -> draw(sway, time, size));
      GL11C.glFinish();
    }
    return scale.share();
  }

  private RenderTarget draw(CameraPath path, double time, FrameSize size) {
    duel.gpu().renderer().postFrame();
    return compositor.draw(Frame.single(Look.EMPTY, path.at(time), size).at(time), Effort.COMPLETE);
  }
}
