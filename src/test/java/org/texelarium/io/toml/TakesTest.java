package org.texelarium.io.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.RenderPlan;
import org.texelarium.io.file.PendingFile;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.take.LookTimeline;
import org.texelarium.take.Take;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

class TakesTest {
  private static final String EVERYTHING =
      """
      format = 1
      description = "All that a take can hold"
      scene = "shadows"
      seconds = 9
      fps = 12
      size = "96x54"
      wipe = "sweep"
      magnify = 4
      spot = [0.25, 0.75]
      settings = { shadows = "map", "shadows.size" = 256 }
      looks = [{ label = "=é \\"50%\\" <b> C:\\\\new's" }, { settings = { filter.min = "nearest" } }]
      clock = [[0, 2], [1, 3], [2, 3], [3, 1]]
      events = [
        { time = 1, look = 2, settings = { material = "brick" }, layout = "toggle" },
        { time = 2, settings = { shading = "phong" } },
        { time = 4, compare = "wrap.u=clamp,mirror,repeat", settings = { tonemap = "none" }, layout = "side" },
      ]
      animations = [
        { setting = "exposure", keys = [[1, 0], [3, -2]] },
        { setting = "uv.scale", look = 2, ease = "smooth", keys = [[0, 1, 2], [4, 3, 2]] },
        { setting = "filter.anisotropy", keys = [[0, 1], [4, 16]] },
      ]
      captions = [{ time = 0.5, text = "One" }, { time = 2, until = 3, text = "Two" }]
      explosions = [{ time = 2.5, position = [0, 1, 0], size = 0.5, from = 0.5, until = 6 }]
      carried = [{ keys = [[1, 0, -1, 0], [2, 1, -1, 0]], until = 5 }, { lamp = 1, keys = [[0, 1, 2, 3]] }]
      """;

  @TempDir Path folder;

  @Test
  void eventsAnimationsCaptionsAndTheClockHoldWhenTheyShould() {
    RenderPlan plan = RenderPlan.of(open(EVERYTHING));

    assertThat(plan.frameAt(0.75).display().get(DisplaySettings.WIPE).orElseThrow())
        .isCloseTo(0.5 + 0.35 * Math.sin(0.375 * Math.PI), within(1e-9));
    assertThat(plan.frameAt(2).looks().get(1).look())
        .isEqualTo(
            Look.parse(
                "shadows=map",
                "shadows.size=256",
                "filter.min=nearest",
                "material=brick",
                "shading=phong",
                "exposure=-1",
                "uv.scale=2",
                "filter.anisotropy=8"));
    assertThat(plan.frameAt(4).looks())
        .hasSize(3)
        .allMatch(pane -> !pane.look().has(Settings.SHADING) && pane.look().has(Settings.TONEMAP));
    assertThat(Stream.of(0.0, 1.0, 1.6, 4.0).map(time -> plan.frameAt(time).layout()))
        .containsExactly(Layout.WIPE, Layout.TOGGLE, Layout.TOGGLE, Layout.SIDE);
    assertThat(Stream.of(1.0, 1.6).map(time -> plan.frameAt(time).front())).containsExactly(1, 0);
    assertThat(Stream.of(0.0, 1.9, 2.0, 3.0).map(time -> plan.frameAt(time).caption()))
        .containsExactly("", "One", "Two", "");
    assertThat(Stream.of(0.5, 1.5, 2.5, 5.0).map(time -> plan.frameAt(time).frameState().time()))
        .containsExactly(2.5, 3.0, 2.0, 3.0);
    assertThat(
            Stream.of(0.0, 1.0, 6.0).map(time -> plan.frameAt(time).frameState().blasts().size()))
        .containsExactly(0, 1, 0);
    assertThat(
            Stream.of(0.0, 1.0, 5.0)
                .map(time -> plan.frameAt(time).frameState().movedLights().size()))
        .containsExactly(1, 2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "view = { camera = [1, 2, 3], target = [0, 0, 0], fov = 20, roll = 5 }",
        "path = { seconds = 5, steady = true, loop = true, keys = [{ camera = [0, 1, 4], target = [0, 1, 0] }, { camera = [3, 1, 2], target = [0, 1, 0], fov = 30 }] }",
        "path = { kind = 'orbit', seconds = 5, camera = [0, 1, 4], target = [0, 1, 0], degrees = -90 }",
        "path = { kind = 'dolly', seconds = 5, camera = [0, 1, 4], target = [0, 1, 0], to = 2, zoom = true }",
        "path = { kind = 'walk', steps = [[0, 0, 1, 4, 0, 0, -1, 55], [2, 1, 1, 4, 1, 0, 0, 40], [2, 9, 1, 4, 0, 0, 1, 55]] }"
      })
  void aTakeIsWrittenAsTheFileThatReadsBackAsIt(String camera) {
    Take take = open(EVERYTHING + camera);
    Path file = folder.resolve("again.toml");
    PendingFile.writeAll(TakeWriter.files(take, file));
    Take again = Fixtures.open(file);

    assertThat(List.of(again.description(), again.seconds(), again.fps()))
        .isEqualTo(List.of(take.description(), take.seconds(), take.fps()));
    assertThat(again.timeline().looks().get(0).label()).contains("=é \"50%\" <b> C:\\new's");
    for (double time = 0; time < 7; time += 0.3) {
      assertThat(RenderPlan.of(again).frameAt(time)).isEqualTo(RenderPlan.of(take).frameAt(time));
    }
  }

  @Test
  void aMaterialsNameWithADotIsNotTakenForAFile() {
    Fixtures.write(folder.resolve("a.mtl"), "newmtl Material.001\nKd 1 0 0\n");
    Fixtures.write(
        folder.resolve("a.obj"),
        "mtllib a.mtl\no Ball\nusemtl Material.001\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n");
    Take take =
        open(
            "format = 1\nscene = 'a.obj'\nsettings = { material = 'Material.001', scope = 'ba*' }");

    assertThat(
            take.level()
                .appearances(RenderPlan.of(take).everyLook().get(0))
                .get(0)
                .material()
                .name())
        .isEqualTo("Material.001");
  }

  @Test
  void otherLooksKeepWhatHappensToAllPanesAndWinOverIt() {
    LookTimeline timeline =
        open(EVERYTHING)
            .timeline()
            .overridden(Look.parse("shading=lambert"))
            .withLooks(
                Comparison.looks(List.of("exposure=1,2")).stream().map(LabelledLook::of).toList());

    assertThat(timeline.at(2, Look.EMPTY).get(1).look())
        .isEqualTo(
            Look.parse(
                "shadows=map",
                "shadows.size=256",
                "shading=lambert",
                "exposure=2",
                "filter.anisotropy=8"));
    assertThat(timeline.at(5, Look.EMPTY))
        .hasSize(2)
        .last()
        .extracting(LabelledLook::look)
        .isEqualTo(
            Look.parse("tonemap=none", "shading=lambert", "exposure=2", "filter.anisotropy=16"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "animations = [{ setting = 'shading', keys = [[0, 1]] }] | shading is not a number",
        "animations = [{ setting = 'exposur', keys = [[0, 1]] }] | did you mean 'exposure'",
        "animations = [{ setting = 'exposure', keys = [[0, 100]] }] | 100 is out of range",
        "animations = [{ setting = 'exposure', keys = [[1, 0], [0, 1]] }] | must rise",
        "animations = [{ setting = 'exposure', keys = [] }] | takes rows of a time and 1 number",
        "animations = [{ setting = 'wipe', look = 1, keys = [[0, 1]] }] | belongs to the whole frame",
        "captions = [{ time = 2, until = 1, text = '' }] | 1 is out of range",
        "path = { kind = 'walk', steps = [[0, 1, 2]] } | rows of a time and 7 numbers",
        "path = { kind = 'orbyt' } | did you mean 'orbit'",
        "spot = [2, 0] | spot: 2 is out of range",
        "reference = 'filter.min' | has no value",
        "models = [{ model = 'gone.obj', position = [0, 0, 0] }] | no such file"
      })
  void aMistakeNamesItsLine(String line, String message) {
    assertThatThrownBy(() -> open("format = 1\nscene = 'filtering'\n" + line))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("take.toml:3", message);
  }

  private Take open(String text) {
    return Fixtures.open(Fixtures.write(folder.resolve("take.toml"), text));
  }
}
