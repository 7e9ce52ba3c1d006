package org.texelarium.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class MetricsTest {
  @Test
  @EnabledIfSystemProperty(named = "conformance.dir", matches = ".+")
  void flipGivesThePublishedFiguresAndMap() {
    Path folder = Path.of(System.getProperty("conformance.dir"), "flip");
    ErrorMap errors =
        Flip.of(
            Fixtures.readPng(folder.resolve("tree-ref.png")),
            Fixtures.readPng(folder.resolve("tree-test.png")));

    assertThat(errors.mean()).isCloseTo(0.133285, within(0.00005));
    assertThat(errors.max()).isCloseTo(0.983044, within(0.0005));
    // Our nine stops only approach the published colour map.
    assertThat(
            Pixels.shareDiffering(
                errors.heatMap(), Fixtures.readPng(folder.resolve("tree-comparison-cli.png")), 12))
        .isLessThan(0.001);
  }

  /**
   * Plain fields have no features, so the error is the colour term alone. Green is L*a*b* (87.74,
   * −86.18, 83.18) and blue (32.30, 79.19, −107.86).
   */
  @ParameterizedTest
  @CsvSource({
    "0x000000, 0xffffff, 100",
    "0x000000, 0x777777, 50.03",
    "0x777777, 0x808080, 3.55",
    "0x404040, 0x404040, 0"
  })
  void twoGreysDifferByTheirLightness(int first, int second, double lightness) {
    double largest =
        Math.pow(
            87.74
                - 32.30
                + Math.hypot(0.8774 * 86.18 + 0.3230 * 79.19, 0.8774 * 83.18 + 0.3230 * 107.86),
            0.7);
    double share = Math.pow(lightness, 0.7) / largest;

    assertThat(Flip.of(plain(first), plain(second)).mean())
        .isCloseTo(
            share < 0.4 ? 0.95 * share / 0.4 : 0.95 + 0.05 * (share - 0.4) / 0.6, within(0.001));
  }

  @Test
  void greenAgainstBlueIsTheLargestError() {
    assertThat(Flip.of(plain(0x00ff00), plain(0x0000ff)).mean()).isCloseTo(1, within(1e-4));
  }

  @Test
  void flipIsTheSameEitherWayRoundAndOnItsSide() {
    Bitmap a = Fixtures.noise(23, 150, 1);
    Bitmap b = Fixtures.noise(23, 150, 2);
    ErrorMap upright = Flip.of(a, b);
    ErrorMap turned =
        Flip.of(
            Fixtures.image(150, 23, (x, y) -> b.argb(y, x)),
            Fixtures.image(150, 23, (x, y) -> a.argb(y, x)));

    assertThat(upright.mean()).isBetween(0.1, 0.9);
    for (int i = 0; i < 23 * 150; i++) {
      assertThat(turned.at(i / 23, i % 23)).isCloseTo(upright.at(i % 23, i / 23), within(1e-3f));
    }
  }

  @Test
  void aFinePatternIsLostFromFurtherAway() {
    Bitmap stripes = Fixtures.image(64, 64, (x, y) -> (x + y) % 2 * 0xffffff);

    assertThat(Flip.of(plain(0xbcbcbc, 64), stripes, 10).mean()).isGreaterThan(0.9);
    assertThat(Flip.of(plain(0xbcbcbc, 64), stripes, 200).at(32, 32)).isLessThan(0.05f);
  }

  @Test
  void psnrIsThatOfTheMeanSquareError() {
    assertThat(SignalMetrics.psnr(plain(0x646464), plain(0x6e6464)))
        .isCloseTo(10 * Math.log10(3 * 255 * 255 / 100.0), within(1e-4));
    assertThat(SignalMetrics.psnr(plain(7), plain(7))).isInfinite().isPositive();
  }

  @Test
  void flickerIsChangeBeyondTheReferences() {
    assertThat(
            SignalMetrics.flicker(
                plain(0x101010), plain(0x141414), plain(0x505050), plain(0x464646)))
        .isCloseTo(6 / 255.0, within(1e-6));
    assertThat(
            SignalMetrics.flicker(
                plain(0x101010), plain(0x303030), plain(0x505050), plain(0x464646)))
        .isZero();
  }

  private static Bitmap plain(int rgb) {
    return plain(rgb, 3);
  }

  private static Bitmap plain(int rgb, int side) {
    return Fixtures.image(side, side, (x, y) -> rgb);
  }
}
