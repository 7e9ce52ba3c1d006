package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.ScreenState;
import org.texelarium.image.Bitmap;
import org.texelarium.impostor.ImpostorAtlas;
import org.texelarium.impostor.ImpostorCache;
import org.texelarium.render.foliage.DrawStats;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.util.Background;

/**
 * Shows the impostor atlases of the technique in use, and its cost per frame. It stays up while
 * walking.
 */
public record ImpostorInset(Supplier<LevelSession> current, ScreenState screens)
    implements InsetPart {
  /** The mip level that is shown. */
  private static final int LEVEL = 2;

  private static final int MOST_SHOWN = 2;

  @Override
  public Object state() {
    return screens.shows(ScreenState.Inset.IMPOSTORS)
        ? List.of(
            current.get().drawStats(),
            current.get().frame().looks(),
            current.get().lookEditor().side())
        : false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (!screens.shows(ScreenState.Inset.IMPOSTORS)) {
      return Optional.empty();
    }
    LevelSession levelSession = current.get();
    if (!levelSession.level().scenery().hasPlants()) {
      return Optional.of(
          widgets.panel(
              widgets.row(
                  0, List.of(widgets.strong("Impostors: this level has no plants", Theme.TEXT)))));
    }
    Look pane = levelSession.level().paneLook(current.get().lookEditor().edited());
    DrawStats drawStats = levelSession.drawStats();
    int trees =
        levelSession.level().scenery().forest().isPresent() ? pane.get(Settings.FOREST_TREES) : 0;
    ImpostorCache impostorCache = levelSession.scene().foliage().impostorCache();
    ImpostorAtlas.ViewGrid grid = ImpostorCache.gridFor(pane.get(Settings.IMPOSTORS));
    List<Panel> atlases =
        impostorCache.layersIn(grid, pane.get(Settings.IMPOSTORS)).stream()
            .limit(MOST_SHOWN)
            .map(layer -> impostorCache.atlas(grid, layer))
            .filter(CompletableFuture::isDone)
            .map(Background::await)
            .<Panel>map(
                atlas ->
                    widgets.picture(
                        "impostor atlas",
                        widgets.overlays().picture(onGrey(atlas.colour().get(LEVEL)), 0)))
            .toList();
    return Optional.of(
        widgets.panel(
            widgets.column(
                6,
                List.of(
                    widgets.strong(
                        String.format(Locale.ROOT, "%,d trees in the forest", trees), Theme.TEXT),
                    widgets.note(
                        String.format(
                            Locale.ROOT,
                            "In view: meshes %,d, impostors %,d, people %,d",
                            drawStats.meshes(),
                            drawStats.impostors(),
                            drawStats.people()),
                        Theme.TEXT),
                    widgets.note(
                        String.format(
                            Locale.ROOT,
                            "Triangles %,d, draw calls %,d",
                            drawStats.triangles(),
                            drawStats.drawCalls()),
                        Theme.TEXT),
                    widgets.row(6, atlases)))));
  }

  private static Bitmap onGrey(Bitmap atlas) {
    Bitmap shown = new Bitmap(atlas.width(), atlas.height());
    for (int y = 0; y < atlas.height(); y++) {
      for (int x = 0; x < atlas.width(); x++) {
        shown.setArgb(
            x, y, atlas.channel(x, y, 3) < 128 ? 0xffb8c4d0 : 0xff000000 | atlas.argb(x, y));
      }
    }
    return shown;
  }
}
