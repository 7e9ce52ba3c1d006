package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.input.KeyInput;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.app.input.Action;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.math.Bounds;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.Settings;
import org.texelarium.settings.SkyLayout;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;

/** Dropping, choosing and saving files while the sandbox runs. */
class OwnFilesTest {
  private static final String LEVEL =
      """
      format = 1
      settings.shading = "unlit"
      materials.red.colour = "#ff0000"
      views = [{ name = "start", camera = [0, 1.65, 4], target = [0, 1.65, 0], fly = true }]
      objects = [
        { name = "wall", shape = "panel", size = [3, 3, 0], material = "red" },
        { name = "floor", shape = "plane", size = [20, 0, 20] }]
      """;

  @TempDir Path folder;

  @Test
  void anImageGoesOnTheAimedObjectAndFollowsItsFile() {
    Path image = plain("paint.png", 0x208090);
    try (Player player = play()) {
      player.drop(image);
      assertThat(middle(player)).isEqualTo(0x208090);
      player.moveBy(20, 0);
      View before = player.view();

      save(player, () -> plain("paint.png", 0xa0b010));
      assertThat(middle(player)).isEqualTo(0xa0b010);
      assertThat(player.view().direction().minus(before.direction()).length()).isLessThan(1e-9);

      player.press(Action.UNDO);
      player.settle();
      assertThat(middle(player)).isEqualTo(0xff0000);
    }
  }

  @Test
  void aMapInTheEditorFollowsItsFileToo() {
    try (Player player = play()) {
      player.press(Action.EDITOR);
      new MaterialEditor(player.lookEditor(), player.assembly().screens().selected().orElseThrow())
          .load(
              MapSlot.COLOUR,
              player.lookEditor().level().materials().image(plain("paint.png", 0x208090)));
      player.settle();
      save(player, () -> plain("paint.png", 0xa0b010));
      assertThat(middle(player)).isEqualTo(0xa0b010);
    }
  }

  @Test
  void aLevelThatIsSavedWithAMistakeStaysUntilItIsMended() {
    try (Player player = play()) {
      save(
          player,
          () -> Fixtures.write(folder.resolve("level.toml"), LEVEL.replace("panel", "pannel")));
      assertThat(player.texts())
          .anyMatch(text -> text.contains("level.toml:6") && text.contains("'panel'"));
      assertThat(middle(player)).isEqualTo(0xff0000);

      save(
          player,
          () -> Fixtures.write(folder.resolve("level.toml"), LEVEL.replace("#ff0000", "#00ff00")));
      assertThat(middle(player)).isEqualTo(0x00ff00);
    }
  }

  @Test
  void aMissingTextureAppearsOnceItIsSaved() {
    try (Player player = play(LEVEL.replace("\"red\" }", "\"late.png\" }"))) {
      assertThat(player.texts()).anyMatch(text -> text.contains("late.png: no such file"));
      save(player, () -> plain("late.png", 0x123456));
      assertThat(middle(player)).isEqualTo(0x123456);
    }
  }

  @Test
  void aModelStandsOnTheFloorAheadAtAWalkersSizeAndCanBeTakenAway() {
    Path model =
        Fixtures.write(
            folder.resolve("slab.obj"),
            "v 0 0 0\nv 900 0 0\nv 900 4000 0\nv 0 4000 0\nvt 0 0\nf 1/1 2/1 3/1 4/1\n");
    try (Player player = play()) {
      player.drop(model);
      Bounds slab = object(player, "slab").orElseThrow().bounds();
      assertThat(slab.min().y()).isCloseTo(0, within(1e-4));
      assertThat(slab.radius()).isCloseTo(0.8, within(1e-3));
      assertThat(slab.centre().z()).isBetween(0.5, 2.5);

      player.moveBy(0, -100);
      player.lookEditor().set(Settings.EXPOSURE, "1");
      // The key that a MacBook marks "delete".
      player.key(KeyInput.KEY_BACK, true);
      player.settle();
      assertThat(object(player, "slab")).isEmpty();
      assertThat(player.lookEditor().edited().get(Settings.EXPOSURE)).isEqualTo(1.0);
    }
  }

  @Test
  void anHdrBecomesTheSkyAndASquareOneSaysHowItWasTaken() {
    try (Player player = play()) {
      player.drop(pfm("dusk.pfm", 8, 4, 0.2158605f));
      assertThat(player.screen().argb(5, 700) & 0xffffff).isEqualTo(0x808080);

      player.drop(pfm("probe.pfm", 8, 8, 1));
      assertThat(player.lookEditor().edited().get(Settings.ENVIRONMENT_LAYOUT))
          .isEqualTo(SkyLayout.MIRROR_BALL);
      assertThat(player.texts()).anyMatch(text -> text.contains("environment.layout"));

      player.lookEditor().set(Settings.ENVIRONMENT_LAYOUT, "cross");
      player.settle();
      assertThat(player.texts()).anyMatch(text -> text.contains("a cross is 4 by 3"));
      assertThat(player.screen().argb(5, 700) & 0xffffff).isEqualTo(0xffffff);
    }
  }

  @Test
  void aSetShowsWhichFileWentWhereAndCanBeCorrected() {
    plain("set/Tile_Color.png", 0x208090);
    plain("set/Tile_Roughness.png", 0x404040);
    plain("set/preview.png", 0xa0b010);
    try (Player player = play()) {
      player.drop(folder.resolve("set"));
      assertThat(middle(player)).isEqualTo(0x208090);
      assertThat(player.texts())
          .containsSubsequence("colour", "Tile_Color.png", "roughness", "Tile_Roughness.png");

      player.click("slot colour", "File…");
      assertThat(player.texts()).containsSubsequence("preview.png", "unused");
      player.click("file preview.png");
      player.settle();
      assertThat(middle(player)).isEqualTo(0xa0b010);
    }
  }

  @Test
  void aMapThatIsNamedForASlotGoesIntoIt() {
    try (Player player = play()) {
      player.drop(plain("wall_nor_dx_1k.png", 0x8080ff));
      MaterialSpec material =
          player
              .lookEditor()
              .level()
              .appearance(object(player, "wall").orElseThrow(), player.lookEditor().edited())
              .material();
      assertThat(material.map(MapSlot.NORMAL).orElseThrow().directX()).isTrue();
      assertThat(middle(player)).isEqualTo(0xff0000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.png, not a PNG",
    "a.glb, JSON",
    "a.obj, no surface",
    "a.zip, damaged",
    "a.toml, a.toml:1",
    "a.txt, not a level"
  })
  void aBadFileIsNamedAndChangesNothing(String name, String cause) {
    try (Player player = play()) {
      LevelSession before = player.assembly().levelSession();
      player.drop(Fixtures.write(folder.resolve(name), "some words that mean nothing"));
      assertThat(player.texts()).anyMatch(text -> text.contains(name) && text.contains(cause));
      assertThat(player.assembly().levelSession()).isSameAs(before);
      assertThat(middle(player)).isEqualTo(0xff0000);
    }
  }

  @Test
  void theFilesPanelOpensAnImageAlone() {
    try (Player player = play()) {
      player.press(Action.FILES);
      player.click("Open it alone");
      player.click("file docs");
      player.click("file images");
      player.click("file filtering.jpg");
      player.settle();
      assertThat(object(player, "runway")).isPresent();
    }
  }

  /** A hall 6 m long in millimetres, open to the front, with a doorway of 0.9 by 2.1 m halfway. */
  @Test
  void aBuildingInMillimetresIsWalkedThroughItsDoor() {
    StringBuilder obj = new StringBuilder("vt 0 0\n");
    for (String wall :
        List.of(
            "-3000 0 -450 3000 0",
            "450 0 3000 3000 0",
            "-450 2100 450 3000 0",
            "-3000 0 3000 3000 -3000")) {
      Object[] numbers = wall.split(" ", -1);
      obj.append(
          "v %1$s %2$s %5$s\nv %3$s %2$s %5$s\nv %3$s %4$s %5$s\nv %1$s %4$s %5$s\nf -4/1 -3/1 -2/1 -1/1\n"
              .formatted(numbers));
    }
    try (Player player =
        new Player(
            Fixtures.write(folder.resolve("hall.obj"), obj.toString()),
            folder.resolve("captures"),
            1000,
            720,
            1)) {
      player.press(Action.MENU);
      player.click("walk");
      player.resize(64, 36);
      player.awaitPhysics();
      player.key(KeyInput.KEY_W, true);
      IntStream.range(0, 8).forEach(step -> player.frame(0.5));
      assertThat(player.view().position().z()).isCloseTo(-2700, within(80.0));
      assertThat(player.view().position().y()).isCloseTo(1650, within(60.0));
    }
  }

  /** Writes a file, and lets the time pass in which that is noticed. */
  private static void save(Player player, Supplier<Path> writing) {
    Path file = writing.get();
    assertThat(file.toFile().setLastModified(file.toFile().lastModified() + 2000)).isTrue();
    player.frame(0.6);
    player.frame(0.6);
    player.settle();
  }

  private Player play() {
    return play(LEVEL);
  }

  private Player play(String level) {
    return new Player(
        Fixtures.write(folder.resolve("level.toml"), level),
        folder.resolve("captures"),
        1000,
        720,
        1);
  }

  private Path plain(String name, int rgb) {
    return Fixtures.png(folder.resolve(name), Fixtures.image(4, 4, (x, y) -> rgb));
  }

  private Path pfm(String name, int width, int height, float grey) {
    return Fixtures.write(
        folder.resolve(name),
        Encoders.pfm(width, height, 1, ByteOrder.BIG_ENDIAN, (x, row, channel) -> grey));
  }

  private static Optional<SceneObject> object(Player player, String name) {
    return player.lookEditor().level().objects().stream()
        .filter(object -> object.name().equals(name))
        .findFirst();
  }

  /** Beside the crosshair. */
  private static int middle(Player player) {
    return player.screen().argb(470, 390) & 0xffffff;
  }
}
