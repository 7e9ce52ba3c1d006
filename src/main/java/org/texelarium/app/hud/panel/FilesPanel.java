package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Panel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.FileChooser;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.loading.FileDropHandler;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.ScreenState;
import org.texelarium.io.image.ImageFormat;
import org.texelarium.io.model.ModelImporter;
import org.texelarium.scene.SceneObject;

/** The file chooser for anything that can be opened, and what to do with the choice. */
public final class FilesPanel extends SidePanel {
  private enum Use {
    HERE(
        "Bring it here",
        "As if dropped: a texture goes on the chosen object, a model stands ahead, and an HDR becomes the sky."),
    ALONE("Open it alone", "It replaces this scene, on a studio stage unless it is a level."),
    SKY("As the sky", "An image in any layout, one of six faces, or their folder.");

    private final String title;
    private final String help;

    Use(String title, String help) {
      this.title = title;
      this.help = help;
    }
  }

  private final FileChooser chooser =
      new FileChooser(ImageFormat.EXTENSIONS + "|" + ModelImporter.EXTENSIONS + "|toml|zip");
  private Use use = Use.HERE;
  private final SceneLoader loader;
  private final FileDropHandler dropHandler;

  public FilesPanel(
      Supplier<LevelSession> current,
      ScreenState screens,
      Consumer<Action> actions,
      SceneLoader loader,
      FileDropHandler dropHandler) {
    super(current, screens, actions, ScreenState.Screen.FILES);
    this.loader = loader;
    this.dropHandler = dropHandler;
  }

  /** Opens the panel to choose a sky. */
  public void chooseSky() {
    use = Use.SKY;
    actions.accept(Action.FILES);
  }

  @Override
  String title() {
    return "Files";
  }

  @Override
  Object contentState() {
    return List.of(use, chooser.state(), screens.selected().map(SceneObject::name));
  }

  @Override
  List<Panel> content(Widgets widgets) {
    String chosen =
        screens
            .selected()
            .filter(unused -> use == Use.HERE)
            .map(object -> " Chosen: " + DisplayNames.shortened(object.name(), 24) + ".")
            .orElse("");
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.row(
                    4,
                    Stream.of(Use.values())
                        .map(each -> widgets.chip(each.title, each == use, () -> use = each))
                        .toList()),
                widgets.note(use.help + chosen, Theme.MUTED)));
    rows.addAll(chooser.rows(widgets, this::take, true));
    return rows;
  }

  private void take(Path path) {
    switch (use) {
      case HERE -> dropHandler.bringIn(path);
      case ALONE -> loader.open(path.toString());
      case SKY -> dropHandler.useAsSky(path);
    }
  }
}
