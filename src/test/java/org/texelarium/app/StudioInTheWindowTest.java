package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.input.Action;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.capture.VideoReader;
import org.texelarium.compare.Frame;
import org.texelarium.compare.PaneLabels;
import org.texelarium.compare.RenderPlan;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.take.Take;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

class StudioInTheWindowTest {
  @TempDir Path folder;

  @Test
  void aRecordedTakeDrawsWhatTheWindowDrew() {
    Map<Integer, Bitmap> shown = new LinkedHashMap<>();
    Take take;
    try (Player player = new Player(small("shadows"), folder.resolve("captures"), 192, 108, 1)) {
      LevelSession levelSession = player.assembly().levelSession();
      player.press(Action.FLY, Action.EXPLODE, Action.RECORD);
      List<Runnable> moves =
          List.of(
              () -> player.key(Action.FORWARD.usualCodes().get(0), true),
              () -> player.moveBy(60, -40),
              () -> player.key(Action.FORWARD.usualCodes().get(0), false),
              () -> player.lookEditor().setEveryMaterial(Optional.of("brick")),
              () -> player.press(Action.COMPARE, Action.MAGNIFY),
              () -> player.lookEditor().moveWipe(0.3),
              () -> player.press(Action.EXPLODE, Action.SLOW),
              () -> {
                MaterialEditor editor =
                    new MaterialEditor(
                        player.lookEditor(), levelSession.level().editableObjects().get(0));
                editor.change(editor.material().withColour(Rgb.hex(0x20ff40)));
              },
              () -> player.press(Action.UNDO, Action.UNDO, Action.RESPAWN),
              () -> {
                Vec3 lamp =
                    ((Light.Lamp) levelSession.level().lighting().lamps().get(0)).position();
                levelSession
                    .walker()
                    .goTo(
                        new Viewpoint(
                            new View(lamp.plus(new Vec3(0, 1, 3)), lamp, 60), true, Look.EMPTY));
                player.press(Action.GRAB);
              },
              () -> player.moveBy(-30, 10),
              () -> player.press(Action.FLIP, Action.FLIP),
              () -> player.press(Action.RESET));
      for (Runnable move : moves) {
        move.run();
        player.settle();
        player.frames(3);
        shown.put(
            (int) Math.round(30 * player.assembly().captures().recordedSeconds().orElseThrow()),
            TestGpu.picture(levelSession.level(), unlabelled(levelSession.frame())));
      }
      player.press(Action.RECORD);
      player.until(
          "the take",
          () -> player.assembly().captures().lastTake().isPresent() && !player.saved.isEmpty());
      Path file = player.assembly().captures().lastTake().orElseThrow().file();
      take = Fixtures.open(file);
      assertThat(UserFiles.stem(file)).isEqualTo(UserFiles.stem(player.saved.get(0)));
      assertThat(VideoReader.read(player.saved.get(0), frame -> {}))
          .contains("kind = \"walk\"", "[[explosions]]", "brick");
    }

    assertThat(take.script().explosions()).hasSize(2);
    assertThat(take.script().lights()).hasSize(1);
    shown.forEach(
        (number, picture) ->
            assertThat(
                    Pixels.shareDiffering(
                        TestGpu.picture(
                            take.level(), unlabelled(RenderPlan.of(take).frameAt(number / 30.0))),
                        picture,
                        8))
                .as("frame %d", number)
                .isLessThan(0.002));
  }

  @Test
  void aPathIsBuiltPreviewedSavedAndRenderedFromThePanel() {
    try (Player player = new Player(small("chart"), folder.resolve("captures"), 1280, 720, 1)) {
      player.press(Action.FLY, Action.STUDIO);
      player.click("Preview");
      assertThat(player.texts()).anyMatch(text -> text.startsWith("A spline needs two keys"));
      Vec3 start = player.view().position();
      player.click("Add here");
      player.hold(Action.RIGHT, 0.4);
      player.press(Action.KEY_FRAME);
      player.assembly().levelSession().draft().setSeconds(0.4);
      player.click("Preview");
      assertThat(player.assembly().levelSession().frame().view().position().x())
          .isBetween(start.x(), start.x() + 0.5);
      player.frame(1);
      assertThat(player.assembly().levelSession().playback().isPlaying()).isFalse();

      player.click("Save as a take");
      player.press(Action.COMPARE);
      player.settle();
      for (String chip : List.of("360p", "15 fps", "lossless", "those on show", "Render")) {
        player.click(chip);
      }
      assertThat(player.texts()).anyMatch(text -> text.startsWith("Rendering the take"));
      assertThat(player.parts()).allMatch(part -> part.y() >= 0 && part.top() <= 720);
      Launched.await("the video", () -> player.saved.size() == 3);

      List<Integer> widths = new ArrayList<>();
      assertThat(VideoReader.read(player.saved.get(2), frame -> widths.add(frame.width())))
          .contains("steady = true", "nearest");
      assertThat(widths).hasSize(6).containsOnly(640);
    }
  }

  @Test
  void theFlipKeyAndTheChipsChangeWhatIsShown() {
    try (Player player = new Player(small("chart"), folder.resolve("captures"), 1280, 720, 1)) {
      player.press(Action.COMPARE, Action.FLIP);
      assertThat(player.assembly().levelSession().frame().paneAt(new Vec2(1200, 10))).hasValue(0);
      player.press(Action.FLIP, Action.STUDIO);
      assertThat(player.assembly().levelSession().frame().paneAt(new Vec2(10, 10))).hasValue(1);

      player.click("Magnifier", "8×");
      player.drag(320, 540, 0);
      assertThat(player.lookEditor().display().get(DisplaySettings.SPOT).x())
          .isCloseTo(0.25, within(0.002));
      assertThat(player.lookEditor().display().get(DisplaySettings.SPOT).y())
          .isCloseTo(0.25, within(0.002));
      player.click("Add");
      assertThat(player.lookEditor().shown()).hasSize(3);
      player.click("Drop");
      player.press(Action.SETTINGS);
      player.click("compare all filter.mag");
      assertThat(PaneLabels.of(player.lookEditor().level(), player.lookEditor().shown()))
          .containsExactly("filter.mag = nearest", "filter.mag = bilinear", "filter.mag = bicubic");
    }
  }

  /** An edited material is named after its file once it has one. */
  private static Frame unlabelled(Frame frame) {
    return new Frame(frame.looks(), frame.display(), frame.frameState(), frame.size(), false, "");
  }

  private Path small(String scene) {
    return Fixtures.write(
        folder.resolve("small.toml"),
        "format = 1\nscene = '" + scene + "'\nsettings = { shadows = 'none' }\n");
  }
}
