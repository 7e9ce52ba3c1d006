package org.texelarium.compare;

import java.util.List;
import java.util.Optional;

/** Where a frame's panes and its magnifier's insets stand. */
record Arrangement(List<Cell> cells, Optional<Magnifier> magnifier) {
  static Arrangement of(Frame frame) {
    return new Arrangement(frame.cells(), Magnifier.of(frame));
  }
}
