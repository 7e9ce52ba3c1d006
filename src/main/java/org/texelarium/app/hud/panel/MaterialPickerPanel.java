package org.texelarium.app.hud.panel;

import com.jme3.scene.Geometry;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.ScreenState;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.math.PixelRect;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.settings.Settings;
import org.texelarium.text.Typeface;

/** The material picker: thumbnails for the selected object, or for all objects. */
public final class MaterialPickerPanel extends SidePanel {
  private static final int THUMBNAIL = 78;
  private static final int PER_PAGE = 16;

  private final MaterialThumbnails thumbnails;
  private int page;

  public MaterialPickerPanel(
      Supplier<LevelSession> current,
      ScreenState screens,
      Consumer<Action> actions,
      MaterialThumbnails thumbnails) {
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
    LookEditor lookEditor = current.get().lookEditor();
    Optional<SceneObject> object = screens.selected();
    List<Panel> targets = new ArrayList<>();
    object.ifPresent(
        chosen ->
            targets.add(widgets.chip(DisplayNames.shortened(chosen.name(), 20), true, () -> {})));
    targets.add(
        widgets.chip(
            lookEditor.edited().has(Settings.SCOPE) ? "All in scope" : "All objects",
            object.isEmpty(),
            () -> screens.select(Optional.empty())));
    Panel original =
        widgets.chip(
            "Original",
            false,
            () ->
                object.ifPresentOrElse(
                    chosen -> lookEditor.unset(ObjectMaterialSetting.of(chosen.name())),
                    () -> lookEditor.setEveryMaterial(Optional.empty())));

    List<String> names = lookEditor.level().materials().names();
    Optional<String> current =
        object
            .map(this.current.get()::materialOf)
            .or(
                () ->
                    new LookReport(lookEditor.level(), lookEditor.edited())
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
                                    original, widgets.chip("Edit", false, screens::editSelected)))),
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
                        DisplayNames.shortened(
                            lookEditor.level().materials().find(name).description(), 60),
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
                    OverlayQuads.cover(
                        widgets.overlays().plate(Theme.CONTROL, pixels / 2f),
                        new PixelRect(0, 0, pixels, pixels)));
    Label caption =
        widgets.picture(
            name,
            widgets
                .overlays()
                .text(
                    DisplayNames.shortened(name, 11),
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
            screens
                .selected()
                .ifPresentOrElse(
                    object ->
                        current
                            .get()
                            .lookEditor()
                            .set(ObjectMaterialSetting.of(object.name()), name),
                    () -> current.get().lookEditor().setEveryMaterial(Optional.of(name))));
  }
}
