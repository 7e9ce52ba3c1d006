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
import org.texelarium.compare.ReferenceLook;
import org.texelarium.compare.RenderPlan;
import org.texelarium.measure.Measurer;
import org.texelarium.measure.Metric;
import org.texelarium.measure.ScoreTables;
import org.texelarium.settings.Choice;
import org.texelarium.take.Take;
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
      description = "Any of flip, psnr, flicker, time and memory; all by default.")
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
    RenderPlan plan = options.planOfWholePictures(scene, terminal);
    TimeOptions.FrameRange frameRange =
        timing.frameRange(plan.take(), RecordCommand.STILL_SECONDS, Take.MAX_FPS);
    int frames = timing.areSilentOnLength() ? USUAL_FRAMES : Math.max(2, frameRange.length());
    List<Double> times =
        IntStream.range(0, frames)
            .mapToObj(frame -> frameRange.timeOf((long) frameRange.first() + frame))
            .toList();
    Frame first = plan.frameAt(times.get(0));
    if (first.looks().size() == 1
        && ReferenceLook.of(plan.level(), first.looks(), first.display()).pane().isPresent()
        && wanted.stream().anyMatch(Metric::isError)) {
      terminal.warn(
          "one look is its own reference, so it has no error; give --compare or --reference");
    }
    try (OfflineRenderer renderer =
        new OfflineRenderer(terminal, plan, Compositor.Output.SRGB_BYTES)) {
      Measurer measurer = new Measurer(plan, renderer.gpu(), renderer.compositor(), wanted, times);
      report.report(
          terminal,
          measurer.run(new Progress(terminal, measurer.steps(), "pictures")::reached),
          ScoreTables::json);
    }
  }
}
