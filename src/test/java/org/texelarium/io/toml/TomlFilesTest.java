package org.texelarium.io.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.compare.PaneLabels;
import org.texelarium.compare.RenderPlan;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.take.Take;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

class TomlFilesTest {
  private static final String LEVEL =
      """
      format = 1
      description = "Café"
      [settings]
      wrap.v = "mirror"
      filter.mag = "nearest"
      [materials.own]
      colour = "#ff0000"
      settings = { wrap.u = "clamp", wrap.v = "clamp", shading = "phong" }
      [[objects]]
      name = "crate"
      shape = "box"
      position = [[0, 0, 0], [0, 0, 5]]
      copies = 2
      step = [3, 0, 0]
      material = "own"
      settings = { filter.mag = "bilinear", filter.min = "nearest" }
      """;

  @TempDir Path folder;

  @Test
  void everyBuiltInFileOpensAndDescribesItself() {
    for (BuiltInAssets kind : BuiltInAssets.values()) {
      assertThat(kind.names()).isNotEmpty();
      for (String name : kind.names()) {
        assertThat(SceneReader.description(kind, name)).as(name).endsWith(".");
        if (kind == BuiltInAssets.MATERIALS) {
          assertThat(Fixtures.materials().find(name).name()).isEqualTo(name);
        } else {
          RenderPlan.of(Fixtures.open(name))
              .check(warning -> Assertions.fail(name + ": " + warning));
        }
      }
    }
  }

  @Test
  void laterLayersWin() {
    Level level = Fixtures.open(Fixtures.write(folder.resolve("a.toml"), LEVEL)).level();
    SceneObject crate = level.objects().get(0);
    assertThat(level.appearance(crate, Look.parse("filter.min=mipmap")).look())
        .isEqualTo(
            Look.parse(
                "wrap.u=clamp",
                "shading=phong",
                "wrap.v=mirror",
                "filter.mag=bilinear",
                "filter.min=mipmap"));
    assertThat(
            level
                .appearance(crate, Look.parse("material.crate=brick", "material=tiles"))
                .material()
                .name())
        .isEqualTo("brick");
    assertThat(crate.placements())
        .extracting(Placement::position)
        .containsExactly(Vec3.ZERO, new Vec3(3, 0, 0), new Vec3(0, 0, 5), new Vec3(3, 0, 5));
  }

  @Test
  void theWayAnEditorSavedItMakesNoDifference() {
    String windows = "\uFEFF" + LEVEL.replace("\n", "\r\n").replace("\"box\"", "\"Box\"");
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(
              Fixtures.open(Fixtures.write(folder.resolve("a.toml"), windows.getBytes(charset)))
                  .description())
          .isEqualTo("Café");
    }
    assertThatThrownBy(
            () ->
                Fixtures.open(
                    Fixtures.write(
                        folder.resolve("a.toml"), LEVEL.getBytes(StandardCharsets.ISO_8859_1))))
        .hasMessageContaining("save it again as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "format = 1 | format = 2 | a.toml:1: format 2 is from a newer",
        "format = 1 | # nothing | must start with format = 1",
        "shape = | shap = | a.toml:11: unknown key 'shap'; did you mean 'shape'",
        "\"box\" | \"boks\" | a.toml:11: unknown shape 'boks'; did you mean 'box'",
        "\"mirror\" | \"miror\" | a.toml:4: wrap.v: unknown value 'miror'; did you mean 'mirror'",
        "material = \"own\" | material = \"brik\" | a.toml:15: unknown material 'brik'; did you mean 'brick'",
        "[3, 0, 0] | [3, 0] | a.toml:14: 'step' takes three numbers",
        "copies = 2 | copies = \"two\" | a.toml:13: 'copies' takes a number",
        "copies = 2 | copies = | a.toml:13:",
        "name = \"crate\" | # none | a.toml:9: 'name' is missing",
        "shading = \"phong\" | exposure = 1 | a.toml:8: exposure cannot be set here"
      })
  void aMistakeNamesFileLineAndCause(String right, String wrong, String message) {
    Path file = Fixtures.write(folder.resolve("a.toml"), LEVEL.replace(right, wrong));
    assertThatThrownBy(() -> Fixtures.open(file))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyDamageGivesALevelOrACleanRefusal() {
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder(LEVEL);
      int at = random.nextInt(text.length() - 8);
      text.replace(
          at,
          at + random.nextInt(8),
          List.of("", "-", "0", "[", "\"", ".", "\n", "1e30").get(random.nextInt(8)));
      try {
        assertThat(
                Fixtures.open(Fixtures.write(folder.resolve("a.toml"), text.toString()))
                    .level()
                    .objects())
            .isNotEmpty();
      } catch (UserError refusal) {
        assertThat(refusal).hasMessageContaining("a.toml:");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 299);
  }

  @Test
  void aTakeChangesItsLooksOnTimeAndFindsFilesBesideIt() {
    Fixtures.write(folder.resolve("levels/a.toml"), LEVEL);
    Fixtures.png(folder.resolve("takes/maps/wall.png"), Fixtures.noise(2, 2, 1));
    Take take =
        Fixtures.open(
            Fixtures.write(
                folder.resolve("takes/t.toml"),
                """
        format = 1
        scene = '..\\levels\\a.toml'
        settings = { material = "maps/wall.png" }
        [[looks]]
        label = "Rough"
        settings = { filter.min = "nearest" }
        [[looks]]
        [[events]]
        time = 2
        look = 1
        settings = { filter.min = "bilinear" }
        """));
    assertThat(PaneLabels.of(take.level(), take.timeline().at(1.9, Look.EMPTY)).get(0))
        .isEqualTo("Rough");
    assertThat(PaneLabels.of(take.level(), take.timeline().at(2, Look.EMPTY)))
        .containsExactly("filter.min = bilinear", "filter.min = nearest");
    assertThat(take.level().appearances(take.timeline().shared()).get(0).material().name())
        .isEqualTo("wall.png");
  }

  @Test
  void aFileIsKnownByItsKeysEvenWhenTheyAreMisspelt() {
    Map.of(
            "color = \"#ff0000\"",
            "'colour'",
            "roughnes = 0.2",
            "'roughness'",
            "scen = \"filtering\"",
            "'scene'",
            "[[object]]",
            "'objects'")
        .forEach(
            (line, offer) ->
                assertThatThrownBy(
                        () ->
                            Fixtures.open(
                                Fixtures.write(folder.resolve("a.toml"), "format = 1\n" + line)))
                    .hasMessageContaining("did you mean " + offer));
  }

  @Test
  void aPathMayPassThroughItsTarget() {
    Level level =
        Fixtures.open(
                Fixtures.write(
                    folder.resolve("a.toml"),
                    LEVEL
                        + """
      [[paths]]
      name = "through"
      seconds = 2
      keys = [{ camera = [0, 3, 3], target = [0, 3, 0] }, { camera = [0, 3, -3], target = [0, 3, 0] }]
      """))
            .level();
    assertThat(level.tour().path("through").at(1).direction()).isEqualTo(new Vec3(0, 0, -1));
  }

  @Test
  void aTakeCannotBeItsOwnScene() {
    Path file = Fixtures.write(folder.resolve("t.toml"), "format = 1\nscene = \"t.toml\"\n");
    assertThatThrownBy(() -> Fixtures.open(file))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("is a take");
  }
}
