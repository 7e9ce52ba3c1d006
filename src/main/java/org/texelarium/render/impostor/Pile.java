package org.texelarium.render.impostor;

import java.util.Arrays;
import org.texelarium.impostor.Standing;

/** A growing list of {@link Standing}s, which is emptied and filled again for each frame. */
final class Pile {
  float[] floats = new float[64];
  int end;

  void add(float[] from, int at) {
    if (end == floats.length) {
      floats = Arrays.copyOf(floats, 2 * end);
    }
    System.arraycopy(from, at, floats, end, Standing.STRIDE);
    end += Standing.STRIDE;
  }

  int count() {
    return end / Standing.STRIDE;
  }
}
