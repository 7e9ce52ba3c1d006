package org.texelarium.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the valid name a typing mistake most likely meant. */
public final class NearestName {
  private NearestName() {}

  static Optional<String> of(String typed, Collection<String> valid) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    return valid.stream()
        .min(Comparator.comparingDouble(name -> cost(wanted, name.toLowerCase(Locale.ROOT))));
  }

  private static double cost(String typed, String name) {
    // An abbreviation is many edits from its name, yet nearer than most one-letter slips.
    boolean abbreviates = typed.length() >= 3 && name.contains(typed);
    int edits = editDistance(typed, name);
    return abbreviates ? Math.min(edits, 1.5) : edits;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours (Damerau 1964). */
  public static int editDistance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int substitute = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(substitute, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
