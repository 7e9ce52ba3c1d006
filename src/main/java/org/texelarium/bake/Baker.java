package org.texelarium.bake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.texelarium.geometry.Affine;
import org.texelarium.image.FloatImage;
import org.texelarium.scene.Lighting;
import org.texelarium.trace.Coat;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.TracedScene;
import org.texelarium.trace.Triangles;

/**
 * Bakes one lightmap. Light is first bounced to convergence among coarse patches; then every texel
 * takes its direct light, and gathers the patches' in passes that refine the picture.
 */
public final class Baker {
  public static final int PASSES = Sampling.MOST_PASSES;

  /** The atlas's side, and each patch's rays, for the first picture of a bake that is watched. */
  private static final int DRAFT_SIDE = 192;

  private static final int DRAFT_RAYS = 32;
  private static final int PATCH_RAYS = 256;
  private static final Set<Integer> SHOWN_AFTER = Set.of(2, 6);

  /** The shares of the time that pass before the survey is done, and the patches. */
  private static final double SURVEYED = 0.08;

  private static final double BOUNCED = 0.2;

  private final BakeRequest request;
  private final ImageSupply images;
  private final BakeProgress progress;

  private final List<Coat> coats;
  private final String key;

  /** Waits for the scene's textures. */
  public Baker(BakeRequest request, ImageSupply images, BakeProgress progress) {
    this.request = request;
    this.images = images;
    this.progress = progress;

    coats =
        Coat.of(
            request.level(), request.objects(), request.appearances(), BakeRequest.MAPS, images);
    key = Fingerprint.of(request, coats, images);
  }

  /** The name of the result in a cache. */
  public String key() {
    return key;
  }

  /** From the cache, or else baked into it. {@code watcher} is shown rougher ones on the way. */
  public Lightmap find(LightmapCache cache, Optional<Consumer<Lightmap>> watcher) {
    return cache
        .find(key)
        .orElseGet(
            () -> {
              Lightmap baked = bakeFully(watcher);
              cache.keep(key, baked);
              return baked;
            });
  }

  /** With an even number of passes up to {@link #PASSES}, and past the cache. */
  public Lightmap bake(int passes) {
    return solve(scene(), request.side(), PATCH_RAYS, passes, Optional.empty(), progress::reached);
  }

  /**
   * Finishes another baker's light on this scene's atlas as ours is finished: denoised, padded and
   * stitched. The function takes that light from two halves of its samples.
   */
  public BinaryOperator<FloatImage> finishing() {
    Survey survey = new Survey(scene(), request.side(), request.shadows(), progress);
    Finisher finisher = new Finisher(survey);
    return (first, second) -> {
      Tally tally = new Tally(survey.sites.count);
      for (int site = 0; site < survey.sites.count; site++) {
        int at = 4 * survey.sites.texel[site];
        tally.add(0, site, Arrays.copyOfRange(first.floats(), at, at + 3));
        tally.add(1, site, Arrays.copyOfRange(second.floats(), at, at + 3));
      }
      return finisher.picture(List.of(tally), new float[0], ProbeGrid.NONE, 2).light();
    };
  }

  private TracedScene scene() {
    return new TracedScene(
        new Triangles(request.objects(), object -> Affine.IDENTITY),
        coats,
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
    return solve(scene, request.side(), PATCH_RAYS, PASSES, watcher, progress::reached);
  }

  private Lightmap solve(
      TracedScene scene,
      int side,
      int patchRays,
      int passes,
      Optional<Consumer<Lightmap>> watcher,
      DoubleConsumer reached) {
    Survey survey = new Survey(scene, side, request.shadows(), progress);
    Finisher finisher = new Finisher(survey);
    reached.accept(SURVEYED);
    Patches patches = new Patches(survey);
    float[] radiance = patches.solve(request.bounces(), patchRays, progress);
    ProbeGrid probes =
        Probing.grid(
            survey, patches, radiance, request.movers(), request.level().scale(), progress);
    reached.accept(BOUNCED);
    int sites = survey.sites.count;
    Sightings sightings = new Sightings(sites);
    Tally lamps = new Tally(sites);
    Tally direct = new Tally(sites);
    Tally bounced = new Tally(sites);
    float[] masks =
        new float
            [request.movers().isEmpty() || request.liveLights() > 0
                ? 0
                : Lighting.MAX_SHADOWED * sites];
    IntFunction<Lightmap> picture =
        done -> finisher.picture(List.of(direct, bounced, lamps), masks, probes, done);
    for (int done = 0; done < passes; done++) {
      int pass = done;
      if (done == 2) {
        sightings.settle(patches, survey.links);
      }
      if (SHOWN_AFTER.contains(done)) {
        watcher.ifPresent(shown -> shown.accept(picture.apply(pass)));
      }
      progress.each(
          sites,
          () -> {
            Sampling sampling = new Sampling(survey, sightings, request.liveLights());
            return site -> {
              sampling.beams(site, pass, masks);
              sampling.gather(site, pass, patches, radiance);
              lamps.add(pass, site, sampling.lamps);
              direct.add(pass, site, sampling.direct);
              bounced.add(pass, site, sampling.bounced);
            };
          });
      reached.accept(BOUNCED + (1 - BOUNCED) * (done + 1) / (passes + 1));
    }
    return picture.apply(passes);
  }
}
