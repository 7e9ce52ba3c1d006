package org.texelarium.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.util.UserError;

class ImageDecoderTest {
  @TempDir Path folder;

  @Test
  void greyIsNotBrightened() throws IOException {
    for (int type : List.of(BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY)) {
      BufferedImage grey = new BufferedImage(1, 1, type);
      grey.getRaster().setSample(0, 0, 0, type == BufferedImage.TYPE_BYTE_GRAY ? 0x40 : 0x4040);
      assertThat(
              ImageDecoder.decode("grey", Encoders.imageIo(grey, "png", options -> {})).argb(0, 0))
          .isEqualTo(0xff404040);
    }
  }

  /** EXIF names each orientation by where the stored first row and first column belong. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 15",
    "2, 31, 15",
    "3, 31, 0",
    "4, 0, 0",
    "5, 0, 31",
    "6, 15, 31",
    "7, 15, 0",
    "8, 0, 0"
  })
  void aPhotographIsTurnedUpright(int orientation, int x, int y) throws IOException {
    BufferedImage stored = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
    stored.setRGB(0, 0, 8, 8, IntStream.range(0, 64).map(i -> 0xffffff).toArray(), 0, 8);
    byte[] file = Encoders.orientedJpeg(stored, orientation);
    Bitmap upright = Fixtures.imageFile(Fixtures.write(folder.resolve("photo.jpg"), file)).load();
    assertThat(upright.width()).isEqualTo(orientation >= 5 ? 16 : 32);
    assertThat(Pixels.distance(upright.argb(x, y), 0xffffff)).isLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void aFileCutShortIsRefused(String format) throws IOException {
    byte[] whole =
        Encoders.imageIo(
            ImageIO.read(Fixtures.png(folder.resolve("a.png"), Fixtures.noise(64, 64, 1)).toFile()),
            format,
            options -> {});
    assertThatThrownBy(() -> ImageDecoder.decode("wall", Arrays.copyOf(whole, whole.length / 2)))
        .isInstanceOf(UserError.class)
        .hasMessage("wall: the image is cut short");
  }
}
