package org.texelarium.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Streams;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.FrameSize;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.util.UserError;

/** Every format and variant, whole and damaged. */
class ImageFormatsTest {
  @TempDir Path folder;

  static Stream<Arguments> sized() {
    return Stream.of(new FrameSize(1, 1), new FrameSize(13, 7))
        .flatMap(
            size ->
                Specimen.all(size.width(), size.height()).stream()
                    .map(each -> Arguments.of(each, size)));
  }

  static List<Specimen> specimens() {
    return Specimen.all(13, 7);
  }

  @ParameterizedTest
  @MethodSource("sized")
  void givesItsTexelsWhateverItIsCalled(Specimen specimen, FrameSize size) {
    Bitmap image = load(specimen.file().get());
    assertThat(new FrameSize(image.width(), image.height())).as(specimen.name()).isEqualTo(size);
    assertThat(image.depth()).as(specimen.name()).isEqualTo(specimen.depth());
    assertThat(Specimen.worst(image, specimen.expected()))
        .as(specimen.name())
        .isLessThan(specimen.tolerance());
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void cutShortItIsRefusedOrLosesNoTexel(Specimen specimen) {
    byte[] whole = specimen.file().get();
    for (int tenths = 1; tenths < 10; tenths++) {
      try {
        assertThat(
                Specimen.worst(
                    load(Arrays.copyOf(whole, whole.length * tenths / 10)), specimen.expected()))
            .as("%s at %d tenths", specimen, tenths)
            .isLessThan(specimen.tolerance());
      } catch (UserError refusal) {
        assertThat(refusal.getMessage())
            .as(specimen.name())
            .containsPattern("wall.JPG: .*(cut short|is not a PNG)")
            .doesNotContain("Exception", "null");
      }
    }
  }

  @Test
  void anyMutationGivesAnImageOrACleanRefusal() {
    Random random = new Random(5);
    int refused = 0;
    int read = 0;
    for (Specimen specimen : specimens()) {
      for (int i = 0; i < 8; i++) {
        byte[] file = specimen.file().get();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          file[random.nextInt(file.length)] = (byte) random.nextInt(256);
        }
        try {
          assertThat(load(file).width()).isPositive();
          read++;
        } catch (UserError refusal) {
          assertThat(refusal.getMessage()).contains("wall.JPG: ").hasLineCount(1);
          refused++;
        }
      }
    }
    assertThat(List.of(read, refused)).allMatch(count -> count > 100);
  }

  @Test
  void aCmykJpegIsNotInverted() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
    // Photoshop stores 255 for no ink; this is magenta and yellow.
    IntStream.range(0, 64).forEach(i -> inks.setPixel(i % 8, i / 8, new int[] {255, 0, 0, 255}));
    ImageWriter jdk =
        Streams.stream(ImageIO.getImageWritersByFormatName("jpeg"))
            .filter(each -> each.getClass().getName().startsWith("com.sun"))
            .findFirst()
            .orElseThrow();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      jdk.setOutput(out);
      jdk.write(new IIOImage(inks, null, null));
    }
    byte[] jpeg = bytes.toByteArray();
    Bitmap image =
        load(
            Encoders.join(
                HexFormat.of().parseHex("ffd8ffee000e41646f626500640000000000"),
                Arrays.copyOfRange(jpeg, 2, jpeg.length)));
    // The exact red depends on the machine's profile of inks.
    assertThat(Pixels.distance(image.argb(4, 4), 0xff0000)).isLessThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ATI2", "BC5U", "DX10"})
  void bc5HasXInItsFirstBlockAndYInItsSecond(String fourCc) {
    byte[] data =
        Encoders.join(
            fourCc.equals("DX10") ? Encoders.ints(83, 3, 0, 1, 0) : new byte[0],
            HexFormat.of().parseHex("cc000000000000006600000000000000"));
    // (0.6, -0.2) leaves 0.775 for z.
    assertThat(Integer.toHexString(load(Encoders.dds(4, 4, fourCc, false, data)).argb(1, 1)))
        .isEqualTo("ffcc66e2");
  }

  @Test
  void aCubeMapIsAColumnOfItsFacesLargestLevels() {
    byte[] faces =
        Encoders.ints(
            IntStream.range(0, 30).map(i -> i % 5 == 4 ? -1 : 0xff000000 + i / 5).toArray());
    byte[] file = Encoders.dds(2, 2, "", true, faces);
    Bitmap column = load(file);
    assertThat(
            Specimen.worst(
                column, (x, row, c) -> c == 2 ? Math.floorDiv(row, 2) / 255.0 : c == 3 ? 1 : 0))
        .isLessThan(1e-6);
    assertThat(column.height()).isEqualTo(12);
  }

  @Test
  void aCubeMapCutShortIsRefusedEvenIfSixFacesWouldFit() {
    byte[] file = Encoders.dds(2, 2, "", true, new byte[6 * 20]);
    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(8, 0x21007).putInt(28, 2);
    assertThat(load(file).height()).isEqualTo(12);
    assertThatThrownBy(() -> load(Arrays.copyOf(file, file.length - 12)))
        .hasMessageContaining("cut short");
  }

  @Test
  void notANumberBecomesZeroAndInfinityFinite() {
    Encoders.Paint odd = (x, row, c) -> List.of(Double.NaN, Double.POSITIVE_INFINITY, 2.0).get(c);
    for (byte[] file :
        List.of(
            Encoders.pfm(1, 1, 3, ByteOrder.BIG_ENDIAN, odd),
            Encoders.exr(1, 1, List.of("R", "G", "B"), 0, 0, odd))) {
      Rgb texel = load(file).colour(0, 0);
      assertThat(texel.r()).isZero();
      assertThat(texel.g()).isFinite().isGreaterThan(1000);
      assertThat(texel.b()).isEqualTo(2);
    }
  }

  private Bitmap load(byte[] file) {
    return Fixtures.imageFile(Fixtures.write(folder.resolve("wall.JPG"), file)).load();
  }
}
