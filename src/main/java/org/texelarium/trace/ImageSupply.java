package org.texelarium.trace;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.SkySource;

/** Where the images of materials and skies come from. Each call may wait, on any thread. */
public interface ImageSupply {
  Bitmap loaded(ImageSource source);

  Panorama sky(SkySource source);

  /**
   * The result of {@code maker}, perhaps cached from an earlier run; {@code identity} must cover
   * all its inputs.
   */
  default List<Bitmap> cached(String identity, Supplier<List<Bitmap>> maker) {
    return maker.get();
  }

  /** An image with its mip levels, at eight bits. */
  default MipChain chain(ImageSource source, MipFilter filter) {
    return MipChain.of(loaded(source).narrowed(), filter);
  }

  /** Loads each image on the thread that asks for it, and keeps it. */
  static ImageSupply direct() {
    Map<ImageSource, Bitmap> known = new ConcurrentHashMap<>();
    return new ImageSupply() {
      @Override
      public Bitmap loaded(ImageSource source) {
        return known.computeIfAbsent(source, ImageSource::load);
      }

      @Override
      public Panorama sky(SkySource source) {
        return source.load();
      }
    };
  }
}
