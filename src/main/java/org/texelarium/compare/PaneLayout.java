package org.texelarium.compare;

import java.util.List;
import java.util.Optional;

/** The positions of a frame's panes and of its magnifier's insets. */
record PaneLayout(List<PaneCell> cells, Optional<Magnifier> magnifier) {
  static PaneLayout of(Frame frame) {
    return new PaneLayout(frame.cells(), Magnifier.of(frame));
  }
}
