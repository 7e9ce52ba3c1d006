package org.texelarium.app.hud.panel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;

/** Small pictures of the maps in a material's slots, made in the background. */
final class MapThumbnails {
  private static final int TAPS = 4;

  /** A key holds on to its source, which may be a whole file's bytes. */
  private static final int KEPT = 64;

  /** {@code channel} is shown as grey; without one, the image's own colours. */
  private record Key(ImageSource source, OptionalInt channel, int pixels) {}

  private final Map<Key, CompletableFuture<Bitmap>> pictures = new HashMap<>();

  /** How many there are; it grows as they arrive. */
  long count() {
    return pictures.values().stream().filter(CompletableFuture::isDone).count();
  }

  /** The picture if it is ready; otherwise it is requested. An image that cannot load has none. */
  Optional<Bitmap> of(TextureCache textures, MapSlot slot, MapSpec map, int pixels) {
    if (pictures.size() > KEPT) {
      pictures.clear();
    }
    return Optional.of(
            pictures.computeIfAbsent(
                new Key(
                    map.source(),
                    slot.isScalar() ? OptionalInt.of(map.channel()) : OptionalInt.empty(),
                    pixels),
                key -> textures.bitmap(key.source()).thenApplyAsync(image -> shrunk(image, key))))
        .filter(picture -> picture.isDone() && !picture.isCompletedExceptionally())
        .map(CompletableFuture::join);
  }

  private static Bitmap shrunk(Bitmap image, Key key) {
    Bitmap small = new Bitmap(key.pixels(), key.pixels());
    int taps = TAPS * key.pixels();
    for (int y = 0; y < key.pixels(); y++) {
      for (int x = 0; x < key.pixels(); x++) {
        int argb = 0xff;
        for (int channel = 0; channel < 3; channel++) {
          int sum = 0;
          for (int tap = 0; tap < TAPS * TAPS; tap++) {
            sum +=
                image.channel(
                    (TAPS * x + tap % TAPS) * image.width() / taps,
                    (TAPS * y + tap / TAPS) * image.height() / taps,
                    key.channel().orElse(channel));
          }
          argb = (argb << 8) | (sum / (TAPS * TAPS));
        }
        small.setArgb(x, y, argb);
      }
    }
    return small;
  }
}
