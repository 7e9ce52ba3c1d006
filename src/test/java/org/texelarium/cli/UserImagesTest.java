package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestCache;
import org.texelarium.testing.TestGpu;

/** Users' images, from the file to the picture or the refusal. */
class UserImagesTest {
  private static final List<String> RGB = List.of("R", "G", "B");
  private static final String FLAT =
      "render --view flat --set tonemap=none --set shading=unlit --size";

  @TempDir Path folder;

  @Test
  void sixteenBitsSurviveDrawingAndConverting() throws IOException {
    Path ramp =
        Fixtures.write(
            folder.resolve("ramp.png"),
            Encoders.png(1024, 2, 0, 16, (x, row, c) -> 30_000 + 8 * x));
    FloatBuffer drawn = floats(1024 * 2, FLAT + " 1024x2", ramp);
    assertThat(IntStream.range(0, 1024).mapToDouble(x -> drawn.get(3 * x)).distinct().count())
        .isGreaterThan(500);
    assertThat((double) drawn.get(0))
        .isCloseTo(Math.pow((30_000 / 65_535.0 + 0.055) / 1.055, 2.4), within(2e-4));
    Path copy = folder.resolve("copy.png");
    Run.of("texture", "convert", ramp, "-o", copy).succeeded();
    assertThat(ImageIO.read(copy.toFile()).getRaster().getSamples(0, 0, 1024, 1, 0, new int[1024]))
        .isEqualTo(IntStream.range(0, 1024).map(x -> 30_000 + 8 * x).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {FLAT + " 3x3", "texture convert"})
  void lightAboveOneSurvivesBesideWhatIsNotANumber(String command) throws IOException {
    Path image =
        Fixtures.write(
            folder.resolve("lamp.exr"),
            Encoders.exr(3, 3, RGB, 0, 0, (x, row, c) -> x == 0 ? Double.NaN : 100 * (c + 1)));
    FloatBuffer light = floats(9, command, image);
    for (int i = 0; i < 27; i++) {
      assertThat(light.get(i)).isCloseTo(i % 9 < 3 ? 0 : 100 * (i % 3 + 1), within(1f));
    }
  }

  @Test
  void anImageWiderThanTheDriverAllowsIsReducedWithOneWarning() {
    int limit = TestGpu.get().capabilities().textureSize();
    Level level =
        Fixtures.open(
                Fixtures.png(
                    folder.resolve("wide.png"),
                    Fixtures.image(limit + 2, 2, (x, y) -> x < limit / 2 ? 0xff0000 : 0x0000ff)))
            .level();
    List<String> warnings = new ArrayList<>();
    TestGpu.get().renderer().postFrame();
    try (SceneResources scene =
            new SceneResources(
                TestGpu.get(), new TextureCache(warnings::add, TestCache.FOLDER), level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      for (String filter : List.of("trilinear", "nearest")) {
        compositor.draw(
            Frame.single(
                Look.parse("filter.min=" + filter),
                level.tour().spawn().view(),
                new FrameSize(8, 8)),
            RenderMode.COMPLETE);
      }
    }
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("wide.png", (limit + 2) + "x2", "reduced");
    Path out = folder.resolve("out.png");
    Run.line(FLAT + " 4096x1", folder.resolve("wide.png"), "-o", out).succeeded();
    Bitmap drawn = Fixtures.readPng(out);
    assertThat(List.of(drawn.argb(1000, 0), drawn.argb(3000, 0)))
        .containsExactly(0xffff0000, 0xff0000ff);
  }

  static Stream<Arguments> refusals() {
    byte[] png = Encoders.png(32, 32, 2, 8, (x, row, c) -> x * row * (c + 7) % 251);
    return Stream.of(
        Arguments.of("a.png", Arrays.copyOf(png, png.length / 2), "cut short"),
        Arguments.of("a.png", new byte[0], "empty"),
        Arguments.of("a.png", Encoders.latin("<html>404</html>"), "not a PNG"),
        Arguments.of(
            "a.exr",
            Encoders.latin("version https://git-lfs.github.com/spec/v1\nsize 9\n"),
            "Git LFS pointer"),
        Arguments.of("a.ktx2", Encoders.latin("«KTX 20»\r\n\032\n"), "KTX2"),
        Arguments.of(
            "a.dds",
            Encoders.dds(4, 4, "DX10", false, Encoders.ints(98, 3, 0, 1, 0, 0, 0, 0, 0)),
            "BC7"),
        Arguments.of(
            "a.exr", Encoders.exr(2, 2, RGB, 42, 0, (x, row, c) -> 1), "compression number 42"),
        Arguments.of("a.png", Encoders.pngStart(20_000, 20_000, 6, 16), "20000x20000; the limit"),
        Arguments.of(
            "a.dds", Encoders.dds(70_000, 4, "DXT1", false, new byte[8]), "70000x4; the limit"),
        Arguments.of("a.pfm", Encoders.latin("PF\n99999 99999\n-1\n"), "99999x99999; the limit"),
        Arguments.of(
            "a.hdr", Encoders.latin("#?RADIANCE\n\n-Y 20000 +X 40000\n"), "40000x20000; the limit"),
        Arguments.of(
            "a.dds",
            Encoders.dds(1, 1, "DX10", false, Encoders.ints(26, 3, 0, 1, 0, 0)),
            "DXGI format 26"),
        Arguments.of("a.zip", Encoders.latin("PK\3\4 and no more"), "damaged or cut short"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusalNamesTheFileAndTheCause(String name, byte[] content, String cause) {
    Path out = folder.resolve("out.png");
    Run run =
        Run.line("render --size 8x8", Fixtures.write(folder.resolve(name), content), "-o", out);
    assertThat(run.err()).contains(name, cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }

  private FloatBuffer floats(int pixels, String command, Path image) throws IOException {
    Path out = folder.resolve("out.pfm");
    Run.line(command, image, "-o", out).succeeded();
    byte[] file = Files.readAllBytes(out);
    return ByteBuffer.wrap(file)
        .position(file.length - 12 * pixels)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer();
  }
}
