package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.app.input.Action;
import org.texelarium.compare.PaneLabels;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Choices;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;
import org.texelarium.testing.Video;

/** The HUD, driven by injected keys and clicks, on a wall that fills the view. */
class HudTest {
  @TempDir Path folder;
  private Path level;

  @BeforeEach
  void writeLevel() {
    level =
        Fixtures.write(
            folder.resolve("room.toml"),
            """
        format = 1
        settings = { shading = "unlit" }
        materials = { red = { colour = "#ff0000" }, green = { colour = "#00ff00" }, blue = { colour = "#0000ff" } }
        objects = [
          { name = "wall", shape = "panel", size = [40, 40, 0], position = [0, -20, -4], material = "red" },
          { name = "post", shape = "box", size = [1, 8, 0.1], position = [-2.5, -4, -3], material = "blue" }]
        views = [{ name = "start", camera = [0, 0, 0], target = [0, 0, -1], fly = true }]
        """);
  }

  @Test
  void escapeFreesTheCursorAndOpensTheMenuButDoesNotQuit() {
    try (Player player = play()) {
      assertThat(player.isCursorVisible()).isFalse();
      player.press(Action.MENU);
      assertThat(player.isCursorVisible()).isTrue();
      player.click("Resume");
      assertThat(player.isCursorVisible()).isFalse();
      assertThat(player.hasQuit()).isFalse();
      player.press(Action.KEYS);
      assertThat(player.texts())
          .containsAll(Stream.of(Action.values()).map(Action::title).toList());
      player.press(Action.MENU, Action.MENU);
      player.click("Quit");
      assertThat(player.hasQuit()).isTrue();
    }
  }

  @Test
  void theMouseLooksOnlyWhileCapturedOrDragged() {
    try (Player player = play()) {
      player.moveBy(250, 0);
      assertThat(player.view().direction().x())
          .isCloseTo(Math.sin(Math.toRadians(30)), within(1e-9));
      player.press(Action.SETTINGS);
      player.frames(2);
      player.moveBy(0, 250);
      assertThat(player.view().direction().y()).isCloseTo(0, within(1e-9));
      player.button(MouseInput.BUTTON_RIGHT, true);
      player.moveBy(0, 250);
      assertThat(player.view().direction().y()).isCloseTo(0.5, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {KeyInput.KEY_W, KeyInput.KEY_UP})
  void aHeldKeyMovesByTheClock(int key) {
    try (Player player = play()) {
      player.key(key, true);
      player.frame(0.3);
      player.key(key, false);
      player.frame(0.3);
      assertThat(player.view().position().z()).isCloseTo(-1.5, within(1e-6));
    }
  }

  @Test
  void thePickerAndTheKeysSwapTheAimedMaterialAndUndoBringsItBack() {
    try (Player player = play()) {
      assertThat(player.texts()).contains("wall", "red");
      player.press(Action.MATERIALS);
      player.until(
          "the green thumbnail",
          () -> {
            PixelRect ball = player.area("material green", "thumbnail");
            Rgb middle =
                player.screen().colour(ball.x() + ball.width() / 2, ball.y() + ball.height() / 2);
            return middle.g() > 0.5 && middle.r() < 0.1;
          });
      player.click("material green");
      assertThat(wallColour(player, 700)).isEqualTo(0x00ff00);
      player.drag(60, 400, 0);
      player.click("material red");
      assertThat(wallColour(player, 60)).isEqualTo(0xff0000);
      player.press(Action.MENU, Action.NEXT_MATERIAL);
      assertThat(wallColour(player, 700)).isEqualTo(0x0000ff);
      player.press(Action.UNDO);
      assertThat(wallColour(player, 700)).isEqualTo(0x00ff00);
      player.press(Action.RESET);
      assertThat(List.of(wallColour(player, 60), wallColour(player, 700)))
          .containsExactly(0x0000ff, 0xff0000);
      player.press(Action.UNDO, Action.UNDO, Action.REDO);
      assertThat(List.of(wallColour(player, 60), wallColour(player, 700)))
          .containsExactly(0xff0000, 0x00ff00);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2})
  void textAndClicksFollowTheDisplayScale(double scale) {
    try (Player player =
        new Player(
            image(),
            folder.resolve("captures"),
            (int) (1000 * scale),
            (int) (720 * scale),
            scale)) {
      player.press(Action.SETTINGS);
      assertThat((double) player.area("nearest").height()).isCloseTo(25.4 * scale, within(1.5));
      player.click("filter.mag", "nearest");
      assertThat(player.lookEditor().edited()).isEqualTo(Look.parse("filter.mag=nearest"));
      PixelRect chip = player.area("filter.mag", "nearest");
      assertThat(
              Pixels.distance(
                  player.screen().argb(chip.x() + 3, chip.y() + chip.height() / 2), 0xffb84d))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void everyPageShowsItsSettingsWithTheirHelpAndFitsTheWindow() {
    try (Player player =
        new Player(
            Fixtures.materialWithEveryMap(folder), folder.resolve("captures"), 1280, 720, 1)) {
      player.press(Action.COMPARE, Action.SETTINGS);
      for (Setting<?> setting :
          Settings.all().stream()
              .filter(each -> each.group().isPage() && !Choices.NEED_FILES.contains(each))
              .toList()) {
        player.lookEditor().reset();
        player.lookEditor().toggleSplit();
        player.lookEditor().unset(Settings.FILTER_MIN);
        Look enabling = Choices.enabling(setting);
        enabling
            .settings()
            .forEach(needed -> player.lookEditor().set(needed, needed.textIn(enabling)));
        player.frames(1);
        player.click(setting.group().title());
        assertThat(player.texts()).contains(setting.key(), setting.help());
        assertThat(player.parts())
            .allMatch(
                part ->
                    part.x() >= 0 && part.y() >= 0 && part.right() <= 1280 && part.top() <= 720);
      }
    }
  }

  @Test
  void aControlAppearsOnlyWhenItAppliesAndASliderDragIsOneUndo() {
    try (Player player = new Player(image(), folder.resolve("captures"), 1280, 720, 1)) {
      player.press(Action.SETTINGS);
      assertThat(player.texts()).doesNotContain("filter.anisotropy");
      player.click("anisotropic");
      player.click("filter.anisotropy", "−");
      assertThat(player.lookEditor().edited().get(Settings.FILTER_ANISOTROPY)).isEqualTo(15);
      player.dragFrom(-400, "filter.anisotropy", "thumb");
      assertThat(player.lookEditor().edited().get(Settings.FILTER_ANISOTROPY)).isEqualTo(1);
      player.click("Undo");
      assertThat(player.lookEditor().edited().get(Settings.FILTER_ANISOTROPY)).isEqualTo(15);
      player.click("filter.min", "trilinear");
      assertThat(player.texts())
          .anyMatch(text -> text.startsWith("filter.anisotropy has no effect here"));
    }
  }

  @Test
  void eachSideOfASplitIsEditedAloneAndTheWipeIsDragged() {
    try (Player player = play()) {
      player.press(Action.COMPARE, Action.NEXT_MATERIAL);
      assertThat(List.of(wallColour(player, 630), wallColour(player, 650)))
          .containsExactly(0xff0000, 0x00ff00);
      player.drag(0, 0, 128);
      assertThat(List.of(wallColour(player, 760), wallColour(player, 775)))
          .containsExactly(0xff0000, 0x00ff00);
      player.press(Action.SETTINGS);
      player.dragFrom(-368, "wipe");
      assertThat(List.of(wallColour(player, 390), wallColour(player, 410)))
          .containsExactly(0xff0000, 0x00ff00);
      player.click("A");
      player.lookEditor().set(Settings.FILTER_MIN, "nearest");
      assertThat(PaneLabels.of(player.lookEditor().level(), player.lookEditor().shown()))
          .containsExactly("material.wall = red", "material.wall = green");
    }
  }

  @Test
  void aScopeKeepsEditsToTheChosenObjectAndAPairHasASliderForEachAxis() {
    try (Player player = play()) {
      player.press(Action.SETTINGS);
      player.click("scope", "wall");
      player.click("UV");
      player.click("uv.scale", "+");
      Level room = player.lookEditor().level();
      assertThat(
              room.objects().stream()
                  .map(
                      object ->
                          room.appearance(object, player.lookEditor().edited())
                              .look()
                              .get(Settings.UV_SCALE)))
          .containsExactly(new Vec2(1.5, 1), new Vec2(1, 1));
    }
  }

  @Test
  void theInspectorFreezesTheSceneAndExplainsTheClickedPixel() {
    try (Player player = new Player("filtering", folder.resolve("captures"), 1000, 720, 1)) {
      player.press(Action.INSPECT);
      player.drag(300, 200, 0);
      View frozen = player.view();
      player.awaitPhysics();
      player.hold(Action.RIGHT, 0.5);
      player.frames(2);
      assertThat(player.view()).isEqualTo(frozen);
      assertThat(player.texts())
          .contains(
              "Pixel 301, 519: floor, tiles",
              "lit on screen #%06x".formatted(player.screen().argb(301, 200) & 0xffffff),
              "trilinear, by the sampler: 8 reads, 7 lerps",
              "1024×1024: 4.00 MiB; mips +33% = 5.33 MiB");
      assertThat(
              player.texts().stream()
                  .filter(text -> text.startsWith("× "))
                  .mapToDouble(text -> Double.parseDouble(text.substring(2)))
                  .sum())
          .isCloseTo(1, within(0.001));

      player.lookEditor().set(Settings.SCOPE, "floor");
      player.lookEditor().set(Settings.FILTER_MIN, "ripmap");
      player.until(
          "the rip-map",
          () -> player.texts().contains("1024×1024: 4.00 MiB; rip-map 4× = 16.00 MiB"));
      player.lookEditor().set(Settings.FILTER_MIN, "anisotropic");
      player.frames(2);
      player.click("→");
      assertThat(player.texts()).anyMatch(text -> text.startsWith("Page 2 of "));
      player.drag(450, 700, 0);
      assertThat(player.texts()).contains("Pixel 450, 19: the sky");
    }
  }

  @Test
  void theUvViewOfAMeshOfManyRepeatsKeepsToWhereOneAims() {
    try (Player player = play()) {
      player.lookEditor().set(Settings.UV_SCALE, "40");
      player.moveBy(0, 50);
      player.press(Action.UV_VIEW);
      player.until("the unfolded wall", () -> player.texts().contains("triangle 1"));

      assertThat(player.texts()).contains("UV view of wall, where you aim", "100% shared");
    }
  }

  @Test
  void theUvViewLightsTheAimedTriangleOnTheMeshAndOnTheTexture() {
    try (Player player = play()) {
      // Up and to the left of the wall's diagonal.
      player.moveBy(0, 50);
      player.press(Action.UV_VIEW);
      player.until("the unfolded wall", () -> player.texts().contains("triangle 1"));
      assertThat(player.texts()).contains("UV view of wall", "0 seam edges", "0% shared");
      PixelRect unfolded = player.area("unfolded");
      Bitmap screen = player.screen();
      assertThat(screen.colour(unfolded.x() + 80, unfolded.top() - 80).r()).isGreaterThan(0.4f);
      assertThat(screen.colour(unfolded.right() - 80, unfolded.y() + 80).r()).isLessThan(0.2f);
      assertThat(screen.colour(600, 600).g()).isGreaterThan(0.4f);
      assertThat(wallColour(player, 900)).isEqualTo(0xff0000);
    }
  }

  @Test
  void aQuiltMadeInTheHudCanBeSaved() {
    Path sample = Fixtures.png(folder.resolve("a.png"), Fixtures.noise(24, 24, 1));
    try (Player player = new Player(level, folder.resolve("captures"), 1280, 720, 1)) {
      player.lookEditor().set(ObjectMaterialSetting.of("wall"), sample.toString());
      player.press(Action.SETTINGS);
      player.click("Kind");
      player.click("quilt");
      player.until("the quilt", () -> !player.assembly().loader().isLoading());
      player.click("Save the texture of wall");
      player.until("the file", () -> !player.saved.isEmpty());
      assertThat(Fixtures.readPng(player.saved.get(0)).width()).isEqualTo(1024);
    }
  }

  @Test
  void aSavedTextureKeepsItsAlpha() {
    try (Player player = new Player(level, folder.resolve("captures"), 64, 48, 1)) {
      player.lookEditor().set(ObjectMaterialSetting.of("wall"), "ivy");
      player.settle();
      player
          .assembly()
          .captures()
          .saveTexture(
              player.assembly().levelSession(),
              player.lookEditor().level().objects().stream()
                  .filter(object -> object.name().equals("wall"))
                  .findFirst()
                  .orElseThrow());
      player.until("the file", () -> !player.saved.isEmpty());
      Bitmap saved = SceneReader.image(player.saved.get(0).toString());

      assertThat(
              IntStream.range(0, saved.width()).map(x -> saved.channel(x, saved.height() / 2, 3)))
          .contains(0, 255);
    }
  }

  @Test
  void theOpenLevelsButtonLosesNoEdits() {
    try (Player player = new Player("filtering", folder.resolve("captures"), 500, 360, 1)) {
      player.press(Action.COMPARE, Action.MENU);
      player.click("filtering");
      assertThat(player.assembly().loader().isLoading()).isFalse();
      assertThat(player.lookEditor().isSplit()).isTrue();
    }
  }

  @Test
  void aRecordingKeepsItsSizeAndSpeedThroughAResize() {
    try (Player player = new Player(level, folder.resolve("captures"), 320, 240, 1)) {
      player.press(Action.RECORD);
      player.resize(501, 333);
      player.frame(1);
      assertThat(player.texts()).contains("● REC 0:01");
      player.press(Action.NEXT_MATERIAL);
      player.frame(2);
      player.press(Action.RECORD);
      player.until("the video", () -> !player.saved.isEmpty());
      player.frames(1);
      assertThat(player.texts()).contains("Saved " + player.saved.get(0));
      Video video = Video.read(player.saved.get(0));
      assertThat(video.seconds()).isCloseTo(3.07, within(0.04));
      assertThat(video.frames()).allMatch(frame -> frame.width() == 320 && frame.height() == 240);
      assertThat(
              Pixels.worst(
                  video.at(0.9).crop(100, 0, 220, 240),
                  Fixtures.image(220, 240, (x, y) -> 0xff0000)))
          .isLessThanOrEqualTo(3);
      assertThat(Pixels.distance(video.at(1.2).argb(160, 120), 0x00ff00)).isLessThanOrEqualTo(3);
    }
  }

  @Test
  void aScreenshotIsTheSceneWithoutTheHud() {
    try (Player player = play()) {
      player.press(Action.SETTINGS, Action.SCREENSHOT);
      player.until("the screenshot", () -> !player.saved.isEmpty());
      assertThat(
              Pixels.worst(
                  Fixtures.readPng(player.saved.get(0)),
                  TestGpu.picture(
                      player.lookEditor().level(), player.assembly().levelSession().frame())))
          .isZero();
    }
  }

  @Test
  void troubleIsAToastAndTheWindowRunsOn() {
    Path broken = Fixtures.write(folder.resolve("broken.png"), "not an image");
    try (Player player = new Player(level, broken, 640, 360, 1)) {
      player.press(Action.RECORD);
      assertThat(player.texts()).anyMatch(text -> text.startsWith("cannot write"));
      player.lookEditor().set(Settings.MATERIAL, broken.toString());
      player.until(
          "the refusal",
          () ->
              player.texts().stream()
                  .anyMatch(text -> text.contains("broken.png: this is not a PNG")));
      assertThat(player.lookEditor().edited()).isEqualTo(Look.EMPTY);
    }
  }

  @Test
  void theMenuOpensALevelWhoseExhibitSetsUpItsComparison() {
    try (Player player = new Player(level, folder.resolve("captures"), 500, 360, 1)) {
      player.press(Action.MENU);
      player.click("filtering");
      player.until("the level", () -> player.lookEditor().level().name().equals("filtering"));
      player.press(Action.EXHIBIT);
      assertThat(PaneLabels.of(player.lookEditor().level(), player.lookEditor().shown()))
          .containsExactly("filter.min = nearest", "filter.min = trilinear");
    }
  }

  private Path image() {
    return Fixtures.png(folder.resolve("a.png"), Fixtures.noise(4, 4, 1));
  }

  private Player play() {
    return new Player(level, folder.resolve("captures"), 1280, 720, 1);
  }

  private static int wallColour(Player player, int x) {
    return player.screen().argb(x, 200) & 0xffffff;
  }
}
