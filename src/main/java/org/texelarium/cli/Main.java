package org.texelarium.cli;

import com.google.common.base.Suppliers;
import com.jme3.renderer.RendererException;
import java.io.Console;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.texelarium.gl.Driver;
import org.texelarium.gl.HeadlessContext;
import org.texelarium.io.cache.UserFolders;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.platform.ChildProcess;
import org.texelarium.platform.NativeLibraries;
import org.texelarium.platform.OperatingSystem;
import org.texelarium.platform.ProgramArguments;
import org.texelarium.platform.StandardStreams;
import org.texelarium.util.Clock;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;
import picocli.CommandLine;

/** The program's entry: runs a command, and turns what goes wrong into a message and a status. */
public final class Main {
  private static final int MISTAKE = 2;
  private static final int FAILURE = 1;

  private Main() {}

  public static void main(String[] arguments) {
    // AWT is only used to decode and draw images; left to start its own toolkit, it hangs macOS.
    System.setProperty("java.awt.headless", "true");
    if (System.getenv("TEXELARIUM_DEBUG") == null) {
      java.util.logging.LogManager.getLogManager().reset();
    }
    System.exit(start(arguments));
  }

  private static int start(String[] given) {
    String[] arguments;
    try {
      NativeLibraries.check();
      arguments = ChildProcess.attach().orElseGet(() -> ProgramArguments.of(Main.class, given));
    } catch (MachineError unfit) {
      System.err.println("texelarium: " + Failures.message(unfit));
      return FAILURE;
    }
    PrintWriter err = StandardStreams.error();
    return run(
        new Terminal(
            StandardStreams.output(),
            err,
            isTerminal(),
            Clock.SYSTEM,
            Suppliers.memoize(() -> HeadlessContext.open(Terminal.warningsTo(err))),
            UserFolders.cache()),
        arguments);
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** The command line that starts another process of this program. */
  public static List<String> program() {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-XX:MaxRAMPercentage=40"));
    if (OperatingSystem.isMac()) {
      words.add("-XstartOnFirstThread");
    }
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(word -> word.matches("-Xmx.*|-XX:\\+Use\\w+GC"))
        .forEach(words::add);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return words;
  }

  /** Runs one command and returns its exit status. */
  static int run(Terminal terminal, String... arguments) {
    try {
      if (arguments.length == 0
          || (arguments.length == 1 && BuiltInAssets.LEVELS.names().contains(arguments[0]))) {
        // With nothing to parse, the window is spared the fifth of a second that the parser takes
        // to start.
        new SandboxCommand(terminal, List.of(arguments)).runPlainly();
        return 0;
      }
      return commands(terminal, arguments).execute(arguments);
    } catch (RuntimeException failure) {
      return report(terminal, failure);
    } catch (OutOfMemoryError full) {
      return report(
          terminal,
          new MachineError(
              "out of memory; try a smaller size, or give Java more with JAVA_OPTS=-Xmx8g", full));
    }
  }

  static CommandLine commands(Terminal terminal, String... arguments) {
    return new CommandLine(new SandboxCommand(terminal, List.of(arguments)))
        .addSubcommand(new RenderCommand(terminal))
        .addSubcommand(new RecordCommand(terminal))
        .addSubcommand(new MeasureCommand(terminal))
        .addSubcommand(new DiffCommand(terminal))
        .addSubcommand(new BakeCommand(terminal))
        .addSubcommand(new TextureCommand(terminal))
        .addSubcommand(new ListCommand(terminal))
        .addSubcommand(new BenchCommand(terminal))
        .addSubcommand(new DoctorCommand(terminal))
        .addSubcommand(new CommandLine.HelpCommand())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((mistake, unused) -> report(terminal, Usage.explain(mistake)))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(terminal, failure));
  }

  /**
   * JDK 22 to 24 return a console even in a pipe, and add a method that says whether it is a
   * terminal.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  private static int report(Terminal terminal, Exception failure) {
    if (failure instanceof RendererException refusal) {
      return report(terminal, new MachineError(Driver.refusal(refusal), refusal));
    }
    terminal.note("texelarium: " + Failures.message(failure));
    if (!(failure instanceof UserError || failure instanceof MachineError)) {
      failure.printStackTrace(terminal.err());
    }
    return failure instanceof UserError ? MISTAKE : FAILURE;
  }
}
