package org.texelarium.sandbox;

import java.nio.file.Path;
import org.texelarium.render.Gpu;
import org.texelarium.render.ShaderFolder;
import org.texelarium.report.Clock;

/**
 * Watches the shader sources, and goes back to the last good ones when an edit does not compile.
 */
final class ShaderWatch implements AutoCloseable {
  private static final double POLL_SECONDS = 0.5;

  private final ShaderFolder folder;
  private final Clock clock;
  private final Notices notices;
  private double polled;

  ShaderWatch(Gpu gpu, Path sources, Clock clock, Notices notices) {
    this.folder = new ShaderFolder(gpu, sources);
    this.clock = clock;
    this.notices = notices;
  }

  /** Whether materials made from now on use newer sources. */
  boolean poll() {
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

  /** Reports a failure as the last edit's and takes that back; false if there has been none. */
  boolean blameLastEdit(RuntimeException failure) {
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
