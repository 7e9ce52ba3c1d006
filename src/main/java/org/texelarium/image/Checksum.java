package org.texelarium.image;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A 64-bit checksum from two CRC polynomials, each of which processors compute in hardware. */
public final class Checksum {
  private final CRC32 high = new CRC32();
  private final CRC32C low = new CRC32C();

  public Checksum add(ByteBuffer bytes) {
    high.update(bytes.duplicate());
    low.update(bytes.duplicate());
    return this;
  }

  public long value() {
    return high.getValue() << Integer.SIZE | low.getValue();
  }
}
