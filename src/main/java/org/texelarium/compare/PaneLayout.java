package org.texelarium.compare;

import java.util.List;
import java.util.Optional;

/** Where a frame's panes and its magnifier's insets stand. */
record PaneLayout(List<PaneCell> cells, Optional<Magnifier> magnifier) {
  static PaneLayout of(Frame frame) {
    return new PaneLayout(frame.cells(), Magnifier.of(frame));
  }
}
