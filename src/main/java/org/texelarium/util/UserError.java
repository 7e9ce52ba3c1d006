package org.texelarium.util;

import java.util.Collection;

/** A mistake the user can fix: shown as its message alone, with exit status 2. */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UserError(String message) {
    super(message);
  }

  public UserError(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says that {@code typed} names no {@code kind}, and offers the nearest name that does. */
  public static UserError unknown(String kind, String typed, Collection<String> valid) {
    String offer =
        NearestName.of(typed, valid)
            .map(name -> "; did you mean '" + name + "'?")
            .orElse("; there is none");
    String all =
        valid.size() > 1 && valid.size() <= 12 ? " (" + String.join(", ", valid) + ")" : "";
    return new UserError("unknown " + kind + " '" + typed + "'" + offer + all);
  }

  /** The same error, prefixed with the file, line or option it was found in. */
  public UserError at(String place) {
    return new UserError(place + ": " + getMessage(), this);
  }
}
