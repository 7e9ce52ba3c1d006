package org.texelarium.procedural.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class ImageQuilterTest {
  @Test
  void aPeriodicSampleIsContinuedWithoutAFault() {
    Bitmap cell = Fixtures.noise(8, 6, 1);
    Bitmap quilt =
        ImageQuilter.quilt(
            Fixtures.image(40, 40, (x, y) -> cell.argb(x % 8, y % 6)), 96, 60, 15, 3);
    // Shifted by one period, across the edges too, it is the same image.
    assertThat(Pixels.worst(quilt, Fixtures.image(96, 60, (x, y) -> quilt.argb((x + 8) % 96, y))))
        .isZero();
    assertThat(Pixels.worst(quilt, Fixtures.image(96, 60, (x, y) -> quilt.argb(x, (y + 6) % 60))))
        .isZero();
    assertThat(colours(quilt)).isEqualTo(colours(cell));
  }

  @Test
  void aSampleThatDoesNotTileGivesATextureThatDoes() {
    Bitmap sample = TextureRecipe.COBBLES.generate(512).crop(20, 40, 96, 96);
    Bitmap quilt = ImageQuilter.quilt(sample, 200, 170, ImageQuilter.defaultPatch(sample), 1);
    double natural = IntStream.range(0, 95).mapToDouble(x -> step(sample, x)).max().orElseThrow();
    assertThat(step(sample, 95)).isGreaterThan(2 * natural);
    assertThat(IntStream.range(0, 200).mapToDouble(x -> step(quilt, x)))
        .allMatch(step -> step < 1.25 * natural);
    assertThat(colours(sample)).containsAll(colours(quilt));
    assertThat(ImageQuilter.quilt(sample, 200, 170, 36, 1).bytes()).isEqualTo(quilt.bytes());
    assertThat(ImageQuilter.quilt(sample, 200, 170, 36, 2).bytes()).isNotEqualTo(quilt.bytes());
  }

  @Property(seed = "8")
  void everyTexelOfAnySizeIsFilled(
      @ForAll @IntRange(min = 12, max = 50) int width,
      @ForAll @IntRange(min = 12, max = 50) int height,
      @ForAll @IntRange(min = 4, max = 12) int patch) {
    Bitmap sample = Fixtures.noise(12, 14, 2);
    assertThat(colours(sample))
        .containsAll(colours(ImageQuilter.quilt(sample, width, height, patch, 0)));
  }

  private static Set<Integer> colours(Bitmap image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToObj(i -> image.argb(i % image.width(), i / image.width()))
        .collect(Collectors.toSet());
  }

  /** The mean difference between a column and the next, going round. */
  private static double step(Bitmap image, int x) {
    return IntStream.range(0, image.height())
        .map(y -> Pixels.distance(image.argb(x, y), image.argb((x + 1) % image.width(), y)))
        .average()
        .orElseThrow();
  }
}
