package org.texelarium.io.toml;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts two common mistakes into valid TOML, without changing any line numbers. */
final class LenientToml {
  /** A comment, a string of any kind, or else a bare word, with its equals sign if it is a key. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "#.*|\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)'''|'[^'\\n]*'|(?<quote>\")|(?<word>[\\w-]+)(?<equals>[ \\t]*=)?");

  private static final Set<String> PROSE =
      Set.of("description", "text", "title", "formula", "label", "name");

  /** In a path, only these sequences can be intended as escapes. */
  private static final Pattern BACKSLASH =
      Pattern.compile("(\\\\\\\\|\\\\u\\p{XDigit}{4}|\\\\U\\p{XDigit}{8}|\\\\\")|\\\\");

  private static final Pattern END_OF_VALUE = Pattern.compile("(?m)[ \\t]*([,}\\]#]|$)");

  private LenientToml() {}

  /** {@code True} becomes {@code true}, and a Windows path keeps its backslashes. */
  static String toToml(String text) {
    StringBuilder toml = new StringBuilder();
    Matcher token = TOKEN.matcher(text);
    String key = "";
    int at = 0;
    while (token.find(at)) {
      toml.append(text, at, token.start());
      at = token.end();
      if (token.group("quote") != null) {
        boolean prose = PROSE.contains(key);
        int end = endOfString(text, at, prose);
        String content = text.substring(at, end);
        toml.append('"')
            .append(
                prose
                    ? content
                    : BACKSLASH
                        .matcher(content)
                        .replaceAll(found -> found.group(1) == null ? "\\\\\\\\" : "$1"));
        at = Math.min(text.length(), end + 1);
        toml.append(text, end, at);
      } else {
        key = token.group("equals") == null ? "" : token.group("word");
        toml.append(
            token.group().matches("(?i)true|false")
                ? token.group().toLowerCase(Locale.ROOT)
                : token.group());
      }
    }
    return toml.append(text, at, text.length()).toString();
  }

  /** The closing quote, or the end of the line. A folder's path may end in a backslash. */
  private static int endOfString(String text, int from, boolean prose) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      boolean escapes =
          text.startsWith("\\\\", at)
              || (text.startsWith("\\\"", at)
                  && (prose
                      || !END_OF_VALUE.matcher(text).region(at + 2, text.length()).lookingAt()));
      at += escapes ? 2 : 1;
    }
    return at;
  }
}
