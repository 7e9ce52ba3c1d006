package org.texelarium.impostor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.trace.ImageSupply;
import org.texelarium.util.Background;

/** Builds each of a scenery's impostor atlases, forests and canopy maps once, in the background. */
public final class ImpostorCache {
  /** The finer canopy map reaches this many tree spacings from the origin. */
  private static final double NEAR_SPACINGS = 32;

  /** How many sizes of forest are cached: one for each pane of a comparison. */
  private static final int KEPT_FORESTS = Comparison.MAX_PANES;

  /**
   * Above this many trees, the whole forest's canopy needs more texels for each crown to have one.
   */
  private static final int FINE_FROM = 100_000;

  private static final Executor THREAD = job -> Background.start("impostor baker", job);

  /** A forest of one size. */
  public record Forest(ForestQuadtree quadtree, CanopyMap near, CanopyMap far) {}

  private final Scenery scenery;
  private final ImageSupply images;
  private final Map<List<Object>, CompletableFuture<ImpostorAtlas>> atlases = new HashMap<>();

  /** Each bake uses every core, so they wait for each other. */
  private CompletableFuture<?> lastBake = CompletableFuture.completedFuture(null);

  private final Map<Integer, CompletableFuture<Forest>> forests = new LinkedHashMap<>();
  private @Nullable CompletableFuture<List<ImpostorModel>> plants;

  public ImpostorCache(Scenery scenery, ImageSupply images) {
    this.scenery = scenery;
    this.images = images;
  }

  /** Starts all that a pane needs. */
  public CompletableFuture<Void> prepare(Look pane) {
    Impostors chosen = pane.get(Settings.IMPOSTORS);
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    Stream.of(ImpostorAtlas.ViewGrid.values())
        .forEach(grid -> layersIn(grid, chosen).forEach(layer -> jobs.add(atlas(grid, layer))));
    scenery.forest().ifPresent(unused -> jobs.add(forest(pane.get(Settings.FOREST_TREES))));

    return CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new));
  }

  /**
   * The layers (plants or outfits) that are drawn from a grid's atlases for a value of {@code
   * impostors}.
   */
  public List<Integer> layersIn(ImpostorAtlas.ViewGrid grid, Impostors chosen) {
    if (grid == ImpostorAtlas.ViewGrid.POSES) {
      return IntStream.range(0, scenery.crowds().isEmpty() ? 0 : CrowdAnimation.OUTFITS)
          .boxed()
          .toList();
    }
    return Stream.concat(
            scenery.forest().filter(unused -> gridFor(chosen) == grid).stream()
                .flatMap(forest -> forest.plants().stream()),
            scenery.specimens().stream()
                .filter(specimen -> gridFor(specimen.technique().orElse(chosen)) == grid)
                .map(Scenery.Specimen::plant))
        .distinct()
        .sorted()
        .toList();
  }

  public static ImpostorAtlas.ViewGrid gridFor(Impostors technique) {
    return switch (technique) {
      case FIXED, CROSSED, SPHERICAL, AXIAL, VIEWS -> ImpostorAtlas.ViewGrid.SIDES;
      case AUTO, OCTAHEDRAL, GROUND, REFERENCE -> ImpostorAtlas.ViewGrid.OCTAHEDRAL;
    };
  }

  public synchronized CompletableFuture<List<ImpostorModel>> plants() {
    if (plants == null) {
      plants =
          CompletableFuture.supplyAsync(
              () ->
                  scenery.plants().parallelStream()
                      .map(plant -> ImpostorModel.of(plant, images))
                      .toList(),
              THREAD);
    }
    return plants;
  }

  /** The atlas of one plant, or for the grid of poses, of one outfit. */
  public synchronized CompletableFuture<ImpostorAtlas> atlas(
      ImpostorAtlas.ViewGrid grid, int layer) {
    return atlases.computeIfAbsent(
        List.of(grid, layer),
        unused -> {
          CompletableFuture<ImpostorAtlas> atlas =
              plants().thenCombineAsync(lastBake, (all, before) -> bake(grid, layer, all), THREAD);
          lastBake = atlas;
          return atlas;
        });
  }

  private ForestQuadtree quadtree(Scenery.Forest forest, int count) {
    return new ForestQuadtree(
        images.cached(
            count + " trees of " + forest, () -> ForestScatter.quadtree(forest, count).stored()));
  }

  private CanopyMap canopy(
      ForestQuadtree quadtree, int count, List<ImpostorModel> all, double half, int side) {
    String identity =
        List.of(
                scenery.forest().orElseThrow(),
                count,
                all.stream().map(ImpostorModel::identity).toList(),
                half,
                side)
            .toString();
    return new CanopyMap(
        new MipChain(
            images.cached(
                identity, () -> CanopyMap.paint(quadtree, all, half, side).map().levels())),
        half);
  }

  private ImpostorAtlas bake(ImpostorAtlas.ViewGrid grid, int layer, List<ImpostorModel> all) {
    boolean people = grid == ImpostorAtlas.ViewGrid.POSES;
    List<Bitmap> both =
        images.cached(
            grid + " " + (people ? String.valueOf(layer) : all.get(layer).identity()),
            () -> {
              ImpostorAtlas atlas =
                  ImpostorAtlas.bake(
                      grid, people ? CrowdAnimation.poses(layer) : List.of(all.get(layer)));
              return Stream.concat(atlas.colour().stream(), atlas.shape().stream()).toList();
            });
    return new ImpostorAtlas(
        both.subList(0, both.size() / 2), both.subList(both.size() / 2, both.size()));
  }

  public synchronized CompletableFuture<Forest> forest(int count) {
    if (forests.size() >= KEPT_FORESTS && !forests.containsKey(count)) {
      forests.remove(forests.keySet().iterator().next());
    }
    Scenery.Forest forest = scenery.forest().orElseThrow();
    return forests.computeIfAbsent(
        count,
        unused ->
            CompletableFuture.supplyAsync(() -> quadtree(forest, count), THREAD)
                .thenCombineAsync(
                    plants(),
                    (quadtree, all) -> {
                      double half =
                          1.02 * quadtree.radius()
                              + 2
                                  * all.stream()
                                      .mapToDouble(ImpostorModel::halfWidth)
                                      .max()
                                      .orElseThrow();
                      return new Forest(
                          quadtree,
                          canopy(
                              quadtree,
                              count,
                              all,
                              Math.min(half, NEAR_SPACINGS * forest.spacing()),
                              1024),
                          canopy(quadtree, count, all, half, count > FINE_FROM ? 2048 : 1024));
                    },
                    THREAD));
  }
}
