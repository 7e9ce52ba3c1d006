package org.texelarium.render.lightmap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.gl.TextureCache;
import org.texelarium.util.Failures;

/** A level's bakes: one for each distinct lightmap that the panes need. */
public final class BakeJobs implements AutoCloseable {
  private final TextureCache textures;
  private final Map<BakeRequest, BakeJob> bakes = new HashMap<>();
  private final IdentityHashMap<Lightmap, LightmapTextures> uploaded = new IdentityHashMap<>();
  private final List<BakeRequest> held = new ArrayList<>();
  private Optional<Lightmap> lastShown = Optional.empty();
  private @Nullable BakeRequest lastRequest;
  private boolean stopped;

  public BakeJobs(TextureCache textures) {
    this.textures = textures;
  }

  /**
   * An equal request that is already known, or else this one. The identical object is much faster
   * to look up in each frame.
   */
  public BakeRequest known(BakeRequest request) {
    return bakes.keySet().stream().filter(request::equals).findFirst().orElse(request);
  }

  /** Starts the bake unless it has been started, or baking has been stopped. */
  public Optional<BakeJob> start(BakeRequest request, boolean watched) {
    return Optional.ofNullable(
        stopped
            ? bakes.get(request)
            : bakes.computeIfAbsent(request, unused -> new BakeJob(request, textures, watched)));
  }

  /**
   * The request's best lightmap; until it has one, the last that was shown for the same objects.
   */
  public Optional<Lightmap> best(BakeRequest request) {
    Optional<Lightmap> own = Optional.ofNullable(bakes.get(request)).flatMap(BakeJob::latest);
    if (own.isPresent()) {
      lastShown = own;
      lastRequest = request;
    }
    return own.or(
        () ->
            lastShown.filter(
                unused -> lastRequest != null && lastRequest.objects().equals(request.objects())));
  }

  /**
   * Whether the lightmap shown last was baked in the same way, if for other materials or lights.
   */
  public boolean hasStandInFor(BakeRequest request) {
    return lastRequest != null
        && lastRequest.objects().equals(request.objects())
        && lastRequest.side() == request.side()
        && lastRequest.bounces().equals(request.bounces())
        && lastRequest.shadows() == request.shadows()
        && lastRequest.liveLights() == request.liveLights();
  }

  public LightmapTextures textures(Lightmap map) {
    return uploaded.computeIfAbsent(map, LightmapTextures::of);
  }

  /** Keeps a bake that no pane needs yet, until it is released as often as it was held. */
  public void hold(BakeRequest request) {
    held.add(request);
  }

  public void release(BakeRequest request) {
    held.remove(request);
  }

  /** Cancels the bakes, and frees the lightmaps, that no pane needs any more. */
  public void keepOnly(Collection<BakeRequest> wanted, Collection<Lightmap> shown) {
    if (!bakes.isEmpty()) {
      for (Iterator<Map.Entry<BakeRequest, BakeJob>> each = bakes.entrySet().iterator();
          each.hasNext(); ) {
        Map.Entry<BakeRequest, BakeJob> bake = each.next();
        if (!wanted.contains(bake.getKey()) && !held.contains(bake.getKey())) {
          bake.getValue().cancel();
          each.remove();
        }
      }
    }
    if (!uploaded.isEmpty() && !shown.containsAll(uploaded.keySet())) {
      for (Lightmap map : List.copyOf(uploaded.keySet())) {
        if (!shown.contains(map)) {
          Objects.requireNonNull(uploaded.remove(map)).close();
        }
      }
    }
  }

  /** The completed fraction of the slowest running bake. */
  public OptionalDouble progress() {
    OptionalDouble least = OptionalDouble.empty();
    for (BakeJob bake : bakes.values()) {
      if (bake.isRunning()) {
        least = OptionalDouble.of(Math.min(bake.share(), least.orElse(1)));
      }
    }
    return least;
  }

  /** Why some bake has failed. */
  public Optional<String> failure() {
    for (BakeJob bake : bakes.values()) {
      if (bake.failure().isPresent()) {
        return bake.failure().map(Failures::message);
      }
    }
    return Optional.empty();
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Stopping leaves each lightmap as rough as it is; resuming restarts each unfinished bake. */
  public void setStopped(boolean stop) {
    stopped = stop;
    if (stop) {
      bakes.values().forEach(BakeJob::cancel);
    } else {
      bakes.values().removeIf(BakeJob::isUnfinished);
    }
  }

  @Override
  public void close() {
    held.clear();
    keepOnly(List.of(), List.of());
  }
}
