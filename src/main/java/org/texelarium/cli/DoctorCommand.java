package org.texelarium.cli;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.doctor.Doctor;
import org.texelarium.gl.Capabilities;
import org.texelarium.gl.Gpu;
import org.texelarium.util.Json;
import org.texelarium.util.MachineError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code texelarium doctor}. */
@Command(
    name = "doctor",
    description = "Says what this graphics driver can do, and checks that it draws right.")
final class DoctorCommand implements Runnable {
  private final Terminal terminal;

  @Option(names = "--json", description = "Prints JSON instead of a table.")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Gpu gpu = terminal.gpu().get();
    Map<String, Object> facts = facts(gpu.capabilities());
    if (!json) {
      facts.forEach((name, value) -> terminal.out().println("- " + name + ": " + value));
      terminal.out().println();
      printRow("Check", "Result", "Detail");
      printRow("---", "---", "---");
    }
    List<Map<String, Object>> checks = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    // Rows are printed as they come, so that a driver's crash shows where it happened.
    Doctor.examine(
        gpu,
        terminal,
        (name, finding) -> {
          checks.add(ImmutableMap.of("name", name, "ok", finding.ok(), "detail", finding.detail()));
          if (!finding.ok()) {
            failed.add(name);
          }
          if (!json) {
            printRow(name, finding.ok() ? "ok" : "FAILED", finding.detail());
          }
        });
    if (json) {
      facts.put("checks", checks);
      terminal.out().println(Json.text(facts));
    }
    if (!failed.isEmpty()) {
      throw new MachineError(
          failed.size() + " of " + checks.size() + " checks failed: " + String.join(", ", failed));
    }
  }

  /** Includes nothing that names the user or their files, since it is meant to be published. */
  private static Map<String, Object> facts(Capabilities driver) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("texelarium", Main.version());
    facts.put("system", properties("os.name", "os.version", "os.arch"));
    facts.put("java", properties("java.version", "java.vendor"));
    facts.put("vendor", driver.vendor());
    facts.put("renderer", driver.renderer());
    facts.put("version", driver.version());
    return facts;
  }

  private static String properties(String... names) {
    return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
  }

  /** Prints a row of a Markdown table, which also reads well as plain text. */
  private void printRow(String name, String result, String detail) {
    int width = Doctor.names().stream().mapToInt(String::length).max().orElseThrow();
    terminal
        .out()
        .println(
            "| "
                + Strings.padEnd(name, width, ' ')
                + " | "
                + Strings.padEnd(result, "FAILED".length(), ' ')
                + " | "
                + detail.replace("|", "\\|")
                + " |");
  }
}
