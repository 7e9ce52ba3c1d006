package org.texelarium.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.compare.Plan;
import org.texelarium.compare.Truth;
import org.texelarium.measure.Examiner;
import org.texelarium.measure.Metric;
import org.texelarium.measure.Tables;
import org.texelarium.scene.Take;
import org.texelarium.settings.Choice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium measure}. */
@Command(
    name = "measure",
    description = "Measures the error and the cost of each look. Needs no display.",
    sortOptions = false)
final class MeasureCommand implements Runnable {
  /** A reference frame can take a minute. */
  private static final int USUAL_FRAMES = 4;

  private final Terminal terminal;

  @Parameters(paramLabel = "SCENE", description = SandboxCommand.SCENE_HELP)
  String scene = "";

  @Option(
      names = "--metrics",
      paramLabel = "A,B",
      description = "Of flip, psnr, flicker, time and memory; all by default.")
  @Nullable String metrics;

  @Mixin ReportOptions report = new ReportOptions();
  @Mixin TimeOptions timing = new TimeOptions();
  @Mixin SceneOptions options = new SceneOptions();
  @Mixin HelpOption help = new HelpOption();

  MeasureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Set<Metric> wanted =
        metrics == null
            ? EnumSet.allOf(Metric.class)
            : Stream.of(metrics.split(",", -1))
                .map(name -> Choice.parse(Metric.class, "metric", name.strip()))
                .collect(Collectors.toSet());
    report.check(scene);
    Plan plan = options.planOfWholePictures(scene, terminal);
    TimeOptions.Reel reel = timing.reel(plan.take(), RecordCommand.STILL_SECONDS, Take.MAX_FPS);
    int frames = timing.areSilentOnLength() ? USUAL_FRAMES : Math.max(2, reel.length());
    List<Double> times =
        IntStream.range(0, frames)
            .mapToObj(frame -> reel.timeOf((long) reel.first() + frame))
            .toList();
    Frame first = plan.frameAt(times.get(0));
    if (first.looks().size() == 1
        && Truth.of(plan.level(), first.looks(), first.display()).pane().isPresent()
        && wanted.stream().anyMatch(Metric::isError)) {
      terminal.warn(
          "one look is its own reference, so it has no error; give --compare or --reference");
    }
    try (Shoot shoot = new Shoot(terminal, plan, Compositor.Output.SRGB_BYTES)) {
      Examiner examiner = new Examiner(plan, shoot.gpu(), shoot.compositor(), wanted, times);
      report.report(
          terminal,
          examiner.run(new Progress(terminal, examiner.steps(), "pictures")::reached),
          Tables::json);
    }
  }
}
