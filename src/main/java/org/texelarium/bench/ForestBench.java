package org.texelarium.bench;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.Vec3;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.util.Background;
import org.texelarium.util.Warnings;

/**
 * The level {@code forest} from its overlook, with a million trees beside ten thousand. Only the
 * nearest few thousand of either are drawn one by one; the rest are painted on the ground.
 */
public final class ForestBench {
  private static final double TARGET = 3;

  private ForestBench() {}

  public static BenchResult run(SideBySide sideBySide, TextureCache textures, Warnings warnings) {
    double start = sideBySide.clock().seconds();
    Level level = new SceneReader(warnings).open("forest").level();
    Look million = Look.EMPTY.with(Settings.FOREST_TREES, Settings.MOST_TREES);
    try (SceneResources scene = new SceneResources(sideBySide.gpu(), textures, level);
        Compositor large = new Compositor(scene, Compositor.Output.SRGB_BYTES);
        Compositor small = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      Background.await(scene.load(List.of(million)));
      double ready = sideBySide.clock().seconds() - start;
      View view = level.tour().view("overlook").view();
      BenchResult result =
          sideBySide.run(
              "forest",
              "10,000 trees",
              TARGET,
              frames(large, million, view, sideBySide),
              frames(small, Look.EMPTY.with(Settings.FOREST_TREES, 10_000), view, sideBySide));
      return result.with(
          Map.of(
              "ready_seconds",
              ready,
              "impostors",
              (double) large.drawStats(0).impostors(),
              "meshes",
              (double) large.drawStats(0).meshes(),
              "their_meshes",
              (double) small.drawStats(0).meshes(),
              "their_impostors",
              (double) small.drawStats(0).impostors()));
    }
  }

  /** The camera turns a little, or the cached picture would be reused. */
  private static DoubleConsumer frames(
      Compositor compositor, Look look, View view, SideBySide sideBySide) {
    return time ->
        compositor.draw(
            Frame.single(
                look,
                new View(
                    view.position(),
                    view.position().plus(view.direction().turned(Vec3.Y, time)),
                    view.fov()),
                sideBySide.size()),
            RenderMode.COMPLETE);
  }
}
