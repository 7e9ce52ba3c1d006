package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.ScreenState;
import java.util.function.Supplier;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.texelarium.image.Bitmap;
import org.texelarium.impostor.Nursery;
import org.texelarium.impostor.Sheet;
import org.texelarium.render.impostor.Census;
import org.texelarium.report.Background;
import org.texelarium.sandbox.Visit;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** The sheets of the technique in use, and what a frame of it takes. It stays up while walking. */
public record ImpostorPanel(Supplier<Visit> current, ScreenState screens) implements InsetPart {
  /** The mip level that is shown. */
  private static final int LEVEL = 2;

  private static final int MOST_SHOWN = 2;

  @Override
  public Object state() {
    return screens.shows(ScreenState.Inset.IMPOSTORS)
        ? List.of(
            current.get().census(),
            current.get().frame().looks(),
            current.get().session().side())
        : false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (!screens.shows(ScreenState.Inset.IMPOSTORS)) {
      return Optional.empty();
    }
    Visit visit = current.get();
    if (!visit.level().scenery().hasPlants()) {
      return Optional.of(
          widgets.panel(
              widgets.row(
                  0, List.of(widgets.strong("Impostors: this level has no plants", Theme.TEXT)))));
    }
    Look pane = visit.level().paneLook(current.get().session().edited());
    Census census = visit.census();
    int trees = visit.level().scenery().forest().isPresent() ? pane.get(Settings.FOREST_TREES) : 0;
    Nursery nursery = visit.scene().grove().nursery();
    Sheet.Grid grid = Nursery.gridFor(pane.get(Settings.IMPOSTORS));
    List<Panel> sheets =
        nursery.layersIn(grid, pane.get(Settings.IMPOSTORS)).stream()
            .limit(MOST_SHOWN)
            .map(layer -> nursery.sheet(grid, layer))
            .filter(CompletableFuture::isDone)
            .map(Background::await)
            .<Panel>map(
                sheet ->
                    widgets.picture(
                        "impostor sheet",
                        widgets.overlays().picture(onGrey(sheet.colour().get(LEVEL)), 0)))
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
                            census.meshes(),
                            census.impostors(),
                            census.people()),
                        Theme.TEXT),
                    widgets.note(
                        String.format(
                            Locale.ROOT,
                            "Triangles %,d, draw calls %,d",
                            census.triangles(),
                            census.drawCalls()),
                        Theme.TEXT),
                    widgets.row(6, sheets)))));
  }

  private static Bitmap onGrey(Bitmap sheet) {
    Bitmap shown = new Bitmap(sheet.width(), sheet.height());
    for (int y = 0; y < sheet.height(); y++) {
      for (int x = 0; x < sheet.width(); x++) {
        shown.setArgb(
            x, y, sheet.channel(x, y, 3) < 128 ? 0xffb8c4d0 : 0xff000000 | sheet.argb(x, y));
      }
    }
    return shown;
  }
}
