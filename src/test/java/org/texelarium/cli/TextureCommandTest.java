package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.procedural.texture.ImageQuilter;
import org.texelarium.procedural.texture.TextureRecipe;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class TextureCommandTest {
  @TempDir Path folder;

  @Test
  void oneSizeIsTheLongerSideOfAConvertedImage() {
    Run.line(
            "texture convert --size 4",
            Fixtures.png(folder.resolve("wide.png"), Fixtures.noise(8, 4, 1)),
            "-o",
            folder.resolve("a.png"))
        .succeeded();
    assertThat(Fixtures.readPng(folder.resolve("a.png")))
        .extracting(Bitmap::width, Bitmap::height)
        .containsExactly(4, 2);
  }

  @Test
  void generateWritesARecipe() {
    Run.line("texture generate Brick --size 32 -o", folder.resolve("a.png")).succeeded();
    assertThat(
            Pixels.worst(
                Fixtures.readPng(folder.resolve("a.png")), TextureRecipe.BRICK.generate(32)))
        .isZero();
  }

  @Test
  void synthesiseQuiltsASample() {
    Bitmap sample = Fixtures.noise(20, 20, 1);
    Run.line(
            "texture synthesise",
            Fixtures.png(folder.resolve("in.png"), sample),
            "--size",
            "50x40",
            "--patch",
            9,
            "--seed",
            4,
            "-o",
            folder.resolve("a.png"))
        .succeeded();
    assertThat(
            Pixels.worst(
                Fixtures.readPng(folder.resolve("a.png")),
                ImageQuilter.quilt(sample, 50, 40, 9, 4)))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"--as, mipmap, 6, 4, 4, 3", "--as, ripmap, 8, 8, 4, 0", "--size, 2, 2, 2, 0, 0"})
  void convertShrinksInLinearLight(
      String option, String value, int width, int height, int x, int y) {
    Path checker =
        Fixtures.png(
            folder.resolve("in.png"), Fixtures.image(4, 4, (i, j) -> (i + j) % 2 * 0xffffff));
    Run.line("texture convert", checker, option, value, "-o", folder.resolve("a.png")).succeeded();
    Bitmap converted = Fixtures.readPng(folder.resolve("a.png"));
    assertThat(List.of(converted.width(), converted.height(), converted.argb(x, y)))
        .containsExactly(width, height, 0xffbcbcbc);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "texture generate brik | did you mean 'brick'",
            "texture convrt IN | did you mean 'convert'",
            "texture generate brick --seed 1 | are for 'texture synthesise'",
        "texture synthesise IN --patch 9 | cannot give patches of 9",
            "texture convert IN --size 9 | only shrinks", "texture convert lost.png | no such file"
      })
  void aMistakeIsOneLineAndStatusTwo(String line, String message) {
    Path input = Fixtures.png(folder.resolve("in.png"), Fixtures.noise(8, 8, 1));
    Run run =
        Run.of(
            Stream.of((line + " -o OUT").split(" ", -1))
                .map(
                    word ->
                        word.equals("IN")
                            ? input
                            : word.equals("OUT") ? folder.resolve("a.png") : word)
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(folder.resolve("a.png")).doesNotExist();
  }
}
