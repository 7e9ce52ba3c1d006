package org.texelarium.app;

import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.ShaderPrecompiler;

/** What the sandbox asks of the window that it runs in. */
interface WindowControls {
  /** The pixels in one point of the display that the window is on. */
  double displayScale();

  void toggleFullScreen();

  /** Empty where frames have to compile their own shaders. */
  default Optional<ShaderPrecompiler> startPrecompiler(Gpu gpu) {
    return Optional.empty();
  }
}
