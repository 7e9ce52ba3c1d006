package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.Preferences;
import org.texelarium.sandbox.ScreenState;
import java.util.function.Supplier;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texelarium.geometry.Vec2;
import org.texelarium.sandbox.Action;
import org.texelarium.sandbox.Picker;
import org.texelarium.sandbox.Visit;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.SceneObject;

/** Names the aimed object and its material, and the exhibit within reach. */
public record AimBadge(Supplier<Visit> current, ScreenState screens, Preferences preferences, ExhibitCard card) implements Part {
  private static final double EXHIBIT_REACH = 6;

  private record Shown(
      Optional<String> object, Optional<String> material, Optional<String> exhibit) {}

  @Override
  public Shown state() {
    Visit visit = current.get();
    boolean walking =
        screens.screen() == ScreenState.Screen.NONE
            && !visit.playback().isPlaying()
            && card.shown().isEmpty();
    Optional<SceneObject> aimed = visit.aimed().map(Picker.Hit::object).filter(unused -> walking);
    return new Shown(
        aimed.map(SceneObject::name),
        aimed.map(current.get()::materialOf),
        visit
            .guide()
            .nearestExhibit()
            .filter(exhibit -> walking && visit.guide().distanceTo(exhibit) < EXHIBIT_REACH)
            .map(Exhibit::title));
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    Shown shown = state();
    List<Panel> badges = new ArrayList<>();
    shown
        .object()
        .ifPresent(
            object ->
                badges.add(
                    widgets.badge(
                        widgets.row(
                            8,
                            List.of(
                                widgets.strong(Names.shortened(object, 32), Theme.TEXT),
                                widgets.strong(
                                    Names.shortened(shown.material().orElseThrow(), 32),
                                    Theme.ACCENT))))));
    shown
        .exhibit()
        .ifPresent(
            title ->
                badges.add(
                    widgets.badge(
                        widgets.row(
                            8,
                            List.of(
                                widgets.keycap(preferences.keyOf(Action.EXHIBIT)),
                                widgets.body(Names.shortened(title, 48)))))));
    return badges.isEmpty() ? Optional.empty() : Optional.of(widgets.row(8, badges));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return Part.anchored(0.5, 0, new Vec2(0, widgets.pixels(50)), size, window);
  }
}
