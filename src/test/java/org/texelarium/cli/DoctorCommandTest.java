package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.jme3.renderer.RenderManager;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11C;
import org.texelarium.doctor.Doctor;
import org.texelarium.gl.Gpu;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestCache;
import org.texelarium.testing.TestGpu;
import org.texelarium.util.Clock;

class DoctorCommandTest {
  @Test
  void onASoundDriverItPrintsATableWithEveryCheckPassed() {
    Run doctor = Run.of("doctor").succeeded();

    assertThat(doctor.err()).isEmpty();
    assertThat(doctor.out()).contains("- renderer: " + TestGpu.get().capabilities().renderer());
    assertThat(Doctor.names())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            name ->
                assertThat(doctor.out())
                    .containsPattern("(?m)^\\| " + name + " +\\| ok +\\| .+ \\|$"));
  }

  /** The driver here ignores the stencil, and the clock stands still. */
  @Test
  void faultsFailTheirOwnChecksAloneAndTheStatusIs1() throws IOException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Gpu faulty =
        new Gpu(
            Gpu.newAssetManager(),
            new RenderManager(TestGpu.get().renderer()),
            () -> 0,
            unused -> {});
    Terminal terminal =
        new Terminal(
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            Clock.SYSTEM,
            () -> faulty,
            TestCache.FOLDER);

    int status;
    GL11C.glStencilMask(0);
    try {
      status = Main.run(terminal, "doctor", "--json");
    } finally {
      GL11C.glStencilMask(-1);
    }

    assertThat(status).isEqualTo(1);
    JsonNode report = Fixtures.json(out.toString());
    assertThat(report.get("version").asText()).isEqualTo(faulty.capabilities().version());
    assertThat(report.get("checks"))
        .allMatch(check -> !check.get("detail").asText().isEmpty())
        .filteredOn(check -> !check.get("ok").asBoolean())
        .map(check -> check.get("name").asText())
        .containsExactly("stencil", "timer");
    assertThat(err.toString()).contains("checks failed: stencil, timer");
  }
}
