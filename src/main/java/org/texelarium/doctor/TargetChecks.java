package org.texelarium.doctor;

import java.util.List;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.settings.Numbers;

/** Render targets: their range and precision, and their samples. */
final class TargetChecks {
  private static final double EDGE_DEGREES = 7;

  private TargetChecks() {}

  /** Light far outside 0 to 1, in full floats that are blended, and in the window's half floats. */
  static Finding floatTargets(TestScenes scenes) {
    return Finding.worstOf(
        "relative error",
        List.of("1000.25", "0.0003"),
        strength -> {
          double radiance = Numbers.parse(strength);
          Level level =
              scenes.level(
                  "materials.test = { colour = '#000000', emission = '#ffffff', emission_strength = "
                      + strength
                      + " }\n"
                      + TestScenes.PANEL.replace("[2, 2, 0]", "[4, 4, 0]").replace("-1", "-2"));
          FloatImage full = scenes.radiance(level, TestScenes.FRONT, "shading=lambert samples=4");
          // This exposure brings it to 0.5, which is 188 in sRGB.
          Frame exposed =
              TestScenes.frame(
                  TestScenes.FRONT,
                  "shading=lambert exposure="
                      + Numbers.format(Math.log(0.5 / radiance) / Math.log(2)));
          Bitmap half =
              scenes.with(
                  level,
                  Compositor.Output.SRGB_BYTES,
                  compositor ->
                      compositor.draw(exposed, RenderMode.COMPLETE).readBitmap(scenes.gpu()));
          return TestScenes.worst(
              (x, y) ->
                  Math.max(
                      Math.abs(full.get(x, y, 0) / radiance - 1),
                      Math.abs(half.colour(x, y).r() / 0.5 - 1)));
        },
        0.02);
  }

  /**
   * The pixels that a slanted edge halves, against the share of each that lies below it. One sample
   * is off by a quarter on average, and four by a sixteenth.
   */
  static Finding multisampling(TestScenes scenes) {
    Level level =
        scenes.level(
            """
            materials.test.colour = "#ffffff"
            [[objects]]
            name = "below"
            shape = "panel"
            size = [4, 4, 0]
            rotation = [0, 0, %s]
            material = "test"
            """
                .formatted(180 + EDGE_DEGREES));
    FloatImage drawn = scenes.radiance(level, TestScenes.FRONT, "shading=unlit antialias=msaa");
    double slope = Math.tan(Math.toRadians(EDGE_DEGREES));
    TestScenes.PerPixel covered =
        (x, y) ->
            Math.max(
                0,
                Math.min(
                    1,
                    0.5
                        + (slope * TestScenes.metres(x) - TestScenes.metres(y))
                            * TestScenes.SIDE
                            / 2));
    // The edge crosses one pixel of each column, and all other pixels must be exact.
    double error =
        TestScenes.SIDE
            * TestScenes.mean((x, y) -> Math.abs(drawn.get(x, y, 0) - covered.at(x, y)));
    return Finding.within("mean error in an edge's coverage", error, 0.15);
  }

  /** A driver may dither the samples that an alpha covers, so only their mean is fixed. */
  static Finding alphaToCoverage(TestScenes scenes) {
    return Finding.worstOf(
        "error in the share covered",
        List.of("0.25", "0.5", "0.75"),
        opacity -> {
          FloatImage drawn =
              scenes.radiance(
                  scenes.level("materials.test.opacity = " + opacity + "\n" + TestScenes.PANEL),
                  TestScenes.FRONT,
                  "shading=unlit alpha=coverage");
          return Math.abs(TestScenes.mean((x, y) -> drawn.get(x, y, 0)) - Numbers.parse(opacity));
        },
        0.07);
  }
}
