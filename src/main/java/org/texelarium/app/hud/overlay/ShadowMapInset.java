package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.ScreenState;
import org.texelarium.render.shadow.ShadowMap;

/** The depth map of each light. It stays up while walking. */
public record ShadowMapInset(Supplier<LevelSession> current, ScreenState screens)
    implements InsetPart {
  private static final int HEIGHT = 150;

  @Override
  public Object state() {
    return screens.shows(ScreenState.Inset.SHADOW_MAPS)
        ? current.get().shadowMaps().stream().map(map -> List.of(map, map.tilesDrawn())).toList()
        : false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (!screens.shows(ScreenState.Inset.SHADOW_MAPS)) {
      return Optional.empty();
    }
    List<Container> maps =
        current.get().shadowMaps().stream()
            .filter(map -> map.tilesDrawn() > 0)
            .map(map -> tile(widgets, map))
            .toList();
    return Optional.of(
        widgets.panel(
            maps.isEmpty()
                ? widgets.row(
                    0,
                    List.of(
                        widgets.strong("Shadow maps: none is in use; set shadows=map", Theme.TEXT)))
                : widgets.column(
                    8,
                    List.of(
                        widgets.strong("Shadow maps: nearer is darker", Theme.TEXT),
                        widgets.row(10, maps)))));
  }

  private static Container tile(Widgets widgets, ShadowMap map) {
    int views = map.views().size();
    String kind =
        map.views().get(0).parallel()
            ? "Sun, " + views + (views == 1 ? " cascade" : " cascades")
            : views == 1 ? "Spot" : "Point, 6 faces";
    return widgets.column(
        4,
        List.of(
            widgets.picture(
                "shadow map", widgets.overlays().picture(map.picture(widgets.pixels(HEIGHT)), 0)),
            widgets.note(kind, Theme.MUTED)));
  }
}
