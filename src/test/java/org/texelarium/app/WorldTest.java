package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.player.CharacterBody;
import org.texelarium.app.player.Walker;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.Door;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;

/** Doors, the lecture, preferences and the render scale. */
class WorldTest {
  private static final String ROOM =
      """
      format = 1
      settings = { shadows = "none" }
      objects = [{ name = "floor", shape = "plane", size = [30, 0, 30], material = "checker" }]
      views = [{ name = "start", camera = [0, 1.65, 2], target = [0, 1.65, 0] }, { name = "b", camera = [5, 1.65, 5], target = [0, 0, 0] }]
      """;

  @TempDir Path folder;

  @Test
  void everyLevelIsBehindADoorOfTheCourtyardAndCanBeWalkedOutOf() {
    assertThat(SceneReader.levelsInOrder())
        .containsExactlyInAnyOrderElementsOf(BuiltInAssets.LEVELS.names());
    for (String name : SceneReader.levelsInOrder()) {
      Level level = Fixtures.open(name).level();
      assertThat(level.tour().doors())
          .isNotEmpty()
          .allMatch(
              door ->
                  name.equals(SceneReader.START_LEVEL)
                      != door.level().equals(SceneReader.START_LEVEL));
      Walker walker = new Walker(level, level.tour().spawn());
      walker.loadPhysics();
      Launched.await("the physics", walker::hasPhysics);
      for (Door door : level.tour().doors()) {
        View out = door.outside(CharacterBody.EYE_HEIGHT, 55);
        walker.goTo(
            new Viewpoint(
                new View(out.position(), out.position().minus(out.direction()), 55),
                false,
                Look.EMPTY));
        walker.advance(new Walker.Intent(1, 0, 0, false), 1);
        assertThat(door.takesIn(walker.view().position()))
            .as("%s to %s", name, door.level())
            .isTrue();
      }
    }
  }

  @Test
  void aDoorLeadsOnAndTheWayBackComesOutOfIt() {
    Path hall =
        Fixtures.write(
            folder.resolve("hall.toml"),
            ROOM
                + "doors = [{ level = 'cell.toml', position = [0, 0, 0] }, { level = 'forest', position = [9, 0, 0] }]");
    Fixtures.write(
        folder.resolve("cell.toml"),
        ROOM + "doors = [{ level = 'hall.toml', position = [0, 0, -1] }]");
    try (Player player = new Player(hall, folder.resolve("captures"), 96, 54, 1)) {
      for (String next : List.of("cell", "hall")) {
        player.awaitPhysics();
        player.hold(Action.FORWARD, 0.9);
        player.settle();
        assertThat(player.lookEditor().level().name()).isEqualTo(next);
      }
      assertThat(player.view().position().z()).isCloseTo(1.4, within(0.05));
      assertThat(player.view().direction().z()).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void theLectureGoesFromExhibitToExhibitAcrossLevels() {
    try (Player player = new Player("filtering", folder.resolve("captures"), 200, 144, 1)) {
      player.press(Action.NEXT_EXHIBIT, Action.NEXT_EXHIBIT);
      Exhibit second = player.lookEditor().level().tour().exhibits().get(1);
      assertThat(player.lookEditor().shown())
          .extracting(LabelledLook::look)
          .isEqualTo(second.looks());
      assertThat(player.texts()).contains(second.title(), second.text(), second.formula());

      player.press(Action.PREVIOUS_EXHIBIT, Action.PREVIOUS_EXHIBIT);
      player.until(
          "the level before", () -> player.lookEditor().level().name().equals("coordinates"));
      List<Exhibit> earlier = player.lookEditor().level().tour().exhibits();
      assertThat(player.assembly().levelSession().guide().lastExhibit())
          .contains(earlier.get(earlier.size() - 1));
      player.press(Action.NEXT_EXHIBIT);
      player.until("the level after", () -> player.lookEditor().level().name().equals("filtering"));
      assertThat(player.assembly().levelSession().guide().lastExhibit().orElseThrow().name())
          .isEqualTo("shimmer");
    }
  }

  @Test
  void keysAndTheMouseAreRemembered() {
    Path level = Fixtures.write(folder.resolve("room.toml"), ROOM);
    try (Player player = new Player(level, folder.resolve("captures"), 1280, 720, 1)) {
      player.press(Action.KEYS);
      assertThat(player.parts())
          .allMatch(part -> part.x() >= 0 && part.y() >= 0 && part.top() <= 720);
      player.click("Invert look");
      player.click("slider", "+");
      player.click("bind Compare");
      player.press(Action.FLY);
      assertThat(player.assembly().levelSession().walker().isFlying()).isFalse();
    }
    try (Player player = new Player(level, folder.resolve("captures"), 1280, 720, 1)) {
      player.press(Action.FLY);
      assertThat(player.lookEditor().isSplit()).isTrue();
      player.press(Action.COMPARE);
      assertThat(player.assembly().levelSession().walker().isFlying()).isTrue();
      assertThat(Collections.indexOfSubList(player.texts(), List.of("F", "One view")))
          .isNotNegative();
      player.moveBy(0, 100);
      assertThat(Math.toDegrees(Math.asin(player.view().direction().y())))
          .isCloseTo(-100 * 0.12 * 1.4, within(0.01));
    }
  }

  @Test
  void preferencesThatCannotBeReadAreNamedAndLeftAsTheyAre() {
    String text = "format = 1\n[keys]\njump = 'Spcae'\n";
    Path file = Fixtures.write(folder.resolve("preferences.toml"), text);
    List<String> warnings = new ArrayList<>();
    Preferences preferences = new Preferences(folder, warnings::add);
    preferences.setMouse(2, true);

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("preferences.toml:3", "did you mean 'Space'");
    assertThat(preferences.keyOf(Action.JUMP)).isEqualTo("Space");
    assertThat(file).hasContent(text);
  }

  @Test
  void theRenderScaleFallsUntilFramesAreQuickAndAStillPictureHasEveryPixel() {
    Path level = Fixtures.write(folder.resolve("room.toml"), ROOM);
    try (Player player = new Player(level, folder.resolve("captures"), 400, 300, 1)) {
      player.press(Action.FLY);
      player.key(Action.LEFT.usualCodes().get(0), true);
      IntSupplier width = () -> player.assembly().levelSession().frame().size().width();
      player.secondsAClockReading = () -> 0.005 + 0.2 * Math.pow(width.getAsInt() / 400.0, 2);
      player.frames(30);
      player.secondsAClockReading = () -> 0;
      assertThat(width.getAsInt()).isEqualTo(200);
      assertThat(player.texts()).contains("Render scale 50%");

      player.press(Action.COMPARE);
      assertThat(player.assembly().levelSession().frame().size().width()).isEqualTo(200);
      // The divider is written at the window's own size, one pixel wide.
      assertThat(
              IntStream.of(199, 200, 201)
                  .map(x -> player.screen().argb(x, 200) == 0xffffffff ? 1 : 0))
          .containsExactly(0, 1, 0);

      player.press(Action.SCREENSHOT);
      player.until("the screenshot", () -> !player.saved.isEmpty());
      assertThat(Fixtures.readPng(player.saved.get(0)).width()).isEqualTo(400);
      player.key(Action.LEFT.usualCodes().get(0), false);
      player.frames(10);
      assertThat(width.getAsInt()).isEqualTo(400);
      assertThat(player.texts()).noneMatch(text -> text.startsWith("Render scale"));
    }
  }
}
