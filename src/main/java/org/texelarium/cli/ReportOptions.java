package org.texelarium.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texelarium.io.file.PendingFile;
import org.texelarium.measure.HtmlReport;
import org.texelarium.measure.ScoreTables;
import org.texelarium.measure.Scores;
import org.texelarium.util.UserError;
import picocli.CommandLine.Option;

/** The forms that {@code measure} and {@code diff} report in. */
final class ReportOptions {
  @Option(names = "--json", description = "Prints JSON instead of a table.")
  boolean json;

  @Option(names = "--csv", description = "Prints CSV instead of a table.")
  boolean csv;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes one page with the pictures, error maps and plots.")
  @Nullable Path html;

  /** Before the slow work: throws if the options clash, or if the page would replace an input. */
  void check(String... inputs) {
    if (json && csv) {
      throw new UserError("give either --json or --csv, not both");
    }
    if (html != null) {
      for (String input : inputs) {
        PendingFile.checkOutput(input, html);
      }
      new PendingFile(html).discard();
    }
  }

  void report(Terminal terminal, Scores scores, Function<Scores, String> asJson) {
    terminal
        .out()
        .print(
            json ? asJson.apply(scores) : csv ? ScoreTables.csv(scores) : ScoreTables.text(scores));
    terminal.out().flush();
    if (html != null) {
      new PendingFile(html).write(HtmlReport.of(scores));
      terminal.note("wrote " + html);
    }
  }
}
