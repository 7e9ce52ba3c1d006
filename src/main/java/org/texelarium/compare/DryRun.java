package org.texelarium.compare;

import java.util.List;
import java.util.Set;
import org.texelarium.gl.Pipeline;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;

/** Finds the pipelines that frames would use, by running their passes without drawing. */
public final class DryRun {
  private DryRun() {}

  /**
   * Those of every object of the level, in view or not. The looks' textures must have loaded. A
   * path-traced look has none.
   */
  public static Set<Pipeline> pipelines(SceneResources scene, List<Frame> frames) {
    return scene
        .gpu()
        .dryRun(
            () -> {
              try (Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
                frames.stream()
                    .map(frame -> rasterised(scene.level(), frame))
                    .filter(frame -> !frame.looks().isEmpty())
                    .forEach(
                        frame -> {
                          compositor.draw(frame, RenderMode.PROGRESSIVE);
                          // The window may lower its scale at any time.
                          FrameSize larger =
                              new FrameSize(frame.size().width() + 1, frame.size().height() + 1);
                          compositor.drawStretched(frame, larger, RenderMode.PROGRESSIVE);
                        });
              }
            });
  }

  /** Without what reads pictures back: the path tracer's panes, and the errors and times. */
  private static Frame rasterised(Level level, Frame frame) {
    Look display = frame.display().without(DisplaySettings.READOUT);
    return new Frame(
        frame.looks().stream().filter(each -> !level.isTraced(each.look())).toList(),
        frame.layout() == Layout.FLIP || frame.layout() == Layout.TOGGLE
            ? display.with(DisplaySettings.LAYOUT, Layout.SIDE)
            : display,
        frame.frameState(),
        frame.size(),
        frame.labelled(),
        frame.caption());
  }
}
