package org.texelarium.sandbox;

import java.util.Optional;
import org.texelarium.importer.image.MapName;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Slot;
import org.texelarium.settings.OwnMaterial;

/** Changes the material of one object on the side being edited. Each change can be undone. */
public record MaterialEditor(Session session, SceneObject object) {
  private static final String MARK = " (edited)";

  public MaterialSpec material() {
    return session.level().appearance(object, session.edited()).material();
  }

  public void change(MaterialSpec edited) {
    choose(keep(edited));
  }

  /**
   * Like {@link #change}, but one undo step with the change before it: for a slider being dragged.
   */
  public void adjust(MaterialSpec edited) {
    session.amend(() -> change(edited));
  }

  /** Puts an image in a slot, read as its name says if that names the slot. */
  public void load(Slot slot, ImageSource image) {
    change(material().showing(slot, MapName.mapFor(slot, image)));
  }

  /** Where the studio shows one material on several things, all of them change. */
  void choose(String nameOrPath) {
    if (session.level().showsOneMaterial() && object.role() != SceneObject.Role.BACKDROP) {
      session.setEveryMaterial(Optional.of(nameOrPath));
    } else {
      session.set(OwnMaterial.of(object.name()), nameOrPath);
    }
  }

  private String keep(MaterialSpec edited) {
    return session
        .level()
        .materials()
        .keep(edited.name().endsWith(MARK) ? edited : edited.withName(edited.name() + MARK));
  }
}
