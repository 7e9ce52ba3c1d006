package org.texelarium.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.RipMap;
import org.texelarium.math.Vec2;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;
import org.texelarium.testing.Fixtures;

/** The plain Java filters against answers that can be worked by hand. */
class ReferenceFiltersTest {
  @Test
  void wrapModesContinueARowOfThree() {
    Map.of(
            Wrap.REPEAT,
            List.of(2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0),
            Wrap.MIRROR,
            List.of(2, 2, 1, 0, 0, 1, 2, 2, 1, 0, 0),
            Wrap.CLAMP,
            List.of(0, 0, 0, 0, 0, 1, 2, 2, 2, 2, 2),
            Wrap.BORDER,
            List.of(-1, -1, -1, -1, 0, 1, 2, -1, -1, -1, -1))
        .forEach(
            (mode, expected) ->
                assertThat(
                        IntStream.rangeClosed(-4, 6)
                            .map(index -> WrappedTexture.wrap(index, 3, mode)))
                    .as("%s", mode)
                    .isEqualTo(expected));
  }

  @Test
  void bilinearAndTrilinearHaveTheTextbooksWeightsAndCosts() {
    Vec2 uv = new Vec2(2.75 / 16, 4 / 16.0);
    FilterResult bilinear = read(new Footprint(uv, new Vec2(0.01, 0), new Vec2(0, 0.01)));
    assertThat(bilinear.taps())
        .extracting(tap -> tap.x() + "," + tap.y() + "=" + tap.weight())
        .containsExactly("2,3=0.375", "3,3=0.125", "2,4=0.375", "3,4=0.125");
    assertThat(bilinear.cost()).isEqualTo("4 reads, 3 lerps");
    // The longer column is (3, 4) texels.
    FilterResult trilinear =
        read(new Footprint(uv, new Vec2(1 / 16.0, 0), new Vec2(3 / 16.0, 4 / 16.0)));
    assertThat(trilinear.level()).isCloseTo(2.321928, within(1e-6));
    assertThat(
            trilinear.taps().stream()
                .filter(tap -> tap.mip().across() == 3)
                .mapToDouble(FilterResult.Tap::weight)
                .sum())
        .isCloseTo(0.321928, within(1e-6));
    assertThat(trilinear.cost()).isEqualTo("8 reads, 7 lerps");
  }

  @Test
  void bicubicMidwayIsMinusOneNineNineMinusOneSixteenths() {
    FilterResult reading =
        read(
            new Footprint(new Vec2(3 / 16.0, 4.5 / 16), Vec2.ZERO, Vec2.ZERO),
            "filter.mag=bicubic");
    assertThat(reading.taps().stream().filter(tap -> tap.y() == 4).map(tap -> 16 * tap.weight()))
        .containsExactly(-1.0, 9.0, 9.0, -1.0);
  }

  @Property(seed = "6", tries = 300)
  void everyFilterSumsToOneAndIsCentredOnItsPoint(
      @ForAll MinFilter min, @ForAll MagFilter mag, @ForAll long seed) {
    Random random = new Random(seed);
    double reach = Math.pow(2, random.nextDouble(-7, 3));
    Supplier<Vec2> step = () -> new Vec2(random.nextGaussian(), random.nextGaussian()).times(reach);
    Footprint footprint =
        new Footprint(
            new Vec2(random.nextGaussian(), random.nextGaussian()), step.get(), step.get());
    FilterResult reading = read(footprint, "filter.min=" + min.key(), "filter.mag=" + mag.key());
    assertThat(reading.taps().stream().mapToDouble(FilterResult.Tap::weight).sum())
        .isCloseTo(1, within(1e-9));
    double texel =
        reading.taps().stream()
            .mapToDouble(tap -> Math.pow(2, tap.mip().across()) / 16)
            .max()
            .orElseThrow();
    double centre =
        reading.taps().stream()
            .mapToDouble(
                tap -> tap.weight() * (tap.x() + 0.5) * Math.pow(2, tap.mip().across()) / 16)
            .sum();
    double slack =
        reading.method().equals("nearest") ? 0.5 : reading.method().equals("EWA") ? 0.25 : 1e-9;
    assertThat(centre).isCloseTo(footprint.uv().x(), within(slack * texel));
  }

  @Property(seed = "7")
  void theEllipseIsTheLongestAndShortestImageOfAUnitStep(@ForAll long seed) {
    Random random = new Random(seed);
    Footprint footprint =
        new Footprint(
            Vec2.ZERO,
            new Vec2(random.nextGaussian(), random.nextGaussian()),
            new Vec2(random.nextGaussian(), random.nextGaussian()));
    Vec2 size = new Vec2(8, 3);
    List<Vec2> circle =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    footprint
                        .dUvDx()
                        .times(Math.cos(i * Math.PI / 20_000))
                        .plus(footprint.dUvDy().times(Math.sin(i * Math.PI / 20_000)))
                        .times(size))
            .toList();
    Vec2 longest = Collections.max(circle, Comparator.comparingDouble(Vec2::length));
    Footprint.Ellipse ellipse = footprint.ellipse(size);
    assertThat(ellipse.major()).isCloseTo(longest.length(), within(1e-4));
    assertThat(ellipse.minor())
        .isCloseTo(
            Collections.min(circle, Comparator.comparingDouble(Vec2::length)).length(),
            within(1e-3));
    assertThat(ellipse.direction().cross(longest) / longest.length()).isCloseTo(0, within(1e-3));
  }

  private static FilterResult read(Footprint footprint, String... settings) {
    Look look = Look.parse(settings);
    Bitmap image = Fixtures.noise(16, 16, 1);
    return ReferenceFilters.read(
        new WrappedTexture(
            look.get(Settings.FILTER_MIN) == MinFilter.RIPMAP
                ? RipMap.of(image, MipFilter.BOX)
                : MipChain.of(image, MipFilter.BOX),
            look),
        footprint);
  }
}
