package org.texelarium.bench;

import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.image.Bitmap;
import org.texelarium.importer.Scenes;
import org.texelarium.render.Gpu;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;

/** Our shadow maps beside jME's {@code DirectionalLightShadowRenderer}. */
public final class ShadowBench {
  private static final double TARGET = 0.5;

  /** A shadow leaves about a third of the light, so this is the middle of its edge. */
  private static final double DARKER = 0.65;

  private ShadowBench() {}

  public static Outcome run(Duel duel, TextureCache textures) {
    return run(duel, textures, Look.EMPTY);
  }

  /** {@code look} is laid over our side. */
  static Outcome run(Duel duel, TextureCache textures, Look look) {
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
      Bitmap theirsBare = stock.picture(0);
      Bitmap ambient = stock.pictureWithoutSun();
      stock.port().addProcessor(shadows);
      Outcome outcome =
          duel.run(
              "shadows",
              "DirectionalLightShadowRenderer",
              TARGET,
              time -> draw(compositor, look, level, duel, time),
              stock::draw);
      Bitmap ours = draw(compositor, look, level, duel, 0).readBitmap(duel.gpu());
      Bitmap oursBare =
          draw(compositor, look.with(Settings.SHADOWS, Shadows.NONE), level, duel, 0)
              .readBitmap(duel.gpu());
      Bitmap theirs = stock.picture(0);
      // The stock renderer also darkens the sides that the sun does not reach anyway.
      BitSet sunlit = darker(ambient, theirsBare);
      Map<String, Double> details = new HashMap<>(Duel.difference(ours, theirs, 1));
      details.put(
          "shadow_overlap", overlap(darker(ours, oursBare), darker(theirs, theirsBare), sunlit));
      return outcome.with(details);
    }
  }

  /** The pixels of a picture that have clearly less light than in another. */
  private static BitSet darker(Bitmap picture, Bitmap other) {
    BitSet darker = new BitSet();
    for (int i = 0; i < picture.width() * picture.height(); i++) {
      int x = i % picture.width();
      int y = i / picture.width();
      darker.set(i, picture.colour(x, y).brightest() < DARKER * other.colour(x, y).brightest());
    }
    return darker;
  }

  /** Intersection over union, within some pixels; 0 where neither has any. */
  private static double overlap(BitSet first, BitSet second, BitSet within) {
    double both = within.stream().filter(i -> first.get(i) && second.get(i)).count();
    return both / Math.max(1, within.stream().filter(i -> first.get(i) || second.get(i)).count());
  }

  private static RenderTarget draw(
      Compositor compositor, Look look, Level level, Duel duel, double time) {
    return compositor.draw(
        Frame.single(look, level.tour().spawn().view(), duel.size()).at(time), Effort.COMPLETE);
  }
}
