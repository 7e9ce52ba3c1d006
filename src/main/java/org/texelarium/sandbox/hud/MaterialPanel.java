package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.Action;
import java.util.function.Consumer;
import org.texelarium.sandbox.ScreenState;
import java.util.function.Supplier;
import org.texelarium.sandbox.Visit;
import com.jme3.scene.Geometry;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texelarium.render.Overlays;
import org.texelarium.render.Region;
import org.texelarium.sandbox.Session;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.OwnMaterial;
import org.texelarium.settings.Settings;
import org.texelarium.text.Typeface;

/** The material picker: thumbnails for the selected object, or for all objects. */
public final class MaterialPanel extends SidePanel {
  private static final int THUMBNAIL = 78;
  private static final int PER_PAGE = 16;

  private final Thumbnails thumbnails;
  private int page;

  public MaterialPanel(Supplier<Visit> current, ScreenState screens, Consumer<Action> actions, Thumbnails thumbnails) {
    super(current, screens, actions, ScreenState.Screen.MATERIALS);
    this.thumbnails = thumbnails;
  }

  @Override
  String title() {
    return "Materials";
  }

  @Override
  Object contentState() {
    return List.of(screens.selected().map(SceneObject::name), thumbnails.count(), page);
  }

  @Override
  List<Panel> content(Widgets widgets) {
    Session session = current.get().session();
    Optional<SceneObject> object = screens.selected();
    List<Panel> targets = new ArrayList<>();
    object.ifPresent(
        chosen -> targets.add(widgets.chip(Names.shortened(chosen.name(), 20), true, () -> {})));
    targets.add(
        widgets.chip(
            session.edited().has(Settings.SCOPE) ? "All in scope" : "All objects",
            object.isEmpty(),
            () -> screens.select(Optional.empty())));
    Panel original =
        widgets.chip(
            "Original",
            false,
            () ->
                object.ifPresentOrElse(
                    chosen -> session.unset(OwnMaterial.of(chosen.name())),
                    () -> session.setEveryMaterial(Optional.empty())));

    List<String> names = session.level().materials().names();
    Optional<String> current =
        object
            .map(this.current.get()::materialOf)
            .or(
                () ->
                    new LookReport(session.level(), session.edited())
                        .commonValue(Settings.MATERIAL));
    int pages = (names.size() + PER_PAGE - 1) / PER_PAGE;
    int shown = Math.floorMod(page, pages);
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.column(
                    4,
                    List.of(
                        widgets.spread(
                            widgets.row(4, targets),
                            widgets.row(
                                4,
                                List.of(
                                    original,
                                    widgets.chip("Edit", false, screens::editSelected)))),
                        widgets.note("Click an object in the scene to choose it.", Theme.MUTED))),
                widgets.flow(
                    4,
                    names.stream()
                        .skip((long) shown * PER_PAGE)
                        .limit(PER_PAGE)
                        .map(name -> tile(widgets, name, current.equals(Optional.of(name))))
                        .toList())));
    if (pages > 1) {
      rows.add(widgets.pager(shown, pages, by -> page += by));
    }
    current
        .filter(names::contains)
        .ifPresent(
            name ->
                rows.add(
                    widgets.note(
                        Names.shortened(session.level().materials().find(name).description(), 60),
                        Theme.TEXT)));
    return rows;
  }

  private Panel tile(Widgets widgets, String name, boolean chosen) {
    int pixels = widgets.pixels(THUMBNAIL);
    Geometry picture =
        thumbnails
            .of(name, pixels)
            .map(bitmap -> widgets.overlays().picture(bitmap, pixels / 2f))
            .orElseGet(
                () ->
                    Overlays.cover(
                        widgets.overlays().plate(Theme.CONTROL, pixels / 2f),
                        new Region(0, 0, pixels, pixels)));
    Label caption =
        widgets.picture(
            name,
            widgets
                .overlays()
                .text(
                    Names.shortened(name, 11),
                    Typeface.REGULAR,
                    Widgets.SMALL * widgets.scale(),
                    Integer.MAX_VALUE,
                    chosen ? Theme.ON_ACCENT : Theme.TEXT));
    return widgets.clickable(
        "material " + name,
        widgets.column(2, List.of(widgets.picture("thumbnail", picture), caption)),
        chosen ? Theme.ACCENT : Theme.CLEAR,
        4,
        () ->
            screens.selected()
                .ifPresentOrElse(
                    object -> current.get().session().set(OwnMaterial.of(object.name()), name),
                    () -> current.get().session().setEveryMaterial(Optional.of(name))));
  }
}
