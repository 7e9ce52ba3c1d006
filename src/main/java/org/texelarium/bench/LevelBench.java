package org.texelarium.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11C;
import org.texelarium.app.session.RenderScale;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.util.Warnings;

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

  private final SideBySide sideBySide;
  private final Level level;
  private final Compositor compositor;

  private LevelBench(SideBySide sideBySide, Level level, Compositor compositor) {
    this.sideBySide = sideBySide;
    this.level = level;
    this.compositor = compositor;
  }

  public static List<BenchResult> run(
      SideBySide sideBySide, TextureCache textures, Warnings warnings, List<String> levels) {
    try (SceneResources spheres =
            new SceneResources(sideBySide.gpu(), textures, SceneReader.forBenchmark("spheres"));
        StockScene stock = StockScene.plain(sideBySide, spheres)) {
      return levels.stream()
          .map(
              name ->
                  compare(
                      sideBySide, textures, new SceneReader(warnings).open(name).level(), stock))
          .toList();
    }
  }

  private static BenchResult compare(
      SideBySide sideBySide, TextureCache textures, Level level, StockScene stock) {
    try (SceneResources scene = new SceneResources(sideBySide.gpu(), textures, level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      scene.prepare(List.of(Look.EMPTY));
      LevelBench bench = new LevelBench(sideBySide, level, compositor);
      CameraPath sway = CameraPath.swaying(level.tour().spawn().view());
      return sideBySide
          .run(
              "level-" + level.name(),
              "a stock floor and spheres",
              TARGET,
              time -> bench.draw(sway, time, sideBySide.size()),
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
                BenchResult.median(
                    IntStream.range(0, FRAMES_AT_A_PLACE)
                        .mapToObj(
                            frame ->
                                sideBySide.milliseconds(
                                    time -> draw(sway, time, sideBySide.size()), frame))
                        .toList()))
        .max()
        .orElseThrow();
  }

  /** The render scale that the window would settle at for the first view, on this machine. */
  private double settledScale(CameraPath sway) {
    RenderScale scale = new RenderScale(sideBySide.clock());
    for (int frame = 0; frame < SETTLING_FRAMES; frame++) {
      double time = frame * SideBySide.FRAME_SECONDS;
      scale.draw(sideBySide.size(), true, size -> draw(sway, time, size));
      GL11C.glFinish();
    }
    return scale.share();
  }

  private RenderTarget draw(CameraPath path, double time, FrameSize size) {
    sideBySide.gpu().renderer().postFrame();
    return compositor.draw(
        Frame.single(Look.EMPTY, path.at(time), size).at(time), RenderMode.COMPLETE);
  }
}
