package org.texelarium.compare;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeRequest;
import org.texelarium.render.Gpu;
import org.texelarium.render.Lens;
import org.texelarium.render.Meshes;
import org.texelarium.render.QuadStream;
import org.texelarium.render.TextureCache;
import org.texelarium.render.impostor.Grove;
import org.texelarium.render.lightmap.Bake;
import org.texelarium.render.lightmap.Bakes;
import org.texelarium.render.particle.Sprites;
import org.texelarium.render.shadow.ShadowMaps;
import org.texelarium.render.surface.ReliefStage;
import org.texelarium.report.Background;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;

/** What all panes of one level share on the GPU: meshes, textures and shadow maps. */
public final class SharedScene implements AutoCloseable {
  private final Gpu gpu;
  private final TextureCache textures;
  private final Level level;
  private final Lens lens;
  private final Meshes meshes = new Meshes();
  private final ShadowMaps shadowMaps;
  private final Bakes bakes;
  private final Grove grove;
  private final Sprites sprites;
  private @Nullable QuadStream quads;

  public SharedScene(Gpu gpu, TextureCache textures, Level level) {
    this.gpu = gpu;
    this.textures = textures;
    this.level = level;
    this.lens = new Lens(level);
    this.shadowMaps = new ShadowMaps(gpu, meshes);
    this.bakes = new Bakes(textures);
    this.grove = new Grove(level.scenery(), textures);
    this.sprites = new Sprites(textures);
  }

  public Gpu gpu() {
    return gpu;
  }

  public TextureCache textures() {
    return textures;
  }

  public Level level() {
    return level;
  }

  public Meshes meshes() {
    return meshes;
  }

  /**
   * Makes the meshes and waits for the textures and first lightmaps that these looks need. Slow,
   * and needs no OpenGL.
   */
  public void prepare(List<Look> looks) {
    CompletableFuture<Void> images = load(looks);
    List<Bake> baking =
        looks.stream()
            .filter(level::isBaked)
            .flatMap(look -> bakes.start(BakeRequest.of(level, look, Map.of()), true).stream())
            .toList();
    for (Look look : looks) {
      level
          .objectsIn(look)
          .forEach(
              object ->
                  meshes.get(object, ReliefStage.meshForm(gpu, level.appearance(object, look))));
    }
    Background.await(images);
    baking.forEach(Bake::awaitFirst);
  }

  /** Starts making the textures, impostors and forests that these looks need. */
  public CompletableFuture<Void> load(List<Look> looks) {
    return CompletableFuture.allOf(
        Stream.concat(
                Stream.of(
                    textures.prepare(
                        looks.stream().flatMap(look -> level.appearances(look).stream()).toList())),
                looks.stream().map(look -> grove.nursery().prepare(level.paneLook(look))))
            .toArray(CompletableFuture<?>[]::new));
  }

  public Grove grove() {
    return grove;
  }

  public QuadStream quads() {
    quads = Objects.requireNonNullElseGet(quads, () -> new QuadStream(gpu));
    return quads;
  }

  Sprites sprites() {
    return sprites;
  }

  Lens lens() {
    return lens;
  }

  ShadowMaps shadowMaps() {
    return shadowMaps;
  }

  public Bakes bakes() {
    return bakes;
  }

  @Override
  public void close() {
    meshes.close();
    bakes.close();
    grove.close();
    sprites.close();
    if (quads != null) {
      quads.close();
    }
  }
}
