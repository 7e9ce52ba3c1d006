package org.texelarium.scene;

import java.nio.file.Path;
import java.util.List;
import org.texelarium.settings.SkyLayout;

/** The materials and skies that settings can name. */
public interface MaterialCatalog {
  /** The materials that can be offered in a list. */
  List<String> names();

  /** A material by name or path, or a {@link UserError}. */
  MaterialSpec find(String nameOrPath);

  /** Stores an edited material, and returns the name to find it by. */
  String addEdited(MaterialSpec edited);

  /** All stored edits, in order. */
  List<MaterialSpec> edited();

  /** A user's image file, for a slot of a material, or a {@link UserError}. */
  ImageSource image(Path file);

  /** A built-in sky by name, or a file, or a {@link UserError}. */
  SkySource sky(String nameOrPath, SkyLayout layout);
}
