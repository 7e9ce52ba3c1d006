package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.FileChooser;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.io.image.ImageFormat;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;

/**
 * The editor's page for filling one slot: from the material's own texture set, or from any folder.
 */
final class SlotChooser {
  private static final int MOST_OF_A_SET = 14;

  private final Notices notices;
  private final FileChooser files = new FileChooser(ImageFormat.EXTENSIONS);
  private Optional<MapSlot> slot = Optional.empty();
  private boolean browsing;

  SlotChooser(Notices notices) {
    this.notices = notices;
  }

  Object state() {
    return List.of(slot, browsing, files.state());
  }

  boolean isOpen() {
    return slot.isPresent();
  }

  void open(MapSlot wanted, MaterialSpec material) {
    slot = Optional.of(wanted);
    browsing = material.textureSet().isEmpty();
  }

  List<Panel> rows(Widgets widgets, MaterialEditor editor) {
    MapSlot filled = slot.orElseThrow();
    MaterialSpec material = editor.material();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.spread(
                    widgets.strong("An image for " + filled.key(), Theme.TEXT),
                    widgets.row(
                        4,
                        List.of(
                            widgets.chip(
                                "None",
                                false,
                                () -> finish(() -> editor.change(material.without(filled)))),
                            widgets.chip("Cancel", false, () -> slot = Optional.empty()))))));
    if (browsing) {
      rows.addAll(
          files.rows(
              widgets,
              file ->
                  finish(
                      () ->
                          editor.load(filled, editor.lookEditor().level().materials().image(file))),
              false));
      return rows;
    }
    rows.add(
        widgets.column(
            0,
            material.textureSet().stream()
                .limit(MOST_OF_A_SET)
                .map(image -> member(widgets, editor, filled, image))
                .toList()));
    rows.add(widgets.row(0, List.of(widgets.chip("Another file…", false, () -> browsing = true))));
    return rows;
  }

  private Panel member(Widgets widgets, MaterialEditor editor, MapSlot filled, ImageSource image) {
    String uses =
        Stream.of(MapSlot.values())
            .filter(
                each ->
                    editor
                        .material()
                        .map(each)
                        .filter(map -> map.source().equals(image))
                        .isPresent())
            .map(MapSlot::key)
            .collect(Collectors.joining(", "));
    return widgets.clickable(
        "file " + DisplayNames.ofFile(image.name(), Integer.MAX_VALUE),
        widgets.spread(
            widgets.body(DisplayNames.ofFile(image.name(), 30)),
            widgets.note(
                uses.isEmpty() ? "unused" : DisplayNames.shortened(uses, 14),
                uses.isEmpty() ? Theme.MUTED : Theme.ACCENT)),
        Theme.CLEAR,
        4,
        () -> finish(() -> editor.load(filled, image)));
  }

  /** The page stays open if the change is refused. */
  private void finish(Runnable change) {
    notices.attempt(
        () -> {
          change.run();
          slot = Optional.empty();
        });
  }
}
