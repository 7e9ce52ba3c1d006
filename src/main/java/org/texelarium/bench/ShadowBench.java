package org.texelarium.bench;

import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.importer.Scenes;
import org.texelarium.render.Gpu;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Our shadow maps beside jME's {@code DirectionalLightShadowRenderer}. */
public final class ShadowBench {
  private static final double TARGET = 0.5;

  private ShadowBench() {}

  public static Outcome run(Duel duel, TextureCache textures) {
    Level level = Scenes.forBenchmark("spheres");
    try (SharedScene scene = new SharedScene(duel.gpu(), textures, level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
        StockScene stock = StockScene.plain(duel, scene)) {
      DirectionalLightShadowRenderer shadows =
          new DirectionalLightShadowRenderer(
              Gpu.newAssetManager(),
              level.settings().get(Settings.SHADOWS_SIZE),
              level.settings().get(Settings.SHADOWS_CASCADES));
      shadows.setLight(stock.sun());
      shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
      stock.port().addProcessor(shadows);
      return duel.run(
              "shadows",
              "DirectionalLightShadowRenderer",
              TARGET,
              time -> draw(compositor, level, duel, time),
              stock::draw)
          .with(
              Duel.difference(
                  draw(compositor, level, duel, 0).readBitmap(duel.gpu()), stock.picture(0), 1));
    }
  }

  private static RenderTarget draw(Compositor compositor, Level level, Duel duel, double time) {
    return compositor.draw(
        Frame.single(Look.EMPTY, level.tour().spawn().view(), duel.size()).at(time),
        Effort.COMPLETE);
  }
}
