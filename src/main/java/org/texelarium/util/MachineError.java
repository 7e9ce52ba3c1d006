package org.texelarium.util;

/** Something the machine lacks or refused: shown as its message alone, with exit status 1. */
public final class MachineError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MachineError(String message) {
    super(message);
  }

  public MachineError(String message, Throwable cause) {
    super(message, cause);
  }
}
