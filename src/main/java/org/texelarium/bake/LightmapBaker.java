package org.texelarium.bake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Affine;
import org.texelarium.platform.ThreadPriority;
import org.texelarium.scene.Lighting;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.MaterialEvaluator;
import org.texelarium.trace.TracedScene;
import org.texelarium.trace.WorldTriangles;
import org.texelarium.util.Background;

/**
 * Bakes one lightmap. Light is first bounced to convergence among coarse clusters of texels. Then
 * every texel samples its direct light and does a final gather from the clusters, in progressive
 * passes.
 */
public final class LightmapBaker {
  public static final int PASSES = TexelSampler.MOST_PASSES;

  /** The atlas's side, and the rays for each cluster, in a bake's first preview. */
  private static final int DRAFT_SIDE = 192;

  private static final int DRAFT_RAYS = 32;
  private static final int CLUSTER_RAYS = 256;
  private static final Set<Integer> SHOWN_AFTER = Set.of(2, 6);

  /**
   * The progress fractions at which the geometry is ready, and at which the clusters are solved.
   */
  private static final double CLUSTERING_SHARE = 0.08;

  private static final double BOUNCED = 0.2;

  private static final Executor IDLE_THREADS = ThreadPriority.newIdlePool();

  private final BakeRequest request;
  private final ImageSupply images;
  private final BakeProgress progress;

  private final List<MaterialEvaluator> evaluators;
  private final String key;

  /** Waits for the scene's textures. */
  public LightmapBaker(BakeRequest request, ImageSupply images, BakeProgress progress) {
    this.request = request;
    this.images = images;
    this.progress = progress;

    evaluators =
        MaterialEvaluator.of(
            request.level(), request.objects(), request.appearances(), BakeRequest.MAPS, images);
    key = BakeHash.of(request, evaluators, images);
  }

  /** The result's cache key. */
  public String key() {
    return key;
  }

  /**
   * Loads it from the cache, or else bakes and caches it. {@code watcher} gets previews on the way.
   */
  public Lightmap find(LightmapCache cache, Optional<Consumer<Lightmap>> watcher) {
    // Someone is watching in the window, whose frames a bake must not slow down.
    Executor threads = watcher.isPresent() ? IDLE_THREADS : Runnable::run;
    return cache
        .find(key)
        .orElseGet(
            () -> {
              Lightmap baked =
                  Background.await(
                      CompletableFuture.supplyAsync(() -> bakeFully(watcher), threads));
              cache.store(key, baked);
              return baked;
            });
  }

  /** Bakes with an even number of passes up to {@link #PASSES}, bypassing the cache. */
  public Lightmap bake(int passes) {
    return solve(
        scene(), request.side(), CLUSTER_RAYS, passes, Optional.empty(), progress::reached);
  }

  /**
   * Post-processes another baker's light on this scene's atlas as ours is: denoised, padded and
   * stitched. The function takes two images, each from half of the samples.
   */
  public BinaryOperator<FloatImage> postProcessor() {
    BakeGeometry geometry = new BakeGeometry(scene(), request.side(), request.shadows(), progress);
    LightmapPostProcess postProcess = new LightmapPostProcess(geometry);
    return (first, second) -> {
      TexelSums texelSums = new TexelSums(geometry.texels.count);
      for (int texel = 0; texel < geometry.texels.count; texel++) {
        int at = 4 * geometry.texels.texel[texel];
        texelSums.add(0, texel, Arrays.copyOfRange(first.floats(), at, at + 3));
        texelSums.add(1, texel, Arrays.copyOfRange(second.floats(), at, at + 3));
      }
      return postProcess.lightmap(List.of(texelSums), new float[0], LightProbeGrid.NONE, 2).light();
    };
  }

  private TracedScene scene() {
    return new TracedScene(
        new WorldTriangles(request.objects(), object -> Affine.IDENTITY),
        evaluators,
        request.lights(),
        true,
        images.sky(request.sky()));
  }

  private Lightmap bakeFully(Optional<Consumer<Lightmap>> watcher) {
    TracedScene scene = scene();
    if (request.side() > DRAFT_SIDE) {
      watcher.ifPresent(
          shown ->
              shown.accept(solve(scene, DRAFT_SIDE, DRAFT_RAYS, 2, Optional.empty(), share -> {})));
    }
    return solve(scene, request.side(), CLUSTER_RAYS, PASSES, watcher, progress::reached);
  }

  private Lightmap solve(
      TracedScene scene,
      int side,
      int clusterRays,
      int passes,
      Optional<Consumer<Lightmap>> watcher,
      DoubleConsumer reached) {
    BakeGeometry geometry = new BakeGeometry(scene, side, request.shadows(), progress);
    LightmapPostProcess postProcess = new LightmapPostProcess(geometry);
    reached.accept(CLUSTERING_SHARE);
    RadiosityClusters clusters = new RadiosityClusters(geometry);
    float[] radiance = clusters.solve(request.bounces(), clusterRays, progress);
    LightProbeGrid probes =
        LightProbeBaker.grid(
            geometry,
            clusters,
            radiance,
            request.movingBounds(),
            request.level().scale(),
            progress);
    reached.accept(BOUNCED);
    int texelCount = geometry.texels.count;
    VisibilityCache visibility = new VisibilityCache(texelCount);
    TexelSums lamps = new TexelSums(texelCount);
    TexelSums direct = new TexelSums(texelCount);
    TexelSums bounced = new TexelSums(texelCount);
    float[] masks =
        new float
            [request.movingBounds().isEmpty() || request.liveLights() > 0
                ? 0
                : Lighting.MAX_SHADOWED * texelCount];
    IntFunction<Lightmap> picture =
        done -> postProcess.lightmap(List.of(direct, bounced, lamps), masks, probes, done);
    for (int done = 0; done < passes; done++) {
      int pass = done;
      if (done == 2) {
        visibility.settle(clusters, geometry.links);
      }
      if (SHOWN_AFTER.contains(done)) {
        watcher.ifPresent(shown -> shown.accept(picture.apply(pass)));
      }
      progress.each(
          texelCount,
          () -> {
            TexelSampler sampling = new TexelSampler(geometry, visibility, request.liveLights());
            return texel -> {
              sampling.sampleLights(texel, pass, masks);
              sampling.gather(texel, pass, clusters, radiance);
              lamps.add(pass, texel, sampling.lamps);
              direct.add(pass, texel, sampling.direct);
              bounced.add(pass, texel, sampling.bounced);
            };
          });
      reached.accept(BOUNCED + (1 - BOUNCED) * (done + 1) / (passes + 1));
    }
    return picture.apply(passes);
  }
}
