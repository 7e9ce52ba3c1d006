package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.Bitmap;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class MeasureCommandTest {
  static final String AWKWARD = "=SUM(1), \"é\" 100% <img src=x onerror='document.title=1'>";

  @TempDir Path folder;

  @Test
  void theErrorsAreThoseThatDiffGivesForRenderedPictures() {
    String scene = " filtering --view floor --size 96x54";
    JsonNode looks =
        json(Run.line(
                "measure" + scene + " --compare filter.min=nearest,anisotropic,reference --json"))
            .get("looks");
    for (String filter : List.of("nearest", "reference")) {
      Run.line(
              "render" + scene + " --set filter.min=" + filter + " -o",
              folder.resolve(filter + ".png"))
          .succeeded();
    }
    JsonNode diff =
        json(
            Run.of(
                "diff",
                folder.resolve("reference.png"),
                folder.resolve("nearest.png"),
                "--json",
                "-o",
                folder.resolve("map.pfm")));
    JsonNode nearest = looks.get(0);

    assertThat(nearest.properties())
        .extracting(Map.Entry::getKey)
        .containsExactly(
            "label",
            "settings",
            "flip",
            "psnr",
            "flicker",
            "frame_ms",
            "texture_bytes",
            "passes",
            "draw_calls",
            "triangles");
    assertThat(nearest.get("passes").findValuesAsText("name")).contains("opaque", "sky");
    assertThat(
            nearest.get("passes").findValues("ms").stream()
                .mapToDouble(JsonNode::doubleValue)
                .sum())
        .isPositive();
    assertThat(nearest.get("label").textValue()).isEqualTo("filter.min = nearest");
    assertThat(nearest.get("settings").get("filter.min").textValue()).isEqualTo("nearest");
    assertThat(List.of(nearest.get("flip"), nearest.get("psnr")))
        .isEqualTo(List.of(diff.get("flip"), diff.get("psnr")));
    assertThat(figure(looks, 1, "flip")).isBetween(0.001, 0.7 * figure(looks, 0, "flip"));
    assertThat(figure(looks, 1, "flicker")).isBetween(1e-6, 0.4 * figure(looks, 0, "flicker"));
    assertThat(figure(looks, 0, "frame_ms")).isPositive();
    assertThat(List.of(figure(looks, 2, "flip"), figure(looks, 2, "flicker"))).containsOnly(0.0);
    assertThat(looks.get(2).get("psnr").isNull()).isTrue();
    Bitmap map = SceneReader.image(folder.resolve("map.pfm").toString());
    assertThat(
            IntStream.range(0, 96 * 54)
                .mapToDouble(i -> map.stored(i % 96, i / 96, 0))
                .average()
                .orElseThrow())
        .isCloseTo(figure(looks, 0, "flip"), within(1e-6));
  }

  @Test
  void textureMemoryIsThatOfTheLevelsThatAFilterReads() {
    Path image = Fixtures.png(folder.resolve("a.png"), Fixtures.noise(64, 64, 1));
    JsonNode looks =
        json(Run.line(
                "measure --view flat --size 16x16 --metrics memory --json --set shadows=none --compare filter.min=nearest,trilinear,ripmap",
                image))
            .get("looks");

    assertThat(looks.get(0).properties())
        .extracting(Map.Entry::getKey)
        .containsExactly("label", "settings", "texture_bytes");
    assertThat(figure(looks, 0, "texture_bytes")).isEqualTo(4 * 64 * 64);
    assertThat(figure(looks, 1, "texture_bytes")).isEqualTo(4 * (4 * 64 * 64 - 1) / 3);
    assertThat(figure(looks, 2, "texture_bytes")).isBetween(4.0 * 127 * 127, 4.0 * 128 * 128);
  }

  @Test
  void aLabelStaysTextInEveryReport() {
    String measure = "measure --size 32x18 --metrics psnr --reference first";
    Path take = awkwardTake(folder);

    assertThat(Run.line(measure, take).succeeded().out()).contains(AWKWARD + "  ").contains("∞");
    assertThat(Run.line(measure + " --csv", take).succeeded().out())
        .startsWith(
            "label,settings,psnr\r\n\"'=SUM(1), \"\"é\"\" 100% <img src=x onerror='document.title=1'>\",\"filter.min=nearest\",\r\n\"filter.min = trilinear\",\"filter.min=trilinear\",");
    assertThat(
            json(Run.line(measure + " --json", take)).get("looks").get(0).get("label").textValue())
        .isEqualTo(AWKWARD);
  }

  @Test
  void diffRefusesWhatItCannotCompareAndSparesItsInputs() {
    Path a = Fixtures.png(folder.resolve("a.png"), Fixtures.noise(4, 4, 1));
    Path b = Fixtures.png(folder.resolve("b.png"), Fixtures.noise(4, 5, 1));

    Map.of(
            "is 4x4 but", Run.of("diff", a, b),
            "no such file", Run.of("diff", a, folder.resolve("c.png")),
            "this is the input too", Run.of("diff", a, a, "-o", a),
            "a.png: this is the input too", Run.of("diff", a, a, "--html", a),
            "not both", Run.of("diff", a, a, "--json", "--csv"),
            "did you mean 'flip'", Run.line("measure filtering --metrics flop"))
        .forEach(
            (message, run) -> {
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.err()).contains(message).hasLineCount(1);
            });
    assertThat(Pixels.worst(Fixtures.readPng(a), Fixtures.noise(4, 4, 1))).isZero();
  }

  static Path awkwardTake(Path folder) {
    return Fixtures.write(
        folder.resolve("take.toml"),
        "format = 1\nscene = 'filtering'\nview = 'floor'\nlooks = [{ label = '''"
            + AWKWARD
            + "''', settings = { filter.min = 'nearest' } }, { settings = { filter.min = 'trilinear' } }]");
  }

  private static double figure(JsonNode looks, int look, String name) {
    return looks.get(look).get(name).doubleValue();
  }

  private static JsonNode json(Run run) {
    return Fixtures.json(run.succeeded().out());
  }
}
