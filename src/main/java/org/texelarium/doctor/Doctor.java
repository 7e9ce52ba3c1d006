package org.texelarium.doctor;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.texelarium.gl.Capabilities;
import org.texelarium.gl.Gpu;
import org.texelarium.io.file.TempFolder;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.Warnings;

/** The list of checks, each of which draws through the same code as the window. */
public final class Doctor {
  /** What OpenGL 3.3 promises, and the surface shader needs. */
  private static final int SAMPLERS = 16;

  /** The side of the sun's shadow atlas with the default settings. */
  private static final int TARGET_SIZE = 4096;

  private record Check(String name, Function<TestScenes, Finding> run) {}

  private static final List<Check> CHECKS =
      List.of(
          new Check("limits", scenes -> limits(scenes.gpu().capabilities())),
          new Check("float targets", TargetChecks::floatTargets),
          new Check("shader filters", FilterChecks::shaderFilters),
          new Check("hardware filters", FilterChecks::hardwareFilters),
          new Check("hardware anisotropy", FilterChecks::anisotropy),
          new Check("msaa", TargetChecks::multisampling),
          new Check("alpha to coverage", TargetChecks::alphaToCoverage),
          new Check("instancing", GeometryChecks::instancing),
          new Check("impostors", GeometryChecks::impostors),
          new Check("particles", GeometryChecks::particles),
          new Check("tessellation", GeometryChecks::tessellation),
          new Check("lamps and normal maps", LightChecks::lampOnNormalMap),
          new Check("image-based light", LightChecks::whiteFurnace),
          new Check("lightmaps", LightChecks::lightmap),
          new Check("stencil", ShadowChecks::stencil),
          new Check("shadow maps", ShadowChecks::maps),
          new Check("timer", TimerCheck::run),
          new Check("encoder", EncoderCheck::run));

  private Doctor() {}

  public static List<String> names() {
    return CHECKS.stream().map(Check::name).toList();
  }

  /** Tells {@code report} each check's name and finding, as soon as it has one. */
  public static void examine(Gpu gpu, Warnings warnings, BiConsumer<String, Finding> report) {
    try (TempFolder temp = TempFolder.create("doctor")) {
      TestScenes scenes = new TestScenes(gpu, temp.folder(), warnings);
      CHECKS.forEach(check -> report.accept(check.name(), run(check, scenes)));
    } catch (IOException failure) {
      throw new MachineError(
          "cannot make a temporary folder: " + Failures.reason(failure), failure);
    }
  }

  /** Whatever a broken driver causes is that check's finding, and the next check still runs. */
  private static Finding run(Check check, TestScenes scenes) {
    int errors = scenes.gpu().errorCount();
    try {
      Finding finding = check.run().apply(scenes);
      scenes.gpu().checkErrors();
      return scenes.gpu().errorCount() == errors
          ? finding
          : new Finding(false, finding.detail()).noting("OpenGL reported an error");
    } catch (RuntimeException | LinkageError failure) {
      return new Finding(false, Failures.firstLines(failure));
    }
  }

  private static Finding limits(Capabilities driver) {
    return new Finding(
        driver.samplers() >= SAMPLERS && driver.targetSize() >= TARGET_SIZE,
        driver.samplers()
            + " samplers and targets of "
            + driver.targetSize()
            + " a side; "
            + SAMPLERS
            + " and "
            + TARGET_SIZE
            + " are needed");
  }
}
