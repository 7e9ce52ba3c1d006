package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.material.MaterialDef;
import com.jme3.renderer.opengl.GLRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.input.Action;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.capture.StillFormat;
import org.texelarium.scene.Level;
import org.texelarium.scene.MapSlot;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Fixtures;

/** Editing materials, lights and shaders in the window, on a wall that fills the view. */
class EditingTest {
  @TempDir Path folder;

  @Test
  void aSliderChangesOnlyTheAimedObjectAndOneUndoTakesTheDragBack() {
    try (Player player = play("unlit", "")) {
      player.press(Action.EDITOR);
      player.click("Colour");
      player.dragFrom(600, "material.green", "thumb");
      assertThat(wall(player)).isEqualTo(0xffff00);
      assertThat(player.screen().argb(5, 200) & 0xffffff).as("the post").isEqualTo(0xff0000);
      player.click("Undo");
      assertThat(wall(player)).isEqualTo(0xff0000);
    }
  }

  @Test
  void aChosenFileShowsCanBeSwitchedOffAndIsSavedAsAMaterialThatOpens() throws IOException {
    Path image =
        Fixtures.png(
            folder.resolve(OS.WINDOWS.isCurrentOs() ? "teal.png" : "teal \"1\".png"),
            Fixtures.image(4, 4, (x, y) -> 0x208090));
    try (Player player = play("unlit", "")) {
      player.press(Action.EDITOR);
      editor(player).load(MapSlot.COLOUR, Fixtures.imageFile(image));
      player.until("the image", () -> wall(player) == 0x208090);
      player.click("Save");
      player.click("slot colour", "on");
      player.until("the bare colour", () -> wall(player) == 0xffffff);
    }
    try (Stream<Path> saved = Files.list(folder.resolve("captures"))) {
      Level level = Fixtures.open(saved.findFirst().orElseThrow()).level();
      assertThat(level.appearances(Look.EMPTY))
          .anyMatch(
              surface ->
                  surface.material().colourMap().equals(Optional.of(Fixtures.imageFile(image))));
    }
  }

  @Test
  void theChooserWalksFoldersAndListsOnlyImages() {
    try (Player player = play("unlit", "")) {
      player.press(Action.EDITOR);
      player.click("slot colour", "File…");
      player.click("file docs");
      assertThat(player.texts()).doesNotContain("formats.md");
      player.click("file images");
      player.click("file filtering.jpg");
      assertThat(editor(player).material().colourMap().orElseThrow().name())
          .endsWith("filtering.jpg");
    }
  }

  @Test
  void aDamagedImageIsReportedAndLeavesTheMaterialAsItWas() {
    try (Player player = play("unlit", "")) {
      player.press(Action.EDITOR);
      editor(player)
          .load(
              MapSlot.COLOUR,
              Fixtures.imageFile(
                  Fixtures.write(
                      folder.resolve("broken.png"),
                      garbled(StillFormat.png(Fixtures.noise(64, 64, 1))))));
      player.until("the error", () -> editor(player).material().name().equals("red"));
      player.frames(2);
      assertThat(player.texts()).anyMatch(text -> text.contains("broken.png"));
      assertThat(wall(player)).isEqualTo(0xff0000);
    }
  }

  @Test
  void aLampIsCarriedTwoMetresBeforeTheEyeAndStaysWhereItIsLeft() {
    try (Player player =
        play("lambert", "lights = [{ type = \"point\", position = [0, 0, -1], intensity = 6 }]")) {
      assertThat(middle(player)).isCloseTo(6 / Math.PI / 9, within(0.005));
      player.press(Action.GRAB, Action.GRAB);
      assertThat(middle(player)).isCloseTo(6 / Math.PI / 4, within(0.005));
      player.hold(Action.BACK, 0.2);
      player.frames(1);
      assertThat(middle(player)).isCloseTo(6 / Math.PI / 4, within(0.005));
      player.press(Action.RESET);
      assertThat(middle(player)).isCloseTo(6 / Math.PI / 9, within(0.005));
    }
  }

  @Test
  void theReflectionMapIsShownOnlyForAnObjectThatHasOne() {
    try (Player player = play("unlit", "")) {
      player.press(Action.REFLECTION_MAP);
      assertThat(player.texts()).doesNotContain("What wall reflects");
      player.lookEditor().set(Settings.REFLECTION, "captured");
      player.until("the map", () -> player.texts().contains("What wall reflects"));
    }
  }

  @Test
  void aLookWhoseShaderTheDriverRefusesIsTakenBackAndTheWindowGoesOn() {
    Logger engine = Logger.getLogger(GLRenderer.class.getName());
    engine.setUseParentHandlers(false);
    try (Player player = play("unlit", "")) {
      // What has been compiled stays good, and every new variant is refused.
      ((MaterialDef) player.assets().loadAsset("matdefs/Surface.j3md"))
          .getTechniqueDefs("Default")
          .get(0)
          .setShaderPrologue("#error not on this driver\n");

      player.lookEditor().set(Settings.SHOW, "uv");
      player.settle();

      assertThat(player.texts()).anyMatch(text -> text.contains("driver refused"));
      assertThat(player.lookEditor().edited().has(Settings.SHOW)).isFalse();
      assertThat(wall(player)).isEqualTo(0xff0000);
    } finally {
      engine.setUseParentHandlers(true);
    }
  }

  @Test
  void anEditedShaderIsReloadedAndABrokenOneIsNamedByLineAndLeftOut() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("matdefs"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
    Path shader = folder.resolve("matdefs/surface/Surface.frag");
    String source = Files.readString(shader);
    String line = "radiance = vec4(shaded(point, lookup.maps), 1.0);";
    long number = source.substring(0, source.indexOf(line)).lines().count();
    // The engine would print the whole of the broken shader.
    Logger engine = Logger.getLogger(GLRenderer.class.getName());
    engine.setUseParentHandlers(false);
    try (Player player = play("unlit", "")) {
      Files.writeString(shader, source.replace(line, "radiance = vec4(0, 0, 1, 1);"));
      player.frame(1);
      assertThat(wall(player)).isEqualTo(0x0000ff);
      Files.writeString(shader, source.replace(line, "radiance = missing;"));
      player.frame(1);
      player.frames(2);
      assertThat(player.texts())
          .anyMatch(
              text ->
                  text.startsWith("matdefs/surface/Surface.frag:" + number + ": ")
                      && text.contains("missing"));
      assertThat(wall(player)).isEqualTo(0x0000ff);
      Files.writeString(shader, source);
      player.frame(1);
      assertThat(wall(player)).isEqualTo(0xff0000);
    } finally {
      engine.setUseParentHandlers(true);
    }
  }

  private Player play(String shading, String lights) {
    return new Player(
        Fixtures.write(
            folder.resolve("room.toml"),
            """
        format = 1
        settings = { shading = "%s" }
        materials = { red = { colour = "#ff0000" } }
        objects = [
          { name = "wall", shape = "panel", size = [40, 40, 0], position = [0, -20, -4], material = "red" },
          { name = "post", shape = "box", size = [1, 8, 0.1], position = [-2.5, -4, -3], material = "red" }]
        views = [{ name = "start", camera = [0, 0, 0], target = [0, 0, -1], fly = true }]
        %s
        """
                .formatted(shading, lights)),
        folder.resolve("captures"),
        1280,
        720,
        1);
  }

  /** With a sound header, so that only decoding finds the damage. */
  private static byte[] garbled(byte[] png) {
    Arrays.fill(png, 41, 99, (byte) 0xff);
    return png;
  }

  private static MaterialEditor editor(Player player) {
    return new MaterialEditor(
        player.lookEditor(), player.assembly().screens().selected().orElseThrow());
  }

  private static int wall(Player player) {
    return player.screen().argb(500, 300) & 0xffffff;
  }

  /** Just clear of the crosshair. */
  private static double middle(Player player) {
    return player.screen().colour(650, 360).r();
  }
}
