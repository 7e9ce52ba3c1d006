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
   * Whether it comes from a user's file, and so is dropped once no scene shows it. Other images are
   * cached on disk under their {@code toString}, which must include everything that affects the
   * texels.
   */
  default boolean isUsers() {
    return false;
  }

  /**
   * An image derived from others, which a cache can load once for all the images derived from them.
   */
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
