package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Picker;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.SceneObject;

/** Names the aimed object and its material, and the exhibit within reach. */
public record AimBadge(
    Supplier<LevelSession> current, ScreenState screens, Preferences preferences, ExhibitCard card)
    implements HudPart {
  private static final double EXHIBIT_REACH = 6;

  private record Shown(
      Optional<String> object, Optional<String> material, Optional<String> exhibit) {}

  @Override
  public Shown state() {
    LevelSession levelSession = current.get();
    boolean walking =
        screens.screen() == ScreenState.Screen.NONE
            && !levelSession.playback().isPlaying()
            && card.shown().isEmpty();
    Optional<SceneObject> aimed =
        levelSession.aimed().map(Picker.Hit::object).filter(unused -> walking);
    return new Shown(
        aimed.map(SceneObject::name),
        aimed.map(current.get()::materialOf),
        levelSession
            .guide()
            .nearestExhibit()
            .filter(exhibit -> walking && levelSession.guide().distanceTo(exhibit) < EXHIBIT_REACH)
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
                                widgets.strong(DisplayNames.shortened(object, 32), Theme.TEXT),
                                widgets.strong(
                                    DisplayNames.shortened(shown.material().orElseThrow(), 32),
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
                                widgets.body(DisplayNames.shortened(title, 48)))))));
    return badges.isEmpty() ? Optional.empty() : Optional.of(widgets.row(8, badges));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return HudPart.anchored(0.5, 0, new Vec2(0, widgets.pixels(50)), size, window);
  }
}
