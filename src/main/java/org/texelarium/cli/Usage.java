package org.texelarium.cli;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.util.Failures;
import org.texelarium.util.NearestName;
import org.texelarium.util.UserError;
import picocli.CommandLine;

/** Rewords picocli's errors in the style of the program's other error messages. */
final class Usage {
  private Usage() {}

  /** Whether the word is a likely typo of a command, and is not a built-in scene. */
  static boolean resembles(String word, Collection<String> commands) {
    return Stream.of(BuiltInAssets.values()).noneMatch(kind -> kind.names().contains(word))
        && commands.stream()
            .anyMatch(
                command -> NearestName.editDistance(word.toLowerCase(Locale.ROOT), command) <= 2);
  }

  static UserError explain(CommandLine.ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String extra = unmatched.getUnmatched().get(0);
      // A mistyped command is taken for the scene, and only what follows it fails to match.
      String first =
          command.getCommandSpec().positionalParameters().stream()
              .flatMap(scene -> scene.originalStringValues().stream())
              .findFirst()
              .orElse("");
      if (command.getParent() == null && resembles(first, command.getSubcommands().keySet())) {
        return UserError.unknown("command", first, command.getSubcommands().keySet());
      }
      if (extra.startsWith("-")) {
        return UserError.unknown(
            "option",
            extra.replaceFirst("=.*", ""),
            command.getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .toList());
      }
    }
    if (mistake.getCause() instanceof UserError cause) {
      return cause;
    }
    return new UserError(
        Failures.message(mistake).lines().findFirst().orElse("")
            + "; see '"
            + command.getCommandSpec().qualifiedName()
            + " --help'");
  }
}
