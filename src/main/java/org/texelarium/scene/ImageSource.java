package org.texelarium.scene;

import java.util.List;
import org.texelarium.image.Bitmap;

/** Where an image comes from. Equal sources are the same image, and are loaded once. */
public interface ImageSource {
  /** What to call it in a message. */
  String name();

  /** Decodes or generates the image; slow, and safe on any thread. */
  Bitmap load();

  /**
   * Whether it comes from a user's file, and so is not worth keeping once no scene shows it. Any
   * other is kept on disk under its {@code toString}, which must hold all that decides its texels.
   */
  default boolean isUsers() {
    return false;
  }

  /** An image made from others, which a cache can load once for all that are. */
  interface Derived extends ImageSource {
    List<ImageSource> inputs();

    Bitmap derive(List<Bitmap> inputs);

    @Override
    default String name() {
      return inputs().get(0).name();
    }

    @Override
    default boolean isUsers() {
      return inputs().stream().anyMatch(ImageSource::isUsers);
    }

    @Override
    default Bitmap load() {
      return derive(inputs().stream().map(ImageSource::load).toList());
    }
  }
}
