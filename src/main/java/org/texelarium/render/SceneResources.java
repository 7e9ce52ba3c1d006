package org.texelarium.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeRequest;
import org.texelarium.gl.CameraFitter;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.MeshCache;
import org.texelarium.gl.QuadStream;
import org.texelarium.gl.TextureCache;
import org.texelarium.render.foliage.FoliageResources;
import org.texelarium.render.lightmap.BakeJob;
import org.texelarium.render.lightmap.BakeJobs;
import org.texelarium.render.particle.SpriteAtlas;
import org.texelarium.render.shadow.ShadowMapPool;
import org.texelarium.render.surface.ReliefStage;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.util.Background;

/** What all panes of one level share on the GPU: meshes, textures and shadow maps. */
public final class SceneResources implements AutoCloseable {
  private final Gpu gpu;
  private final TextureCache textures;
  private final Level level;
  private final CameraFitter cameraFitter;
  private final MeshCache meshes = new MeshCache();
  private final ShadowMapPool shadowMaps;
  private final BakeJobs bakes;
  private final FoliageResources foliage;
  private final SpriteAtlas sprites;
  private @Nullable QuadStream quads;

  public SceneResources(Gpu gpu, TextureCache textures, Level level) {
    this.gpu = gpu;
    this.textures = textures;
    this.level = level;
    this.cameraFitter = new CameraFitter(level);
    this.shadowMaps = new ShadowMapPool(gpu, meshes);
    this.bakes = new BakeJobs(textures);
    this.foliage = new FoliageResources(level.scenery(), textures);
    this.sprites = new SpriteAtlas(textures);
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

  public MeshCache meshes() {
    return meshes;
  }

  /**
   * Makes the meshes and waits for the textures and first lightmaps that these looks need. Slow,
   * and needs no OpenGL.
   */
  public void prepare(List<Look> looks) {
    CompletableFuture<Void> images = load(looks);
    List<BakeJob> baking =
        looks.stream()
            .filter(level::isBaked)
            .flatMap(look -> bakes.start(BakeRequest.of(level, look, Map.of()), true).stream())
            .toList();
    Background.await(images);
    baking.forEach(BakeJob::awaitFirst);
  }

  /** Starts making the meshes, textures, impostors and forests that these looks need. */
  public CompletableFuture<Void> load(List<Look> looks) {
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    for (Look look : looks) {
      for (SceneObject object : level.objectsIn(look)) {
        jobs.add(meshes.request(object, ReliefStage.meshForm(gpu, level.appearance(object, look))));
      }
      jobs.add(foliage.impostorCache().prepare(level.paneLook(look)));
    }
    jobs.add(textures.prepare(appearances(looks)));
    return CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new));
  }

  /** Uploads a frame's worth of the loaded looks' textures, and returns whether more are left. */
  public boolean uploadSome(List<Look> looks) {
    return textures.uploadSome(gpu, appearances(looks));
  }

  /** Frees other looks' textures, as far as they exceed their budget. */
  public void evictAllBut(List<Look> looks) {
    textures.evict(gpu, appearances(looks), TextureCache.UNUSED_BUDGET_BYTES);
  }

  private List<Appearance> appearances(List<Look> looks) {
    return looks.stream().flatMap(look -> level.appearances(look).stream()).toList();
  }

  public FoliageResources foliage() {
    return foliage;
  }

  public QuadStream quads() {
    quads = Objects.requireNonNullElseGet(quads, () -> new QuadStream(gpu));
    return quads;
  }

  SpriteAtlas sprites() {
    return sprites;
  }

  CameraFitter cameraFitter() {
    return cameraFitter;
  }

  /** A dry run draws no tiles, so it must not share maps with panes that do. */
  ShadowMapPool shadowMaps() {
    return gpu.isDryRun() ? new ShadowMapPool(gpu, meshes) : shadowMaps;
  }

  public BakeJobs bakes() {
    return bakes;
  }

  @Override
  public void close() {
    meshes.close();
    bakes.close();
    foliage.close();
    sprites.close();
    if (quads != null) {
      quads.close();
    }
  }
}
