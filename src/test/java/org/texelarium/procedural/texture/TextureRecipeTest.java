package org.texelarium.procedural.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Pixels;

class TextureRecipeTest {
  private static final int SIZE = 256;

  /** The pictures show where their edges are, on purpose. */
  @ParameterizedTest
  @EnumSource(
      value = TextureRecipe.class,
      names = {"CHART", "EMBLEM", "IVY", "MOSAIC"},
      mode = EnumSource.Mode.EXCLUDE)
  void aTextureIsRepeatableAndHasNoSeam(TextureRecipe recipe) {
    Bitmap image = recipe.generate(SIZE);
    assertThat(recipe.generate(SIZE).bytes()).isEqualTo(image.bytes());
    for (boolean columns : List.of(true, false)) {
      double worstInside =
          IntStream.range(0, SIZE - 1)
              .mapToDouble(line -> step(image, line, columns))
              .max()
              .orElseThrow();
      assertThat(worstInside).isPositive();

      assertThat(step(image, SIZE - 1, columns)).isLessThanOrEqualTo(1.15 * worstInside);
    }
  }

  /** The mean difference between a line of texels and the next. */
  private static double step(Bitmap image, int line, boolean columns) {
    int next = (line + 1) % SIZE;
    return IntStream.range(0, SIZE)
        .map(
            i ->
                columns
                    ? Pixels.distance(image.argb(line, i), image.argb(next, i))
                    : Pixels.distance(image.argb(i, line), image.argb(i, next)))
        .average()
        .orElseThrow();
  }
}
