package org.texelarium.doctor;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.texelarium.gl.Capabilities;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.ResamplingKernel;
import org.texelarium.image.RipMap;
import org.texelarium.mapping.Footprint;
import org.texelarium.mapping.ReferenceFilters;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.Settings;

/** Texture filters and wrap modes. */
final class FilterChecks {
  private static final int TEXELS = 64;

  /** A footprint that is stretched on a slant, which tells all minifying filters apart. */
  private static final String SLANTED = " uv.scale=1.213x6.71 uv.rotation=52 uv.offset=0.313x-0.71";

  private static final String MAGNIFIED = " uv.scale=0.3137 uv.offset=-0.1513x0.8471";

  /**
   * Square, and 2^1.4 texels wide. A sampler may only estimate the level of any other shape, and
   * may hurry the blend near a whole level.
   */
  private static final String MINIFIED = " uv.scale=2.639 uv.offset=0.0137";

  private FilterChecks() {}

  /** Each filter in GLSL, against the CPU's. */
  static Finding shaderFilters(TestScenes scenes) {
    ToDoubleFunction<String> error = errorOnNoise(scenes);
    return Finding.worstOf(
        "mean error against the CPU",
        List.of(
            "filter.min=nearest",
            "filter.min=trilinear",
            "filter.min=ripmap",
            "filter.min=anisotropic",
            "filter.min=ewa",
            "filter.mag=bicubic"),
        filter ->
            error.applyAsDouble(
                "filter.sampler=shader "
                    + filter
                    + (filter.contains(".mag") ? MAGNIFIED : SLANTED)),
        0.004);
  }

  /** The sampler's filters, its wrap modes and its decoding of sRGB, against the CPU's. */
  static Finding hardwareFilters(TestScenes scenes) {
    ToDoubleFunction<String> error = errorOnNoise(scenes);
    return Finding.worstOf(
        "mean error against the CPU",
        List.of(
            "filter.min=bilinear",
            "filter.min=mipmap",
            "filter.min=trilinear",
            "filter.mag=nearest",
            "wrap.u=mirror",
            "wrap.u=clamp",
            "wrap.v=border"),
        mode ->
            error.applyAsDouble(
                mode + " wrap.border=#ff8000" + (mode.contains(".min") ? MINIFIED : MAGNIFIED)),
        0.02);
  }

  /**
   * A pixel covers eight texels along u and half of one along v. Red stripes that run along u must
   * stay, which trilinear filtering blurs away; green ones across it must average out.
   */
  static Finding anisotropy(TestScenes scenes) {
    scenes.write(
        "stripes.png",
        TestScenes.image(TEXELS, TEXELS, (x, y) -> y / 4 % 2 * 0xff0000 + x % 2 * 0xff00));
    FloatImage drawn =
        scenes.radiance(
            scenes.level("materials.test.maps.colour = 'stripes.png'\n" + TestScenes.PANEL),
            TestScenes.FRONT,
            "shading=unlit filter.min=anisotropic uv.scale=8x0.5 uv.offset=0.008x0");
    // A stripe is eight pixels high; drivers differ in how they soften its edges.
    double error =
        TestScenes.worst(
            (x, y) ->
                Math.max(
                    y % 8 == 3 || y % 8 == 4 ? Math.abs(drawn.get(x, y, 0) - (y >> 3) % 2) : 0,
                    Math.abs(drawn.get(x, y, 1) - 0.5)));
    Capabilities driver = scenes.gpu().capabilities();
    return Finding.within("error on stripes at 16 to 1", error, 0.2)
        .noting(
            driver
                .anisotropyObstacle(Look.EMPTY.get(Settings.FILTER_ANISOTROPY))
                .map(cause -> "the shader does it, since " + cause)
                .orElse("the sampler does it"));
  }

  /** For some settings, the mean distance of a picture of noise from the CPU's. */
  private static ToDoubleFunction<String> errorOnNoise(TestScenes scenes) {
    Random random = new Random(1);
    Bitmap noise = TestScenes.image(TEXELS, TEXELS, (x, y) -> random.nextInt(1 << 24));
    scenes.write("noise.png", noise);
    Level level = scenes.level("materials.test.maps.colour = 'noise.png'\n" + TestScenes.PANEL);
    return settings -> {
      Look look = TestScenes.look(settings);
      MipFilter box = new MipFilter(ResamplingKernel.BOX, true, true);
      WrappedTexture texels =
          new WrappedTexture(
              look.get(Settings.FILTER_MIN) == MinFilter.RIPMAP
                  ? RipMap.of(noise, box)
                  : MipChain.of(noise, box),
              look);
      double angle = Math.toRadians(look.get(Settings.UV_ROTATION));
      Vec2 step = look.get(Settings.UV_SCALE).times(1.0 / TestScenes.SIDE);
      Vec2 dUvDx = new Vec2(Math.cos(angle), Math.sin(angle)).times(step.x());
      Vec2 dUvDy = new Vec2(-Math.sin(angle), Math.cos(angle)).times(step.y());
      FloatImage drawn = scenes.radiance(level, TestScenes.FRONT, "shading=unlit " + settings);
      return TestScenes.mean(
          (x, y) -> {
            Vec2 uv =
                look.get(Settings.UV_OFFSET).plus(dUvDx.times(x + 0.5)).plus(dUvDy.times(y + 0.5));
            return TestScenes.distance(
                drawn.colour(x, y),
                ReferenceFilters.read(texels, new Footprint(uv, dUvDx, dUvDy)).colour());
          });
    };
  }
}
