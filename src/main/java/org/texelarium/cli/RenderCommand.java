package org.texelarium.cli;

import org.texelarium.capture.FileComments;
import org.texelarium.capture.StillFormat;
import org.texelarium.compare.RenderPlan;
import org.texelarium.take.Take;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium render}. */
@Command(name = "render", description = "Draws a still. Needs no display.", sortOptions = false)
final class RenderCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "SCENE", description = SandboxCommand.SCENE_HELP)
  String scene = "";

  @Mixin StillOutput output = new StillOutput();

  @Option(
      names = "--time",
      paramLabel = "S",
      description = "The time in the take or path to draw; 0 by default.")
  String time = "0";

  @Mixin SceneOptions options = new SceneOptions();
  @Mixin HelpOption help = new HelpOption();

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    StillFormat format = output.format(scene);
    double seconds = SceneOptions.number("--time", time, 0, Take.MAX_SECONDS);
    RenderPlan plan = options.plan(scene, false, terminal);
    try (OfflineRenderer renderer = new OfflineRenderer(terminal, plan, format.output())) {
      byte[] file =
          format.encode(
              renderer.gpu(),
              renderer.draw(seconds),
              FileComments.of(plan.take(), plan.frameAt(seconds)));
      output.write(file, terminal);
    }
  }
}
