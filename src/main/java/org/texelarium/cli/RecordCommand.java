package org.texelarium.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.capture.FileComments;
import org.texelarium.capture.PngSequence;
import org.texelarium.capture.VideoFormat;
import org.texelarium.capture.VideoQuality;
import org.texelarium.capture.VideoWriter;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.RenderPlan;
import org.texelarium.image.Palette;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.toml.TakeWriter;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Numbers;
import org.texelarium.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium record}. */
@Command(name = "record", description = "Records a video. Needs no display.", sortOptions = false)
final class RecordCommand implements Runnable {
  static final double STILL_SECONDS = 4;

  /** A GIF's palette is chosen from one frame per second, and from at most this many. */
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
          "The quality of an .mp4 or .webm: fine, good (the default) or small; a .webm can be lossless.")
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
    VideoQuality chosen = quality(format);
    PendingFile.checkOutput(scene, output);
    if (format == VideoFormat.PNG) {
      PngSequence.check(output);
    }
    RenderPlan plan = options.plan(scene, true, terminal);
    TimeOptions.FrameRange frameRange =
        timing.frameRange(plan.take(), STILL_SECONDS, format.mostFps());
    format.checkSize(plan.size());
    if (timing.fps == null && plan.take().fps().orElse(0) > frameRange.fps()) {
      terminal.warn(
          "a ."
              + format.extension()
              + " has at most "
              + frameRange.fps()
              + " frames a second, and the take asks for "
              + plan.take().fps().getAsInt());
    }
    try (OfflineRenderer renderer =
        new OfflineRenderer(terminal, plan, Compositor.Output.SRGB_BYTES)) {
      if (format == VideoFormat.PNG) {
        PngSequence frames =
            new PngSequence(
                output,
                number -> FileComments.of(plan.take(), plan.frameAt(frameRange.timeOf(number))));
        new VideoExport(terminal, output, () -> frames, Optional.empty())
            .run(renderer, frameRange, 0);
        return;
      }
      String comments =
          TakeWriter.comments(
                  plan.take().lasting(frameRange.timeOf(frameRange.count()), frameRange.fps()))
              + (frameRange.timeOf(frameRange.first()) > 0
                  ? "\n# This file starts at "
                      + Numbers.format(frameRange.timeOf(frameRange.first()))
                      + " s of the take.\n"
                  : "");
      VideoWriter.Options videoOptions =
          new VideoWriter.Options(
              format,
              chosen,
              plan.size(),
              frameRange.fps(),
              () -> comments,
              format == VideoFormat.GIF
                  ? Optional.of(palette(renderer, frameRange))
                  : Optional.empty());
      PendingFile video = new PendingFile(output);
      new VideoExport(
              terminal,
              output,
              () -> new VideoWriter(video.partial(), videoOptions),
              Optional.of(video))
          .run(renderer, frameRange, frameRange.first());
    }
  }

  private VideoQuality quality(VideoFormat format) {
    VideoQuality chosen =
        quality == null
            ? format.qualities().get(0)
            : Choice.parse(VideoQuality.class, "quality", quality);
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

  /** Chosen from the whole video, so that every range of its frames gets the same palette. */
  private static Palette palette(OfflineRenderer renderer, TimeOptions.FrameRange frameRange) {
    int samples = Math.min(PALETTE_FRAMES, 1 + frameRange.count() / frameRange.fps());
    return VideoWriter.paletteFor(
        IntStream.range(0, samples)
            .mapToObj(
                i ->
                    renderer
                        .draw(frameRange.timeOf((2L * i + 1) * frameRange.count() / (2L * samples)))
                        .readBitmap(renderer.gpu())));
  }
}
