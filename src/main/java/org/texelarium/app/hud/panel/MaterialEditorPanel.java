package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.ScreenState;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;

/** The editor of the selected object's material: its maps, its numbers, and saving it. */
public final class MaterialEditorPanel extends SidePanel {
  private static final int THUMBNAIL = 36;

  private enum Page {
    MAPS,
    FINISH,
    COLOUR,
    EMISSION
  }

  private final MapThumbnails thumbnails = new MapThumbnails();
  private final SlotChooser chooser;
  private Page page = Page.MAPS;
  private final Notices notices;
  private final Captures captures;

  public MaterialEditorPanel(
      Supplier<LevelSession> current,
      ScreenState screens,
      Consumer<Action> actions,
      Notices notices,
      Captures captures) {
    super(current, screens, actions, ScreenState.Screen.EDITOR);
    this.notices = notices;
    this.captures = captures;
    chooser = new SlotChooser(notices);
  }

  @Override
  String title() {
    return "Material editor";
  }

  @Override
  Object contentState() {
    return List.of(
        screens.selected().map(SceneObject::name), page, chooser.state(), thumbnails.count());
  }

  @Override
  List<Panel> content(Widgets widgets) {
    if (screens.selected().isEmpty()) {
      return List.of(widgets.note("Click an object in the scene to choose it.", Theme.MUTED));
    }
    MaterialEditor editor =
        new MaterialEditor(current.get().lookEditor(), screens.selected().orElseThrow());
    if (chooser.isOpen()) {
      return chooser.rows(widgets, editor);
    }
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.spread(
                    widgets.row(
                        8,
                        List.of(
                            widgets.strong(
                                DisplayNames.shortened(editor.object().name(), 15), Theme.TEXT),
                            widgets.strong(
                                DisplayNames.shortened(editor.material().name(), 19),
                                Theme.ACCENT))),
                    widgets.chip(
                        "Save",
                        false,
                        () -> notices.attempt(() -> captures.saveMaterial(editor.material())))),
                widgets.row(
                    4,
                    Stream.of(Page.values())
                        .map(
                            each ->
                                widgets.chip(
                                    each.name().charAt(0)
                                        + each.name().substring(1).toLowerCase(Locale.ROOT),
                                    each == page,
                                    () -> page = each))
                        .toList())));
    MaterialSliders numbers = new MaterialSliders(widgets, editor);
    rows.addAll(
        switch (page) {
          case MAPS ->
              Stream.of(MapSlot.values()).map(slot -> slotRow(widgets, editor, slot)).toList();
          case FINISH -> numbers.finish();
          case COLOUR -> numbers.colour();
          case EMISSION -> numbers.emission();
        });
    return rows;
  }

  private Panel slotRow(Widgets widgets, MaterialEditor editor, MapSlot slot) {
    MaterialSpec material = editor.material();
    Optional<MapSpec> map = Optional.ofNullable(material.maps().get(slot));
    Panel picture =
        map.flatMap(
                found ->
                    thumbnails.of(
                        current.get().scene().textures(), slot, found, widgets.pixels(THUMBNAIL)))
            .<Panel>map(
                bitmap ->
                    widgets.picture(
                        "thumbnail", widgets.overlays().picture(bitmap, widgets.pixels(4))))
            .orElseGet(() -> widgets.swatch(0x2a2f38, THUMBNAIL, THUMBNAIL));
    List<Panel> buttons = new ArrayList<>();
    map.ifPresent(
        found -> {
          if (slot.isScalar()) {
            buttons.add(
                widgets.chip(
                    "rgba".substring(found.channel(), found.channel() + 1),
                    false,
                    () ->
                        editor.change(
                            material.withMap(slot, found.withChannel((found.channel() + 1) % 4)))));
          }
          if (slot == MapSlot.NORMAL) {
            buttons.add(
                widgets.chip(
                    "DirectX",
                    found.directX(),
                    () ->
                        editor.change(
                            material.withMap(slot, found.withDirectX(!found.directX())))));
          }
          buttons.add(
              widgets.chip(
                  found.enabled() ? "on" : "off",
                  found.enabled(),
                  () ->
                      editor.change(material.withMap(slot, found.withEnabled(!found.enabled())))));
        });
    buttons.add(widgets.chip("File…", false, () -> chooser.open(slot, material)));
    String origin =
        map.map(found -> found.source().name())
            .orElse(
                slot == MapSlot.NORMAL && material.map(MapSlot.HEIGHT).isPresent()
                    ? "from the height"
                    : "none");
    Container row =
        widgets.spread(
            widgets.row(
                8,
                List.of(
                    picture,
                    widgets.column(
                        0,
                        List.of(
                            widgets.strong(slot.key(), Theme.TEXT),
                            widgets.note(
                                DisplayNames.ofFile(origin, slot == MapSlot.NORMAL ? 20 : 26),
                                Theme.MUTED))))),
            widgets.column(0, List.of(widgets.strut(0, 6), widgets.row(4, buttons))));
    row.setName("slot " + slot.key());
    return row;
  }
}
