package org.texelarium.app.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texelarium.compare.Frame;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.math.Vec3;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.FrameState;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/**
 * Prepares what the user is likely to ask for next, while nothing else is being waited for: an
 * explosion under the looks on the screen, and then each of the level's exhibits.
 */
final class Prefetcher implements AutoCloseable {
  /** The ages, in seconds, of an explosion that still flashes and of one that no longer does. */
  private static final List<Double> BLAST_AGES = List.of(0.05, 2.0);

  private final SceneResources scene;
  private final Set<Exhibit> prepared = new HashSet<>();
  private List<LabelledLook> explosionLooks = List.of();
  private @Nullable FramePreparation explosion;
  private @Nullable Exhibit exhibit;
  private @Nullable FramePreparation ofExhibit;

  Prefetcher(SceneResources scene) {
    this.scene = scene;
  }

  /** Whether an explosion can be shown in this frame without a stall; if not, it will be soon. */
  boolean prepareExplosion(Frame shown, ShaderPrecompiler.Urgency urgency) {
    if (scene.gpu().precompiler().isEmpty()) {
      return true;
    }
    if (!shown.looks().equals(explosionLooks)) {
      explosionLooks = shown.looks();
      closeExplosion();
      List<Frame> frames = BLAST_AGES.stream().map(age -> withBlast(shown, age)).toList();
      explosion = new FramePreparation(scene, looksOf(shown), frames);
    }
    if (explosion != null && explosion.advance(urgency)) {
      closeExplosion();
    }
    return explosion == null;
  }

  /** Call in frames that have time to spare. {@code last} is the exhibit that was set up last. */
  void update(Frame shown, Optional<Exhibit> last) {
    if (scene.gpu().precompiler().isEmpty()) {
      return;
    }
    if (!prepareExplosion(shown, ShaderPrecompiler.Urgency.LATER) || isFinished()) {
      return;
    }
    Exhibit next = exhibit == null ? nextAfter(last) : exhibit;
    exhibit = next;
    if (advance(next, shown)) {
      prepared.add(next);
      closeExhibit();
    }
  }

  /** Whether all exhibits have been prepared, or none ever will be. */
  boolean isFinished() {
    return scene.gpu().precompiler().isEmpty()
        || prepared.size() == scene.level().tour().exhibits().size();
  }

  @Override
  public void close() {
    closeExplosion();
    closeExhibit();
  }

  /** Takes one step, and returns whether the exhibit needs no more. */
  private boolean advance(Exhibit next, Frame shown) {
    try {
      if (ofExhibit == null) {
        Frame frame = frameOf(next, shown);
        ofExhibit = new FramePreparation(scene, looksOf(frame), List.of(frame));
        return false;
      }
      return ofExhibit.advance(ShaderPrecompiler.Urgency.LATER);
    } catch (UserError | MachineError unreadable) {
      // It is reported if the user ever sets the exhibit up.
      return true;
    }
  }

  private Exhibit nextAfter(Optional<Exhibit> last) {
    List<Exhibit> order = new ArrayList<>(scene.level().tour().exhibits());
    Collections.rotate(order, -last.map(order::indexOf).orElse(-1) - 1);
    return order.stream().filter(each -> !prepared.contains(each)).findFirst().orElseThrow();
  }

  private static Frame frameOf(Exhibit exhibit, Frame shown) {
    return new Frame(
        exhibit.looks().stream().map(LabelledLook::of).toList(),
        Look.EMPTY.with(DisplaySettings.LAYOUT, exhibit.layout()),
        FrameState.of(exhibit.viewpoint().view(), shown.frameState().time()),
        shown.size(),
        true,
        "");
  }

  private Frame withBlast(Frame shown, double age) {
    FrameState state = shown.frameState();
    double metre = scene.level().scale();
    Vec3 ahead = state.view().position().plus(state.view().direction().times(8 * metre));
    Blast blast = new Blast(ahead, state.time(), metre, OptionalDouble.empty());
    return shown.with(
        new FrameState(
            state.view(),
            state.time() + age,
            state.highlight(),
            state.movedLights(),
            List.of(blast)));
  }

  private static List<Look> looksOf(Frame frame) {
    return frame.looks().stream().map(LabelledLook::look).toList();
  }

  private void closeExplosion() {
    if (explosion != null) {
      explosion.close();
    }
    explosion = null;
  }

  private void closeExhibit() {
    if (ofExhibit != null) {
      ofExhibit.close();
    }
    ofExhibit = null;
    exhibit = null;
  }
}
