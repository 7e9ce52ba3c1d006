package org.texelarium.app.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texelarium.compare.Frame;
import org.texelarium.compare.ReferenceLook;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.trace.WorldTriangles;

/** Prepares the requested looks in the background, while the earlier looks stay on screen. */
final class LookLoader implements AutoCloseable {
  /** What decides the shaders of a frame. */
  private record Request(List<Look> looks, Layout layout, boolean magnified) {}

  private final SceneResources scene;
  private @Nullable Request requested;
  private @Nullable Request evictedFor;
  private @Nullable FramePreparation preparation;
  private boolean gathersSamples;
  private List<LabelledLook> readyPanes = List.of();
  private Look readyDisplay = Look.EMPTY;

  LookLoader(SceneResources scene) {
    this.scene = scene;
  }

  boolean isLoading() {
    return preparation != null;
  }

  /** Whether some pane averages many frames of one instant. */
  boolean gathersSamples() {
    return gathersSamples;
  }

  /**
   * Whether the panes can be drawn yet, in place of those of the frame that is shown. Throws if
   * they never can.
   */
  boolean isReady(List<LabelledLook> panes, Look display, Frame shown) {
    if (panes.equals(readyPanes) && display.equals(readyDisplay)) {
      return true;
    }
    readyPanes = List.of();
    try {
      request(new Frame(panes, display, shown.frameState(), shown.size(), shown.labelled(), ""));
      if (preparation != null && !preparation.advance(ShaderPrecompiler.Urgency.NOW)) {
        return false;
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      requested = null;
      close();
      throw failure;
    }
    close();
    readyPanes = panes;
    readyDisplay = display;
    return true;
  }

  /** Call once the ready looks have been drawn, and while no other level is being loaded. */
  void evictUnusedTextures() {
    if (requested != null && preparation == null && !requested.equals(evictedFor)) {
      evictedFor = requested;
      scene.evictAllBut(requested.looks());
    }
  }

  @Override
  public void close() {
    if (preparation != null) {
      preparation.close();
    }
    preparation = null;
  }

  private void request(Frame frame) {
    Level level = scene.level();
    List<Look> looks = new ArrayList<>(frame.looks().stream().map(LabelledLook::look).toList());
    if (frame.showsError()) {
      looks.add(ReferenceLook.of(level, frame.looks(), frame.display()).look());
    }
    Request request =
        new Request(
            looks, frame.layout(), frame.display().get(DisplaySettings.MAGNIFY).isPresent());
    if (request.equals(requested)) {
      return;
    }
    requested = request;
    looks.forEach(look -> WorldTriangles.check(level, look));
    gathersSamples = looks.stream().anyMatch(look -> level.samples(look) > 1);
    List<Frame> frames = new ArrayList<>(List.of(frame));
    if (frame.showsError()) {
      frames.add(Frame.single(looks.get(looks.size() - 1), frame.view(), frame.size()));
    }
    close();
    preparation = new FramePreparation(scene, looks, frames);
  }
}
