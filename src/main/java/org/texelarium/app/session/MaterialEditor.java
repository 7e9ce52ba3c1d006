package org.texelarium.app.session;

import java.util.Optional;
import org.texelarium.io.image.MapFileName;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.ObjectMaterialSetting;

/** Changes the material of one object on the side being edited. Each change can be undone. */
public record MaterialEditor(LookEditor lookEditor, SceneObject object) {
  private static final String MARK = " (edited)";

  public MaterialSpec material() {
    return lookEditor.level().appearance(object, lookEditor.edited()).material();
  }

  public void change(MaterialSpec edited) {
    choose(addEdited(edited));
  }

  /**
   * Like {@link #change}, but one undo step with the change before it: for a slider being dragged.
   */
  public void adjust(MaterialSpec edited) {
    lookEditor.amend(() -> change(edited));
  }

  /**
   * Puts an image in a slot. If its file name names that slot, the name also decides how it is
   * read.
   */
  public void load(MapSlot slot, ImageSource image) {
    change(material().showing(slot, MapFileName.mapFor(slot, image)));
  }

  /** Where the studio shows one material on several things, all of them change. */
  public void choose(String nameOrPath) {
    if (lookEditor.level().showsOneMaterial() && object.role() != SceneObject.Role.BACKDROP) {
      lookEditor.setEveryMaterial(Optional.of(nameOrPath));
    } else {
      lookEditor.set(ObjectMaterialSetting.of(object.name()), nameOrPath);
    }
  }

  private String addEdited(MaterialSpec edited) {
    return lookEditor
        .level()
        .materials()
        .addEdited(edited.name().endsWith(MARK) ? edited : edited.withName(edited.name() + MARK));
  }
}
