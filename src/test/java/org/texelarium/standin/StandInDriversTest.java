package org.texelarium.standin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texelarium.cli.Main;
import org.texelarium.cli.Run;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.VirtualDisplay;

/** The product on each stand-in for a user's driver, against closed forms and against llvmpipe. */
@Tag("stand-in")
class StandInDriversTest {
  /** Between them: instanced trees, MSAA, cascades, particles, every relief, and captured light. */
  private static final List<String> SCENES =
      List.of(
          "forest --set antialias=msaa --set weather=snow --set flare=on --set shadows.size=512",
          "brick --compare relief=normal,occlusion,displacement --set reflection=captured --set lighting=ibl",
          "shadows --compare shadows=map,volume,planar --set shadows.size=512");

  @TempDir static Path folder;
  private static VirtualDisplay display;

  @BeforeAll
  static void drawOnLlvmpipe() {
    display = new VirtualDisplay(folder, 800, 600);
    for (int i = 0; i < SCENES.size(); i++) {
      render(display.environment(), SCENES.get(i), "llvmpipe-" + i + ".png");
    }
  }

  @AfterAll
  static void stop() {
    display.close();
  }

  @ParameterizedTest
  @EnumSource(StandInDriver.class)
  void theDoctorFindsNothingWrong(StandInDriver driver) throws IOException {
    try (Launched doctor =
        Launched.java(folder, driver.environment(display, folder), "doctor", "--json")) {
      assertThat(doctor.status()).as(doctor.out() + doctor.err()).isZero();
      JsonNode report = Fixtures.json(doctor.out());

      assertThat(report.get("renderer").asText()).startsWith(driver.renderer);
      assertThat(report.get("version").asText()).startsWith(driver.version);
      assertThat(doctor.err()).doesNotContain("warning");
      assertThat(doctor.out().contains("no tessellation"))
          .isEqualTo(driver == StandInDriver.OPENGL_33);
      assertThat(doctor.out().contains("the sampler does it"))
          .isEqualTo(driver == StandInDriver.RENAMED || driver == StandInDriver.ZINK);
    }
  }

  @Test
  void withoutTheFixesTheDoctorFindsApplesThreeFaults() {
    List<String> command = new ArrayList<>(Main.program());
    command.set(command.size() - 1, StockEngineDoctor.class.getName());

    try (Launched doctor =
        Launched.start(folder, StandInDriver.APPLE.environment(display, folder), command)) {
      assertThat(doctor.status()).as(doctor.err()).isZero();
      assertThat(doctor.out().lines())
          .containsExactlyInAnyOrder("instancing", "msaa", "alpha to coverage", "timer");
      assertThat(doctor.err()).contains("need 4 samples a pixel, and this graphics driver gives 1");
    }
  }

  @ParameterizedTest
  @EnumSource(names = "EXACT_VERSION", mode = EnumSource.Mode.EXCLUDE)
  void levelsLookAsTheyDoOnLlvmpipe(StandInDriver driver) {
    for (int i = 0; i < SCENES.size(); i++) {
      String said = render(driver.environment(display, folder), SCENES.get(i), "other.png");

      assertThat(
              Pixels.shareDiffering(
                  Fixtures.readPng(folder.resolve("other.png")),
                  Fixtures.readPng(folder.resolve("llvmpipe-" + i + ".png")),
                  24))
          .as(SCENES.get(i))
          .isLessThan(0.02);
      assertThat(said.contains("tessellation needs OpenGL 4"))
          .isEqualTo(driver == StandInDriver.OPENGL_33 && SCENES.get(i).contains("displacement"));
      assertThat(said).doesNotContain("refused");
    }
  }

  /** The window makes its context and its renderer in its own way. */
  @ParameterizedTest
  @EnumSource(names = {"APPLE", "EXACT_VERSION", "OPENGL_33"})
  void theWindowDrawsWhatRenderDraws(StandInDriver driver) {
    Fixtures.write(
        folder.resolve("trees.toml"),
        """
        format = 1
        settings = { antialias = "msaa", shading = "unlit", relief = "displacement" }
        specimens = [{ plant = "spruce", position = [[-6, 0, 0], [0, 0, 0], [6, 0, 0]] }]
        objects = [{ name = "ground", shape = "box", size = [20, 1, 4], position = [0, -1, 0], material = "cobbles" }]
        views = [{ name = "start", camera = [0, 6, 22], target = [0, 6, 0], fly = true }]
        """);
    Map<String, String> environment = driver.environment(display, folder);
    Run.line("render --size 320x240 -o", folder.resolve("trees.png"), folder.resolve("trees.toml"))
        .succeeded();

    try (Launched window = Launched.java(folder, environment, "trees.toml", "--size", "320x240")) {
      display.focusWindow();
      Launched.await(
          "a screenshot",
          () -> {
            display.xdotool("key p sleep 1");
            return window.out().contains(".png\n");
          });

      assertThat(
              Pixels.shareDiffering(
                  Fixtures.readPng(Path.of(window.out().lines().findFirst().orElseThrow())),
                  Fixtures.readPng(folder.resolve("trees.png")),
                  24))
          .isLessThan(0.005);
      assertThat(window.err().contains("tessellation needs OpenGL 4"))
          .isEqualTo(driver == StandInDriver.OPENGL_33);
    }
  }

  /** Returns what it has warned of. */
  private static String render(Map<String, String> environment, String scene, String output) {
    String[] words =
        ("render " + scene + " --size 192x108 --no-labels -o " + output).split(" ", -1);
    try (Launched render = Launched.java(folder, environment, words)) {
      assertThat(render.status()).as(render.err()).isZero();
      return render.err();
    }
  }
}
