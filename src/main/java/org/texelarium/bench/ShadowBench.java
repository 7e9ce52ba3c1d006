package org.texelarium.bench;

import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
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

  public static BenchResult run(SideBySide sideBySide, TextureCache textures) {
    return run(sideBySide, textures, Look.EMPTY);
  }

  /** {@code look} is applied to our side. */
  static BenchResult run(SideBySide sideBySide, TextureCache textures, Look look) {
    Level level = SceneReader.forBenchmark("spheres");
    try (SceneResources scene = new SceneResources(sideBySide.gpu(), textures, level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
        StockScene stock = StockScene.plain(sideBySide, scene)) {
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
      BenchResult result =
          sideBySide.run(
              "shadows",
              "DirectionalLightShadowRenderer",
              TARGET,
              time -> draw(compositor, look, level, sideBySide, time),
              stock::draw);
      Bitmap ours = draw(compositor, look, level, sideBySide, 0).readBitmap(sideBySide.gpu());
      Bitmap oursBare =
          draw(compositor, look.with(Settings.SHADOWS, Shadows.NONE), level, sideBySide, 0)
              .readBitmap(sideBySide.gpu());
      Bitmap theirs = stock.picture(0);
      // The stock renderer also darkens the sides that the sun does not reach anyway.
      BitSet sunlit = darker(ambient, theirsBare);
      Map<String, Double> details = new HashMap<>(SideBySide.difference(ours, theirs, 1));
      details.put(
          "shadow_overlap", overlap(darker(ours, oursBare), darker(theirs, theirsBare), sunlit));
      return result.with(details);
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
      Compositor compositor, Look look, Level level, SideBySide sideBySide, double time) {
    return compositor.draw(
        Frame.single(look, level.tour().spawn().view(), sideBySide.size()).at(time),
        RenderMode.COMPLETE);
  }
}
