package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.global.avcodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Srgb;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Video;

class RenderCommandTest {
  @TempDir Path folder;

  @Test
  void theFlatViewGivesAnImageBackExactly() {
    Bitmap image = Fixtures.noise(37, 23, 1);
    Path output = folder.resolve("new/folder/out.png");
    Run run =
        Run.line(
                "render --view flat --size 37x23 -o",
                output,
                Fixtures.png(folder.resolve("in.png"), image))
            .succeeded();
    assertThat(Pixels.worst(Fixtures.readPng(output), image)).isZero();
    assertThat(run.out().strip()).isEqualTo(output.toString());
    assertThat(run.err()).isEmpty();
  }

  @Test
  void pfmAndExrHoldLinearLightAboveOne() throws IOException {
    Path image =
        Fixtures.png(
            folder.resolve("in.png"), Fixtures.image(1, 2, (x, y) -> y == 0 ? 0xff0000 : 0x00ff80));
    for (String name : List.of("out.pfm", "out.exr")) {
      Run.line("render --view flat --size 1x2 --set exposure=3 -o", folder.resolve(name), image)
          .succeeded();
    }
    float blue = 8 * Srgb.fromByte(0x80);
    ByteBuffer pfm = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.pfm")));
    assertThat(new String(pfm.array(), 0, 12, StandardCharsets.US_ASCII))
        .isEqualTo("PF\n1 2\n-1.0\n");
    float[] floats = new float[6];
    pfm.position(12).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(floats);
    assertThat(floats).containsExactly(new float[] {8, 0, 0, 0, 8, blue}, within(0.02f));

    float[] topRowGbr = new float[3];
    String codec =
        Video.decode(
            folder.resolve("out.exr"),
            (frame, time) -> {
              for (int plane = 0; plane < 3; plane++) {
                topRowGbr[plane] = frame.data(plane).getFloat(0);
              }
            },
            (container, decoder) -> avcodec.avcodec_get_name(decoder.codec_id()).getString());
    assertThat(codec).isEqualTo("exr");
    assertThat(topRowGbr).containsExactly(floats[4], floats[5], floats[3]);
  }

  @Test
  void compareWinsOverSetWhichWinsOverTheTake() {
    Run.line(
            "render shimmer --size 64x36 --set filter.min=bilinear --compare filter.min=mipmap -o",
            folder.resolve("a.png"))
        .succeeded();
    Run.line(
            "render shimmer --size 64x36 --set filter.min=mipmap --no-labels -o",
            folder.resolve("b.png"))
        .succeeded();
    Run.line(
            "render filtering --path avenue --size 64x36 --set filter.min=mipmap -o",
            folder.resolve("c.png"))
        .succeeded();
    for (String other : List.of("b.png", "c.png")) {
      assertThat(
              Pixels.worst(
                  Fixtures.readPng(folder.resolve("a.png")),
                  Fixtures.readPng(folder.resolve(other))))
          .isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "render filterin | did you mean 'filtering'",
        "rendr filtering | did you mean 'render'",
        "render filtering --set filter.mn=nearest | did you mean 'filter.min'",
        "render filtering --compare filter.min=nearest,trilnear | did you mean 'trilinear'",
        "render filtering --set material=brik | did you mean 'brick'",
        "render filtering --set material.flor=brick | did you mean 'floor'",
        "render filtering --set material=lost.png | lost.png: no such file",
        "render filtering --set scope=flor | did you mean 'floor'",
        "render filtering --view flor | did you mean 'floor'",
        "render filtering --layout wype | did you mean 'wipe'",
        "render filtering --compar a | did you mean '--compare'",
        "render filtering --layout difference | exactly two looks",
        "render filtering --size 0x5 | out of range",
        "render filtering --size big | write WIDTHxHEIGHT",
        "render filtering --camera=1,2 | write X,Y,Z",
        "render filtering --camera=1,2,3 --target=1,2,3 | the same point",
        "render filtering --path avenue --view floor | cannot go with",
        "render filtering --compare samples=1,2,3,4,5 --compare exposure=0,1,2,3 | 20 panes",
        "render lost.glb | lost.glb: no such file",
        "render | SCENE"
      })
  void aMistakeIsOneLineAndStatusTwoAndSparesTheEarlierOutput(String line, String message) {
    Path output = Fixtures.write(folder.resolve("out.png"), "earlier");
    Run run = Run.line(line + " -o", output);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(output).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out.png");
  }

  @Test
  void theInputIsNeverTheOutput() {
    Path image = Fixtures.png(folder.resolve("own.png"), Fixtures.noise(4, 4, 1));
    assertThat(
            List.of(
                Run.of("render", image, "-o", image),
                Run.of("texture", "convert", image, "--size", 2, "-o", image)))
        .allMatch(run -> run.status() == 2 && run.err().contains("the input too"));
    assertThat(Pixels.worst(Fixtures.readPng(image), Fixtures.noise(4, 4, 1))).isZero();
  }

  @Test
  void aNarrowPaneStillHoldsAWholeModelWhichNeedsNoCoordinatesToTakeAMaterial() {
    Path model =
        Fixtures.write(
            folder.resolve("wide.obj"), "v -3 0 0\nv 3 0 0\nv 3 1 0\nv -3 1 0\nf 1 2 3 4\n");
    Run.line(
            "render --size 40x120 --set stage=none --set shading=unlit --set material=chart -o",
            folder.resolve("a.png"),
            model)
        .succeeded();
    Bitmap picture = Fixtures.readPng(folder.resolve("a.png"));
    assertThat(
            IntStream.range(0, 120)
                .flatMap(y -> IntStream.of(picture.argb(0, y), picture.argb(39, y))))
        .containsOnly(0xff000000);
    assertThat(IntStream.range(0, 40).map(x -> picture.argb(x, 60)).distinct().count())
        .isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set texture.kind=3d --set texture.pattern=checker --set filter.min=ewa | filter.min has no effect here: it needs texture.kind=2d or image",
        "--set uv.source=box --set uv.interpolation=bilinear-quad | it needs uv.source=authored",
        "--set filter.min=nearest --set mip.bias=1 | it needs a filter.min that reads mip levels",
        "--set uv.ray=centroid | it needs uv.source=plane",
        "--view flat --compare shading=unlit,pbr | nothing lights this scene"
      })
  void settingsThatCannotWorkTogetherSaySo(String options, String warning) {
    assertThat(
            Run.line("render checker --size 8x8 " + options + " -o", folder.resolve("a.png"))
                .succeeded()
                .err())
        .contains(warning);
  }

  @Test
  void aSettingThatCannotActSaysSo() {
    Path output = folder.resolve("a.png");
    assertThat(
            Run.line("render filtering --size 8x8 --set filter.anisotropy=4 -o", output)
                .succeeded()
                .err())
        .contains("filter.anisotropy has no effect here: it needs filter.min=anisotropic");
    assertThat(
            Run.line(
                    "render filtering --size 8x8 --set filter.anisotropy=4 --compare filter.min=nearest,anisotropic -o",
                    output)
                .succeeded()
                .err())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"levels, filtering", "materials, brick", "takes, shimmer", "settings, filter.min"})
  void listsAreJsonArraysOfNamedObjects(String kind, String member) {
    JsonNode list = Fixtures.json(Run.of("list", kind, "--json").succeeded().out());
    assertThat(list.valueStream().map(entry -> entry.get("name").textValue())).contains(member);
    assertThat(Run.of("list", kind).succeeded().out()).containsPattern("(?m)^" + member + " ");
  }
}
