package org.texelarium.settings;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.texelarium.util.UserError;

/** Numbers as users write them, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Numbers() {}

  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** A finite decimal number; Java's own parser also takes NaN, hexadecimal and a trailing f. */
  public static double parse(String text) {
    String bare = text.strip();
    double value = isNumber(bare) ? Double.parseDouble(bare) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new UserError("'" + text + "' is not a number");
    }
    return value + 0.0; // Turns -0 into 0, so that equal values compare equal.
  }

  public static double parseWithin(String text, double min, double max) {
    return within(parse(text), min, max);
  }

  public static double within(double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new UserError(
          format(value) + " is out of range; it takes " + format(min) + " to " + format(max));
    }
    return value;
  }

  /** The shortest decimal that reads back as the value, without an exponent. */
  public static String format(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Clamps to the range 0 to 1. */
  public static double share(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
