package org.texelarium.io.image;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.tinyexr.TinyEXR;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.UserFiles;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

/** Public test images, each against a decoder that the product does not use for its format. */
@EnabledIfSystemProperty(named = "conformance.dir", matches = ".+")
class ImageConformanceTest {
  private static Path data(String name) {
    return Path.of(System.getProperty("conformance.dir"), name);
  }

  /** JPEG leaves the rounding and the spreading of chroma to the decoder. */
  @ParameterizedTest
  @CsvSource({"pngsuite, 0.001", "tga, 0.001", "exif, 4", "pbr/Rocks011, 4"})
  void wholeNumbersAgreeWithStb(String folder, double tolerance) {
    List<Path> files =
        UserFiles.list(data(folder)).stream().filter(ImageDecoder::hasImageName).toList();
    assertThat(files)
        .isNotEmpty()
        .allSatisfy(
            file -> {
              Bitmap ours = ImageFiles.asStored(file, Fixtures.loadContext()).load();
              int[] width = new int[1];
              int[] height = new int[1];
              ShortBuffer theirs =
                  Objects.requireNonNull(
                      STBImage.stbi_load_16(file.toString(), width, height, new int[1], 4));
              try {
                assertThat(List.of(ours.width(), ours.height()))
                    .containsExactly(width[0], height[0]);
                // Truevision's samples have an alpha of zero throughout, and mean none.
                boolean noAlpha =
                    folder.equals("tga")
                        && IntStream.range(0, width[0] * height[0])
                            .allMatch(i -> theirs.get(4 * i + 3) == 0);
                double worst =
                    255
                        * Specimen.worst(
                            ours,
                            (x, row, c) ->
                                noAlpha && c == 3
                                    ? 1
                                    : (theirs.get(4 * (row * width[0] + x) + c) & 0xffff)
                                        / 65_535.0);
                assertThat(worst).as(file.toString()).isLessThan(tolerance);
              } finally {
                STBImage.stbi_image_free(theirs);
              }
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 7})
  void everyOrientationGivesTheSamePhotograph(int code) {
    // Each has its own number printed on it.
    assertThat(
            Pixels.shareDiffering(
                load("exif/Landscape_" + code + ".jpg"), load("exif/Landscape_1.jpg"), 24))
        .isLessThan(0.02);
  }

  @Test
  void radianceAgreesWithFfmpeg() throws IOException {
    String name = "hdr/venice_sunset_1k.hdr";
    Bitmap theirs = FfmpegDecoder.decode("hdr", Files.readAllBytes(data(name)), Map.of());
    assertThat(
            Specimen.worst(
                load(name), (x, row, c) -> theirs.stored(x, theirs.height() - 1 - row, c)))
        .isZero();
  }

  @Test
  void aTiledExrAgreesWithTinyExr() {
    String name = "hdr/OrientationLatLong.exr";
    Bitmap ours = load(name);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer pixels = stack.mallocPointer(1);
      IntBuffer width = stack.mallocInt(1);
      IntBuffer height = stack.mallocInt(1);
      assertThat(
              TinyEXR.LoadEXRWithLayer(
                  pixels, width, height, data(name).toString(), "", stack.mallocPointer(1)))
          .isZero();
      assertThat(List.of(ours.width(), ours.height())).containsExactly(width.get(0), height.get(0));
      FloatBuffer theirs = pixels.getFloatBuffer(0, 4 * ours.width() * ours.height());
      assertThat(Specimen.worst(ours, (x, row, c) -> theirs.get(4 * (row * ours.width() + x) + c)))
          .isZero();
    }
  }

  @Test
  void aDownloadedSetFillsItsSlots() {
    MaterialSpec rocks = Fixtures.materials().find(data("pbr/Rocks011").toString());
    assertThat(
            Maps.transformValues(
                rocks.maps(), map -> map.source().name().replaceAll(".*_|\\.jpg", "")))
        .isEqualTo(
            Map.of(
                MapSlot.COLOUR,
                "Color",
                MapSlot.NORMAL,
                "NormalGL",
                MapSlot.HEIGHT,
                "Displacement",
                MapSlot.ROUGHNESS,
                "Roughness",
                MapSlot.OCCLUSION,
                "AmbientOcclusion"));
  }

  private static Bitmap load(String name) {
    return Fixtures.imageFile(data(name)).load();
  }
}
