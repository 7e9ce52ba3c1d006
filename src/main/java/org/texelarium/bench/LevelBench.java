package org.texelarium.bench;

import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11C;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.importer.BuiltIn;
import org.texelarium.importer.Scenes;
import org.texelarium.render.Gpu;
import org.texelarium.render.Overlays;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Warnings;
import org.texelarium.sandbox.RenderScale;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;

/**
 * Each level's first view as the window draws it while walking, beside a stock floor and twenty
 * spheres.
 */
public final class LevelBench {
  private static final double TARGET = 5;

  /** Enough for the render scale to settle. */
  private static final int SETTLING_FRAMES = 20;

  private LevelBench() {}

  public static List<Outcome> run(Duel duel, TextureCache textures, Warnings warnings) {
    try (SharedScene spheres =
            new SharedScene(duel.gpu(), textures, Scenes.forBenchmark("spheres"));
        StockScene stock = StockScene.plain(duel, spheres)) {
      return BuiltIn.levelsInOrder().stream()
          .map(name -> compare(duel, textures, new Scenes(warnings).open(name).level(), stock))
          .toList();
    }
  }

  private static Outcome compare(Duel duel, TextureCache textures, Level level, StockScene stock) {
    Gpu gpu = duel.gpu();
    try (SharedScene scene = new SharedScene(gpu, textures, level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
        RenderTarget window = RenderTarget.flat(gpu, duel.size(), Image.Format.RGBA8)) {
      scene.prepare(List.of(Look.EMPTY));
      CameraPath path = CameraPath.swaying(level.tour().spawn().view());
      Geometry picture = Overlays.cover(new Overlays(gpu).screen(), Region.of(duel.size()));
      RenderScale scale = new RenderScale(duel.clock());
      DoubleConsumer frame =
          time -> {
            gpu.renderer().postFrame();
            RenderTarget drawn =
                scale.draw(
                    duel.size(),
                    true,
                    size ->
                        compositor.draw(
                            Frame.single(Look.EMPTY, path.at(time), size).at(time),
                            Effort.COMPLETE));
            picture.getMaterial().setTexture("Picture", drawn.texture());
            gpu.aimFlat(window, Region.of(duel.size()));
            gpu.draw(picture);
            GL11C.glFinish();
          };
      IntStream.range(0, SETTLING_FRAMES)
          .forEach(number -> frame.accept(number * Duel.FRAME_SECONDS));
      return duel.run(
              "level-" + level.name(), "a stock floor and spheres", TARGET, frame, stock::draw)
          .with(Map.of("render_scale", scale.share()));
    }
  }
}
