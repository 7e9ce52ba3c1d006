package org.texelarium.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.capture.Notes;
import org.texelarium.capture.PendingFile;
import org.texelarium.capture.PngSequence;
import org.texelarium.capture.Quality;
import org.texelarium.capture.VideoFormat;
import org.texelarium.capture.VideoWriter;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Plan;
import org.texelarium.image.Palette;
import org.texelarium.importer.TakeWriter;
import org.texelarium.report.UserError;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium record}. */
@Command(name = "record", description = "Records a video. Needs no display.", sortOptions = false)
final class RecordCommand implements Runnable {
  static final double STILL_SECONDS = 4;

  /** A GIF's palette is chosen from a frame a second, and from this many at most. */
  private static final int PALETTE_FRAMES = 12;

  private final Terminal terminal;

  @Parameters(paramLabel = "SCENE", description = SandboxCommand.SCENE_HELP)
  String scene = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = ".mp4, .webm, .gif, lossless .mkv, or PNG frames such as dir/%%03d.png.")
  Path output = Path.of("");

  @Option(
      names = "--quality",
      paramLabel = "QUALITY",
      description =
          "Of an .mp4 or .webm: fine, good (the default) or small; a .webm can be lossless.")
  @Nullable String quality;

  @Mixin TimeOptions timing = new TimeOptions();
  @Mixin SceneOptions options = new SceneOptions();
  @Mixin HelpOption help = new HelpOption();

  RecordCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    VideoFormat format = VideoFormat.of(output);
    Quality chosen = quality(format);
    PendingFile.checkOutput(scene, output);
    if (format == VideoFormat.PNG) {
      PngSequence.check(output);
    }
    Plan plan = options.plan(scene, true, terminal);
    TimeOptions.Reel reel = timing.reel(plan.take(), STILL_SECONDS, format.mostFps());
    format.checkSize(plan.size());
    if (timing.fps == null && plan.take().fps().orElse(0) > reel.fps()) {
      terminal.warn(
          "a ."
              + format.extension()
              + " has at most "
              + reel.fps()
              + " frames a second, and the take asks for "
              + plan.take().fps().getAsInt());
    }
    try (Shoot shoot = new Shoot(terminal, plan, Compositor.Output.SRGB_BYTES)) {
      if (format == VideoFormat.PNG) {
        PngSequence frames =
            new PngSequence(
                output, number -> Notes.of(plan.take(), plan.frameAt(reel.timeOf(number))));
        new Filming(terminal, output, () -> frames, Optional.empty()).run(shoot, reel, 0);
        return;
      }
      String notes =
          TakeWriter.notes(plan.take().lasting(reel.timeOf(reel.count()), reel.fps()))
              + (reel.timeOf(reel.first()) > 0
                  ? "\n# This file starts at "
                      + Numbers.format(reel.timeOf(reel.first()))
                      + " s of the take.\n"
                  : "");
      VideoWriter.Recipe recipe =
          new VideoWriter.Recipe(
              format,
              chosen,
              plan.size(),
              reel.fps(),
              () -> notes,
              format == VideoFormat.GIF ? Optional.of(palette(shoot, reel)) : Optional.empty());
      PendingFile video = new PendingFile(output);
      new Filming(
              terminal, output, () -> new VideoWriter(video.partial(), recipe), Optional.of(video))
          .run(shoot, reel, reel.first());
    }
  }

  private Quality quality(VideoFormat format) {
    Quality chosen =
        quality == null
            ? format.qualities().get(0)
            : Choice.parse(Quality.class, "quality", quality);
    if (!format.qualities().contains(chosen)) {
      throw new UserError(
          "--quality: a ."
              + format.extension()
              + " cannot be "
              + chosen.key()
              + "; these can: "
              + Stream.of(VideoFormat.values())
                  .filter(other -> other.qualities().contains(chosen))
                  .map(other -> "." + other.extension())
                  .collect(Collectors.joining(", ")));
    }
    return chosen;
  }

  /** From the whole video, so that every range of its frames has the same. */
  private static Palette palette(Shoot shoot, TimeOptions.Reel reel) {
    int samples = Math.min(PALETTE_FRAMES, 1 + reel.count() / reel.fps());
    return VideoWriter.paletteFor(
        IntStream.range(0, samples)
            .mapToObj(
                i ->
                    shoot
                        .draw(reel.timeOf((2L * i + 1) * reel.count() / (2L * samples)))
                        .readBitmap(shoot.gpu())));
  }
}
