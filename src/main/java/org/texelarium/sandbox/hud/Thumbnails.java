package org.texelarium.sandbox.hud;

import java.util.function.Supplier;
import org.texelarium.sandbox.Visit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.image.Bitmap;
import org.texelarium.importer.Studio;
import org.texelarium.scene.FrameSize;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Pictures of materials on a ball, drawn by the same renderer as the scene, one a frame. */
public final class Thumbnails implements AutoCloseable {
  private static final Look SMOOTH = Look.parse("samples=4");

  private record Key(String material, int pixels) {}

  private final Supplier<Visit> current;
  private final Map<Key, Bitmap> drawn = new HashMap<>();
  private final Map<Key, CompletableFuture<Void>> wanted = new LinkedHashMap<>();
  private @Nullable SharedScene ball;

  public Thumbnails(Supplier<Visit> current) {
    this.current = current;

  }

  /** How many there are; it grows as they arrive. */
  int count() {
    return drawn.size();
  }

  /** The picture if it is ready; otherwise it is ordered. */
  Optional<Bitmap> of(String material, int pixels) {
    SharedScene scene = scene();
    Key key = new Key(material, pixels);
    if (!drawn.containsKey(key)) {
      wanted.computeIfAbsent(
          key, unused -> scene.textures().prepare(scene.level().appearances(look(key))));
    }
    return Optional.ofNullable(drawn.get(key));
  }

  /** Draws one picture whose texture has arrived. A material that cannot load stays blank. */
  void drawNext() {
    if (wanted.isEmpty()) {
      return;
    }
    wanted.entrySet().stream()
        .filter(order -> order.getValue().isDone() && !order.getValue().isCompletedExceptionally())
        .map(Map.Entry::getKey)
        .findFirst()
        .ifPresent(
            key -> {
              SharedScene scene = scene();
              if (wanted.remove(key) == null) {
                return;
              }
              try (Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
                Frame frame =
                    Frame.single(
                        look(key),
                        scene.level().tour().spawn().view(),
                        new FrameSize(key.pixels(), key.pixels()));
                drawn.put(key, compositor.draw(frame, Effort.COMPLETE).readBitmap(scene.gpu()));
              }
            });
  }

  @Override
  public void close() {
    if (ball != null) {
      ball.close();
    }
    drawn.clear();
    wanted.clear();
  }

  /** Each level has its own materials, so a new one starts afresh. */
  private SharedScene scene() {
    SharedScene level = current.get().scene();
    if (ball == null || !ball.level().materials().equals(level.level().materials())) {
      close();
      ball =
          new SharedScene(
              level.gpu(), level.textures(), Studio.materialBall(level.level().materials()));
    }
    return ball;
  }

  /** A material that shows its surroundings is given a sky. */
  private Look look(Key key) {
    Look own = current.get().session().level().materials().find(key.material()).settings();
    Look look = SMOOTH.with(Settings.MATERIAL, key.material());
    return own.has(Settings.REFLECTION) || own.has(Settings.ALPHA)
        ? look.with(Settings.ENVIRONMENT, "day")
        : look;
  }
}
