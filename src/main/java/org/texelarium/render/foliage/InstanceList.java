package org.texelarium.render.foliage;

import java.util.Arrays;
import org.texelarium.impostor.PackedInstance;

/** A growing list of {@link PackedInstance}s, which is emptied and filled again for each frame. */
final class InstanceList {
  float[] floats = new float[64];
  int end;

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
}
