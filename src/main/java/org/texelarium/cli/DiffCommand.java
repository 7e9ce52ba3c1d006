package org.texelarium.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.measure.ScoreTables;
import org.texelarium.measure.Scores;
import org.texelarium.metrics.ErrorMap;
import org.texelarium.metrics.Flip;
import org.texelarium.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium diff}. */
@Command(
    name = "diff",
    description = "Measures how much one image differs from another.",
    sortOptions = false)
final class DiffCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "REFERENCE", description = "The reference image.")
  String reference = "";

  @Parameters(index = "1", paramLabel = "TEST", description = "An image of the same size.")
  String test = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The FLIP error map: a heat map as .png, the numbers as .exr or .pfm.")
  @Nullable Path output;

  @Option(
      names = "--ppd",
      paramLabel = "N",
      description = "Pixels per degree of visual angle; 67 by default.")
  @Nullable String pixelsPerDegree;

  @Mixin ReportOptions report = new ReportOptions();
  @Mixin HelpOption help = new HelpOption();

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    double sight =
        pixelsPerDegree == null
            ? Flip.PIXELS_PER_DEGREE
            : SceneOptions.number("--ppd", pixelsPerDegree, 10, 500);
    Optional<Path> map = Optional.ofNullable(output);
    Optional<StillFormat> format = map.map(StillFormat::of);
    map.ifPresent(
        file -> Stream.of(reference, test).forEach(input -> PendingFile.checkOutput(input, file)));
    report.check(reference, test);
    Bitmap first = read(reference);
    Bitmap second = read(test);
    if (!sizeOf(first).equals(sizeOf(second))) {
      throw new UserError(
          reference
              + " is "
              + sizeOf(first)
              + " but "
              + test
              + " is "
              + sizeOf(second)
              + "; they must have one size");
    }
    Scores scores = Scores.ofImages(reference, first, test, second, sight);
    ErrorMap errors = scores.rows().get(0).errors().orElseThrow();
    format.ifPresent(
        chosen ->
            new PendingFile(map.orElseThrow())
                .write(
                    chosen.encode(
                        chosen == StillFormat.PNG ? errors.heatMap() : errors.numbers())));
    report.report(terminal, scores, ScoreTables::flatJson);
  }

  private Bitmap read(String path) {
    Bitmap image = SceneReader.image(path);
    if (image.depth() == BitDepth.FLOAT
        && IntStream.range(0, image.width() * image.height())
            .anyMatch(i -> image.colour(i % image.width(), i / image.width()).brightest() > 1)) {
      terminal.warn(path + ": light above 1 is clipped, as a display would");
    }
    return image;
  }

  private static FrameSize sizeOf(Bitmap image) {
    return new FrameSize(image.width(), image.height());
  }
}
