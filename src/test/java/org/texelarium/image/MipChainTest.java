package org.texelarium.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class MipChainTest {
  @Test
  void everyByteSurvivesLinearLight() {
    for (int code = 0; code < 256; code++) {
      assertThat(Srgb.toByte(Srgb.fromByte(code))).isEqualTo(code);
    }
  }

  @Property(seed = "1", tries = 500)
  void encodingFollowsTheStandard(@ForAll @IntRange(max = 1_000_000) int millionths) {
    double linear = millionths / 1e6;
    double exact =
        255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    assertThat((double) Srgb.toByte((float) linear)).isCloseTo(exact, within(0.501));
  }

  @Test
  void blackAndWhiteAverageToHalfTheLightNotHalfTheCode() {
    MipChain chain =
        MipChain.of(Fixtures.image(2, 2, (x, y) -> x == y ? 0xffffff : 0), MipFilter.BOX);
    assertThat(chain.levels().get(1).argb(0, 0)).isEqualTo(0xffbcbcbc);
  }

  @Test
  void anOddTexelIsSharedByArea() {
    // Five into two: the middle texel is half in each, so it is a fifth of both.
    FloatImage half =
        Resampler.shrink(
            Fixtures.image(5, 1, (x, y) -> x == 2 ? 0xffffff : 0), 2, 1, MipFilter.BOX);
    assertThat(new float[] {half.get(0, 0, 0), half.get(1, 0, 0)})
        .containsExactly(new float[] {0.2f, 0.2f}, within(1e-6f));
  }

  @Test
  void lanczosPassesWhatASmallerImageCanHoldAndStopsWhatItCannot() {
    // Halving 64 texels leaves room for 16 cycles. A box's response to k cycles is cos(π k / 64).
    assertThat(gain(8, ResamplingKernel.BOX)).isCloseTo(Math.cos(Math.PI * 8 / 64), within(1e-4));
    assertThat(gain(24, ResamplingKernel.BOX)).isCloseTo(Math.cos(Math.PI * 24 / 64), within(1e-4));
    assertThat(gain(8, ResamplingKernel.LANCZOS)).isCloseTo(1, within(0.02));
    assertThat(gain(24, ResamplingKernel.LANCZOS)).isLessThan(0.02);
  }

  @Test
  void lanczosReadsRoundTheEdgeOnlyOfAnImageThatTiles() {
    Bitmap image = Fixtures.image(16, 1, (x, y) -> x == 15 ? 0xffffff : 0);
    assertThat(
            Resampler.shrink(image, 8, 1, new MipFilter(ResamplingKernel.LANCZOS, true, true))
                .get(0, 0, 0))
        .isGreaterThan(0.1f);
    assertThat(
            Resampler.shrink(image, 8, 1, new MipFilter(ResamplingKernel.LANCZOS, false, true))
                .get(0, 0, 0))
        .isZero();
  }

  @Test
  void aRipMapHalvesEachAxisAloneAndTakesFourTimesTheMemory() {
    Bitmap stripes = Fixtures.image(16, 8, (x, y) -> x % 2 * 0xffffff);
    RipMap ripMap = RipMap.of(stripes, MipFilter.BOX);
    assertThat(ripMap.columns()).hasSize(5).allMatch(column -> column.size() == 4);
    assertThat(Pixels.worst(ripMap.level(0, 3), stripes.crop(0, 0, 16, 1))).isZero();
    assertThat(Pixels.worst(ripMap.level(1, 0), Fixtures.image(8, 8, (x, y) -> 0xbcbcbc))).isZero();
    assertThat(ripMap.atlas().bytes()).hasSize(4 * stripes.bytes().length);
    assertThat(
            (double) MipChain.of(new Bitmap(256, 256), MipFilter.BOX).byteCount() / (4 * 256 * 256))
        .isCloseTo(4.0 / 3, within(1e-4));
  }

  @Test
  void aVolumesLevelsAverageAlongAllThreeAxes() {
    VolumeImage volume = VolumeImage.of(4, (x, y, z) -> new Rgb((float) x, (float) y, (float) z));
    Rgb corner = volume.levels().get(1).colour(1, 2);
    assertThat(new float[] {corner.r(), corner.g(), corner.b()})
        .containsExactly(new float[] {0.75f, 0.25f, 0.75f}, within(0.005f));
  }

  /** The amplitude that is left of a wave of so many cycles in 64 texels after halving. */
  private static double gain(int cycles, ResamplingKernel kernel) {
    FloatImage wave = new FloatImage(64, 1);
    IntStream.range(0, 64)
        .forEach(x -> wave.floats()[4 * x] = (float) Math.sin(2 * Math.PI * cycles * x / 64));
    FloatImage half = Resampler.shrink(wave, 32, 1, new MipFilter(kernel, true, true));
    return Math.sqrt(
        2
            * IntStream.range(0, 32)
                .mapToDouble(x -> Math.pow(half.get(x, 0, 0), 2))
                .average()
                .orElseThrow());
  }

  @Property(seed = "2")
  void anySizeEndsInItsMeanColour(
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 70) int height) {
    Bitmap image = Fixtures.noise(width, height, width * 100L + height);
    List<Bitmap> levels = MipChain.of(image, MipFilter.BOX).levels();
    assertThat(levels).hasSize(32 - Integer.numberOfLeadingZeros(Math.max(width, height)));
    for (int level = 0; level < levels.size(); level++) {
      assertThat(List.of(levels.get(level).width(), levels.get(level).height()))
          .containsExactly(Math.max(1, width >> level), Math.max(1, height >> level));
    }
    double mean =
        IntStream.range(0, width * height)
            .mapToDouble(i -> image.colour(i % width, i / width).g())
            .average()
            .orElseThrow();
    assertThat(levels.get(levels.size() - 1).argb(0, 0) >> 8 & 0xff)
        .isCloseTo(Srgb.toByte((float) mean), within(1));
  }
}
