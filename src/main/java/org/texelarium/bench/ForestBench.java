package org.texelarium.bench;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.geometry.Vec3;
import org.texelarium.importer.Scenes;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Background;
import org.texelarium.report.Warnings;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/**
 * The level {@code forest} from its overlook, with a million trees beside ten thousand. Only the
 * nearest few thousand of either are drawn one by one; the rest are painted on the ground.
 */
public final class ForestBench {
  private static final double TARGET = 3;

  private ForestBench() {}

  public static Outcome run(Duel duel, TextureCache textures, Warnings warnings) {
    double start = duel.clock().seconds();
    Level level = new Scenes(warnings).open("forest").level();
    Look million = Look.EMPTY.with(Settings.FOREST_TREES, Settings.MOST_TREES);
    try (SharedScene scene = new SharedScene(duel.gpu(), textures, level);
        Compositor large = new Compositor(scene, Compositor.Output.SRGB_BYTES);
        Compositor small = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      Background.await(scene.load(List.of(million)));
      double ready = duel.clock().seconds() - start;
      View view = level.tour().view("overlook").view();
      Outcome outcome =
          duel.run(
              "forest",
              "10,000 trees",
              TARGET,
              frames(large, million, view, duel),
              frames(small, Look.EMPTY.with(Settings.FOREST_TREES, 10_000), view, duel));
      return outcome.with(
          Map.of(
              "ready_seconds",
              ready,
              "impostors",
              (double) large.census(0).impostors(),
              "meshes",
              (double) large.census(0).meshes(),
              "their_meshes",
              (double) small.census(0).meshes(),
              "their_impostors",
              (double) small.census(0).impostors()));
    }
  }

  /** The camera turns a little, or the picture would be kept. */
  private static DoubleConsumer frames(Compositor compositor, Look look, View view, Duel duel) {
    return time ->
        compositor.draw(
            Frame.single(
                look,
                new View(
                    view.position(),
                    view.position().plus(view.direction().turned(Vec3.Y, time)),
                    view.fov()),
                duel.size()),
            Effort.COMPLETE);
  }
}
