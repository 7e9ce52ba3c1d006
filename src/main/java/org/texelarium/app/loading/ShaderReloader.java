package org.texelarium.app.loading;

import java.nio.file.Path;
import org.texelarium.app.session.Notices;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.ShaderFolder;
import org.texelarium.util.Clock;

/**
 * Watches the shader sources, and goes back to the last good ones when an edit does not compile.
 */
public final class ShaderReloader implements AutoCloseable {
  private static final double POLL_SECONDS = 0.5;

  private final ShaderFolder folder;
  private final Clock clock;
  private final Notices notices;
  private double polled;

  public ShaderReloader(Gpu gpu, Path sources, Clock clock, Notices notices) {
    this.folder = new ShaderFolder(gpu, sources);
    this.clock = clock;
    this.notices = notices;
  }

  /** Whether materials made from now on use newer sources. */
  public boolean poll() {
    if (clock.seconds() - polled < POLL_SECONDS) {
      return false;
    }
    polled = clock.seconds();
    boolean changed = folder.reloadIfChanged();
    if (changed) {
      notices.tell("Reloading the shaders");
    }
    return changed;
  }

  /** Blames a failure on the last edit and reverts it; false if there has been no edit. */
  public boolean revertLastEdit(RuntimeException failure) {
    String explanation = folder.explain(failure);
    if (!folder.revert()) {
      return false;
    }
    notices.warn(explanation);
    return true;
  }

  @Override
  public void close() {
    folder.close();
  }
}
