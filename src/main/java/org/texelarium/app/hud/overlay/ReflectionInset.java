package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Picker;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;

/** The map that the aimed object reflects, laid flat. It stays up while walking. */
public record ReflectionInset(Supplier<LevelSession> current, ScreenState screens)
    implements InsetPart {
  private static final int FACE = 96;
  private static final int REFRESHES_A_SECOND = 4;

  @Override
  public Object state() {
    LevelSession levelSession = current.get();
    return !screens.shows(ScreenState.Inset.REFLECTION)
        ? false
        : List.of(
            levelSession.aimed().map(hit -> hit.object().name()),
            levelSession.frame().looks(),
            levelSession.lookEditor().side(),
            (long) (REFRESHES_A_SECOND * levelSession.frame().frameState().time()));
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (!screens.shows(ScreenState.Inset.REFLECTION)) {
      return Optional.empty();
    }
    FrameSize size = new FrameSize(4 * widgets.pixels(FACE), 3 * widgets.pixels(FACE));
    List<Panel> rows =
        current
            .get()
            .aimed()
            .map(Picker.Hit::object)
            .flatMap(
                object ->
                    current
                        .get()
                        .unfoldedReflection(object, size)
                        .map(
                            map ->
                                List.<Panel>of(
                                    widgets.strong(
                                        "What "
                                            + DisplayNames.shortened(object.name(), 28)
                                            + " reflects",
                                        Theme.TEXT),
                                    widgets.picture(
                                        "reflection map",
                                        widgets.overlays().picture(map, widgets.pixels(4))))))
            .orElseGet(
                () ->
                    List.of(
                        widgets.strong(
                            "Reflection map: aim at an object that has one", Theme.TEXT)));
    return Optional.of(widgets.panel(widgets.column(8, rows)));
  }
}
