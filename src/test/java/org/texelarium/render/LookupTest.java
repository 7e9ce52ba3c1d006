package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.ResamplingKernel;
import org.texelarium.image.RipMap;
import org.texelarium.mapping.Footprint;
import org.texelarium.mapping.ReferenceFilters;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.render.surface.Legend;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.MipKernel;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/**
 * Each filter and wrap mode on the GPU against plain Java, on noise, whose size is no power of two.
 */
class LookupTest {
  private static final int SIZE = 24;
  private static final Bitmap IMAGE = Fixtures.noise(45, 26, 9);

  /**
   * Magnified; shrunk a little; stretched along u; stretched on a slant; and past the last level.
   */
  private static final List<String> POSES =
      List.of(
          "uv.scale=0.131x0.173 uv.rotation=17 uv.offset=-0.0413x0.9",
          "uv.scale=1.713x2.31 uv.rotation=-31 uv.offset=-0.713x0.21",
          "uv.scale=3.917x0.83 uv.offset=-1.4137x0.0713",
          "uv.scale=0.913x9.71 uv.rotation=52 uv.offset=3.313x-2.71",
          "uv.scale=61.3x47.9 uv.rotation=3");

  @TempDir static Path folder;
  private static Level level;

  @BeforeAll
  static void stage() {
    level = Fixtures.open(Fixtures.png(folder.resolve("noise.png"), IMAGE)).level();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nearest", "bilinear", "mipmap", "trilinear", "ripmap", "anisotropic", "ewa"})
  void eachMinifyingFilterInTheShader(String filter) {
    for (String pose : POSES) {
      check("filter.sampler=shader filter.min=" + filter + " " + pose);
      check(
          "filter.sampler=shader wrap.u=mirror wrap.v=border wrap.border=#3080c0 filter.min="
              + filter
              + " "
              + pose);
    }
  }

  @ParameterizedTest
  @EnumSource(Wrap.class)
  void eachWrapModeAndMagnifyingFilterOnEachAxisWithBothSamplers(Wrap wrap) {
    for (String axis : List.of("wrap.u=", "wrap.v=")) {
      for (String filters :
          List.of(
              "shader filter.mag=nearest",
              "shader",
              "hardware filter.mag=nearest",
              "hardware",
              "hardware filter.mag=bicubic")) {
        for (String corner : List.of("-0.2013x-0.3071", "0.7931x0.6917", "-1.2113x1.7071")) {
          check(
              axis
                  + wrap.key()
                  + " wrap.border=#ff8000 uv.scale=0.4137x0.7113 uv.offset="
                  + corner
                  + " filter.sampler="
                  + filters);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mip.bias=1.3",
        "mip.bias=-0.8 filter.min=ewa",
        "mip.level=2",
        "mip.level=14",
        "mip.level=1 filter.min=nearest filter.mag=nearest",
        "mip.level=3 filter.mag=bicubic",
        "mip.kernel=lanczos",
        "mip.kernel=lanczos filter.min=ripmap",
        "filter.min=anisotropic filter.anisotropy=3",
        "filter.min=ewa filter.anisotropy=1"
      })
  void levelsCanBeBiasedForcedAndMadeAnotherWay(String settings) {
    POSES.forEach(pose -> check("filter.sampler=shader " + settings + " " + pose));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nearest",
        "bilinear",
        "mipmap",
        "trilinear",
        "trilinear mip.bias=1",
        "trilinear wrap.u=border wrap.v=mirror wrap.border=#3080c0",
        "trilinear filter.mag=bicubic"
      })
  void theHardwareAgreesWithTheShader(String filter) {
    for (String pose : POSES) {
      String settings = "filter.min=" + filter + " " + pose;
      assertThat(
              Pixels.worst(draw(look(settings)), draw(look(settings + " filter.sampler=shader"))))
          .as(settings)
          .isLessThanOrEqualTo(2);
    }
  }

  @Test
  void theReferenceIsTheMeanOverEachPixelsSquare() {
    // Whole texels to a pixel, so the mean is a box-filtered image.
    Bitmap drawn =
        TestGpu.picture(
            level,
            Frame.single(
                look(
                    "filter.min=reference filter.mag=nearest uv.scale="
                        + 32.0 / 45
                        + "x"
                        + 16.0 / 26),
                level.tour().view("flat").view(),
                new FrameSize(8, 4)));
    assertThat(
            Pixels.worst(
                drawn, Bitmap.of(Resampler.shrink(IMAGE.crop(0, 0, 32, 16), 8, 4, MipFilter.BOX))))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void theMipLevelIsSteppedForTheNearestLevelAndContinuousForTwo() {
    // 2^1.25 texels to a pixel.
    String pose =
        "show=mip-level tonemap=filmic uv.scale=" + Math.pow(2, 1.25) * SIZE / 45 + "x0.1";
    assertThat(
            Pixels.distance(
                draw(look(pose + " filter.min=mipmap")).argb(5, 5), Legend.PALETTE.get(1).packed()))
        .isLessThanOrEqualTo(1);
    assertThat(
            Pixels.distance(
                draw(look(pose)).argb(5, 5),
                Legend.PALETTE.get(1).mix(Legend.PALETTE.get(2), 0.25).packed()))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void theFootprintViewShowsTheStretchAndItsDirection() {
    // Four times as long in u as in v; the glyph is centred on (10, 10).
    Bitmap drawn = draw(look("show=footprint uv.scale=" + 4.0 * 26 / 45 + "x1"));
    assertThat(Pixels.distance(drawn.argb(10, 15), Legend.PALETTE.get(2).packed()))
        .isLessThanOrEqualTo(1);
    assertThat(Pixels.distance(drawn.argb(15, 10), Legend.PALETTE.get(2).times(0.2).packed()))
        .isLessThanOrEqualTo(1);
  }

  private static void check(String settings) {
    Look look = look(settings);
    MipFilter filter =
        new MipFilter(
            look.get(Settings.MIP_KERNEL) == MipKernel.BOX
                ? ResamplingKernel.BOX
                : ResamplingKernel.LANCZOS,
            true,
            true);
    WrappedTexture texels =
        new WrappedTexture(
            look.get(Settings.FILTER_MIN) == MinFilter.RIPMAP
                ? RipMap.of(IMAGE, filter)
                : MipChain.of(IMAGE, filter),
            look);
    double angle = Math.toRadians(look.get(Settings.UV_ROTATION));
    Vec2 perX =
        new Vec2(Math.cos(angle), Math.sin(angle)).times(look.get(Settings.UV_SCALE).x() / SIZE);
    Vec2 perY =
        new Vec2(-Math.sin(angle), Math.cos(angle)).times(look.get(Settings.UV_SCALE).y() / SIZE);
    Bitmap expected =
        Fixtures.image(
            SIZE,
            SIZE,
            (x, y) ->
                ReferenceFilters.read(
                        texels,
                        new Footprint(
                            look.get(Settings.UV_OFFSET)
                                .plus(perX.times(x + 0.5))
                                .plus(perY.times(y + 0.5)),
                            perX,
                            perY))
                    .colour()
                    .packed());
    byte[] drawn = draw(look).bytes();
    for (int i = 0; i < drawn.length; i++) {
      int wanted = expected.bytes()[i] & 0xff;
      // Drivers decode sRGB to about a thousandth. Where bicubic's negative lobes cancel bright
      // texels almost to black, that much is three codes.
      int tolerance = look.get(Settings.FILTER_MAG) == MagFilter.BICUBIC && wanted < 24 ? 3 : 2;
      if (Math.abs((drawn[i] & 0xff) - wanted) > tolerance) {
        Assertions.fail(settings + ": byte " + i + " is " + (drawn[i] & 0xff) + ", not " + wanted);
      }
    }
  }

  private static Look look(String settings) {
    return level.tour().view("flat").settings().then(Look.parse(settings.split(" ", -1)));
  }

  private static Bitmap draw(Look look) {
    return TestGpu.picture(
        level, Frame.single(look, level.tour().view("flat").view(), new FrameSize(SIZE, SIZE)));
  }
}
