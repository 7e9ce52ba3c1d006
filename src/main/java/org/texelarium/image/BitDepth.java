package org.texelarium.image;

/** How finely an image stores a channel. */
public enum BitDepth {
  BYTE(1),
  SHORT(2),
  /** Linear whatever it is used for, and not bound to 0 to 1. */
  FLOAT(4);

  private final int bytes;

  BitDepth(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }
}
