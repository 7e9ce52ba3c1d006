package org.texelarium.render.foliage;

import java.util.Arrays;
import org.texelarium.impostor.PackedInstance;
import org.texelarium.math.Vec3;

/** A growing list of {@link PackedInstance}s, which is emptied and filled again for each frame. */
final class InstanceList {
  float[] floats = new float[64];
  int end;
  private long[] keys = new long[0];
  private float[] spare = new float[0];

  void add(float[] from, int at) {
    if (end == floats.length) {
      floats = Arrays.copyOf(floats, 2 * end);
    }
    System.arraycopy(from, at, floats, end, PackedInstance.STRIDE);
    end += PackedInstance.STRIDE;
  }

  int count() {
    return end / PackedInstance.STRIDE;
  }

  /** The nearest first, so that the depth test spares what they hide. */
  void sortFrom(Vec3 eye) {
    if (keys.length < count()) {
      keys = new long[2 * count()];
    }
    if (spare.length < floats.length) {
      spare = new float[floats.length];
    }
    for (int i = 0, at = 0; at < end; i++, at += PackedInstance.STRIDE) {
      // Floats that are not negative sort as their bits do.
      float away = (float) eye.distanceTo(floats[at], floats[at + 1], floats[at + 2]);
      keys[i] = (long) Float.floatToRawIntBits(away) << Integer.SIZE | at;
    }
    Arrays.sort(keys, 0, count());
    for (int i = 0; i < count(); i++) {
      System.arraycopy(
          floats, (int) keys[i], spare, PackedInstance.STRIDE * i, PackedInstance.STRIDE);
    }
    System.arraycopy(spare, 0, floats, 0, end);
  }
}
