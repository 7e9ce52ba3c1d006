package org.texelarium.app.hud.panel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.app.session.LevelSession;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.DryRun;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Pipeline;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.image.Bitmap;
import org.texelarium.io.toml.StudioStage;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Pictures of materials on a ball, drawn by the same renderer as the scene, one a frame. */
public final class MaterialThumbnails implements AutoCloseable {
  private static final Look SMOOTH = Look.parse("samples=4");

  private record Key(String material, int pixels) {}

  private final Supplier<LevelSession> current;
  private final Map<Key, Bitmap> drawn = new HashMap<>();
  private final Map<Key, CompletableFuture<Void>> wanted = new LinkedHashMap<>();
  private final Map<Key, Set<Pipeline>> pipelines = new HashMap<>();
  private @Nullable SceneResources ball;

  public MaterialThumbnails(Supplier<LevelSession> current) {
    this.current = current;
  }

  /** How many there are; it grows as they arrive. */
  int count() {
    return drawn.size();
  }

  /** The picture if it is ready; otherwise it is requested. */
  Optional<Bitmap> of(String material, int pixels) {
    SceneResources scene = scene();
    Key key = new Key(material, pixels);
    if (!drawn.containsKey(key)) {
      wanted.computeIfAbsent(
          key, unused -> scene.textures().prepare(scene.level().appearances(look(key))));
    }
    return Optional.ofNullable(drawn.get(key));
  }

  /**
   * Draws one picture whose textures and shaders are ready. A material that cannot load stays
   * blank.
   */
  public void drawNext() {
    if (wanted.isEmpty()) {
      return;
    }
    SceneResources scene = scene();
    wanted.entrySet().stream()
        .filter(order -> order.getValue().isDone() && !order.getValue().isCompletedExceptionally())
        .map(Map.Entry::getKey)
        .findFirst()
        .ifPresent(key -> drawIfCompiled(scene, key));
  }

  private void drawIfCompiled(SceneResources scene, Key key) {
    Frame frame =
        Frame.single(
            look(key),
            scene.level().tour().spawn().view(),
            new FrameSize(key.pixels(), key.pixels()));
    Optional<ShaderPrecompiler> precompiler = scene.gpu().precompiler();
    if (precompiler.isPresent()
        && !precompiler
            .get()
            .request(
                pipelines.computeIfAbsent(key, unused -> DryRun.pipelines(scene, List.of(frame))),
                ShaderPrecompiler.Urgency.NOW)) {
      return;
    }
    wanted.remove(key);
    pipelines.remove(key);
    try (Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      drawn.put(key, compositor.draw(frame, RenderMode.COMPLETE).readBitmap(scene.gpu()));
    }
  }

  @Override
  public void close() {
    if (ball != null) {
      ball.close();
    }
    drawn.clear();
    wanted.clear();
    pipelines.clear();
  }

  /** Each level has its own materials, so a new one starts afresh. */
  private SceneResources scene() {
    SceneResources level = current.get().scene();
    if (ball == null || !ball.level().materials().equals(level.level().materials())) {
      close();
      ball =
          new SceneResources(
              level.gpu(), level.textures(), StudioStage.materialBall(level.level().materials()));
    }
    return ball;
  }

  /** A material that shows its surroundings is given a sky. */
  private Look look(Key key) {
    Look own = current.get().lookEditor().level().materials().find(key.material()).settings();
    Look look = SMOOTH.with(Settings.MATERIAL, key.material());
    return own.has(Settings.REFLECTION) || own.has(Settings.ALPHA)
        ? look.with(Settings.ENVIRONMENT, "day")
        : look;
  }
}
