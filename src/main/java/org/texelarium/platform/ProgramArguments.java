package org.texelarium.platform;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;

/**
 * The program's arguments as they were typed. On Windows, Java reads them in the ANSI code page,
 * where any other letter becomes a question mark or a look-alike.
 */
public final class ProgramArguments {
  private ProgramArguments() {}

  /** {@code given} are those that Java has passed to {@code mainClass}. */
  public static String[] of(Class<?> mainClass, String[] given) {
    return OperatingSystem.isWindows() && given.length > 0
        ? from(Win32.commandLine(), mainClass.getName())
            .orElse(List.of(given))
            .toArray(String[]::new)
        : given;
  }

  /**
   * The words after the jar or the main class. Empty where Java's own will do, which have their
   * wildcards expanded: if all are ASCII, or if the program was named in an argument file.
   */
  static Optional<List<String>> from(List<String> commandLine, String mainClass) {
    for (int i = 1; i < commandLine.size(); i++) {
      if (commandLine.get(i - 1).equals("-jar") || commandLine.get(i).equals(mainClass)) {
        return Optional.of(commandLine.subList(i + 1, commandLine.size()))
            .filter(words -> !words.stream().allMatch(CharMatcher.ascii()::matchesAllOf));
      }
    }
    return Optional.empty();
  }
}
