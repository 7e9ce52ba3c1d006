package org.texelarium.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.texelarium.compare.ReferenceLook;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.trace.WorldTriangles;
import org.texelarium.util.Background;

/**
 * Loads the textures of the requested looks in the background, while the earlier looks stay on
 * screen.
 */
final class LookLoader {
  private final SceneResources scene;
  private List<Look> requested = List.of();
  private CompletableFuture<Void> loading = CompletableFuture.completedFuture(null);
  private boolean gathersSamples;
  private List<LabelledLook> readyPanes = List.of();
  private Look readyDisplay = Look.EMPTY;

  LookLoader(SceneResources scene) {
    this.scene = scene;
  }

  boolean isLoading() {
    return !loading.isDone();
  }

  /** Whether some pane averages many frames of one instant. */
  boolean gathersSamples() {
    return gathersSamples;
  }

  /** Whether the panes can be drawn yet. Throws if they never can. */
  boolean isReady(List<LabelledLook> panes, Look display) {
    if (panes.equals(readyPanes) && display.equals(readyDisplay)) {
      return true;
    }
    readyPanes = List.of();
    Level level = scene.level();
    List<Look> looks = new ArrayList<>(panes.stream().map(LabelledLook::look).toList());
    if (Comparison.showsError(display, panes.size())) {
      looks.add(ReferenceLook.of(level, panes, display).look());
    }
    try {
      if (!looks.equals(requested)) {
        requested = looks;
        looks.forEach(look -> WorldTriangles.check(level, look));
        loading = scene.load(looks);
        gathersSamples = looks.stream().anyMatch(look -> level.samples(look) > 1);
      }
      if (!loading.isDone()) {
        return false;
      }
      Background.await(loading);
      readyPanes = panes;
      readyDisplay = display;
      return true;
    } catch (RuntimeException | OutOfMemoryError failure) {
      requested = List.of();
      throw failure;
    }
  }
}
