package org.texelarium.app.session;

import java.util.Optional;
import org.texelarium.app.input.Action;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;

/** What is open over the scene, and the object that it is about. */
public final class ScreenState {
  /** With anything open the cursor is free. */
  public enum Screen {
    NONE,
    MENU,
    KEYS,
    SETTINGS,
    MATERIALS,
    EDITOR,
    FILES,
    STUDIO,
    INSPECTOR;

    /** Whether it is a panel about an object, which a click in the scene chooses. */
    public boolean isAboutAnObject() {
      return this == SETTINGS || this == MATERIALS || this == EDITOR || this == FILES;
    }
  }

  /** What is shown of the aimed object while walking. */
  public enum Inset {
    NONE,
    UV,
    REFLECTION,
    SHADOW_MAPS,
    IMPOSTORS
  }

  private Screen screen = Screen.NONE;
  private boolean stats;
  private Inset inset = Inset.NONE;
  private Optional<SceneObject> selected = Optional.empty();
  private Optional<Action> rebinding = Optional.empty();

  public Screen screen() {
    return screen;
  }

  /** Opens it about the aimed object, or closes it. */
  public void toggle(Screen wanted, Optional<SceneObject> aimed) {
    selected = aimed;
    screen = screen == wanted ? Screen.NONE : wanted;
    rebinding = Optional.empty();
  }

  public void toggle(Inset wanted) {
    inset = inset == wanted ? Inset.NONE : wanted;
  }

  public void toggleStats() {
    stats = !stats;
  }

  /** Whether frames are profiled, and their cost is shown. */
  public boolean showsStats() {
    return stats;
  }

  public void close() {
    screen = Screen.NONE;
  }

  /**
   * An inset gives way to the inspector, whose pixels a highlight would change, and to the menus.
   */
  public boolean shows(Inset which) {
    return inset == which && (screen == Screen.NONE || screen.isAboutAnObject());
  }

  /** The object that the open panel is about; empty for all of them. */
  public Optional<SceneObject> selected() {
    return selected;
  }

  public void select(Optional<SceneObject> object) {
    selected = object;
  }

  /** After a level has been read again, selects its object of the same name. */
  public void reselectIn(Level level) {
    selected =
        selected.flatMap(
            old ->
                level.editableObjects().stream()
                    .filter(object -> object.name().equals(old.name()))
                    .findFirst());
  }

  public void editSelected() {
    screen = Screen.EDITOR;
  }

  public void edit(SceneObject object) {
    selected = Optional.of(object);
    editSelected();
  }

  /** The action that the next key pressed will be bound to. */
  public Optional<Action> rebinding() {
    return rebinding.filter(unused -> screen == Screen.KEYS);
  }

  public void rebind(Optional<Action> action) {
    rebinding = action;
  }
}
