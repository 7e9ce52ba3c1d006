package org.texelarium.cli;

import org.texelarium.capture.Notes;
import org.texelarium.capture.StillFormat;
import org.texelarium.compare.Plan;
import org.texelarium.scene.Take;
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
      description = "The moment of the take or path to draw; 0 by default.")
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
    Plan plan = options.plan(scene, false, terminal);
    try (Shoot shoot = new Shoot(terminal, plan, format.output())) {
      byte[] file =
          format.encode(
              shoot.gpu(), shoot.draw(seconds), Notes.of(plan.take(), plan.frameAt(seconds)));
      output.write(file, terminal);
    }
  }
}
