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
import org.texelarium.report.Background;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.trace.ImageSupply;

/** Makes each of a scenery's sheets, forests and canopies once, in the background. */
public final class Nursery {
  /** The finer canopy reaches this many trees' spacings from the origin. */
  private static final double NEAR_SPACINGS = 32;

  /** So many sizes of forest are kept, one for each pane of a comparison. */
  private static final int KEPT_FORESTS = Comparison.MAX_PANES;

  /**
   * Above this many trees, the whole forest's canopy needs more texels for each crown to have one.
   */
  private static final int FINE_FROM = 100_000;

  private static final Executor THREAD = job -> Background.start("nursery", job);

  /** A forest of one size. */
  public record Grown(Woodland woodland, Canopy near, Canopy far) {}

  private final Scenery scenery;
  private final ImageSupply images;
  private final Map<List<Object>, CompletableFuture<Sheet>> sheets = new HashMap<>();

  /** Each bake uses every core, so they wait for each other. */
  private CompletableFuture<?> lastBake = CompletableFuture.completedFuture(null);

  private final Map<Integer, CompletableFuture<Grown>> forests = new LinkedHashMap<>();
  private @Nullable CompletableFuture<List<Subject>> plants;

  public Nursery(Scenery scenery, ImageSupply images) {
    this.scenery = scenery;
    this.images = images;
  }

  /** Starts all that a pane needs. */
  public CompletableFuture<Void> prepare(Look pane) {
    Impostors chosen = pane.get(Settings.IMPOSTORS);
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    Stream.of(Sheet.Grid.values())
        .forEach(grid -> layersIn(grid, chosen).forEach(layer -> jobs.add(sheet(grid, layer))));
    scenery.forest().ifPresent(unused -> jobs.add(forest(pane.get(Settings.FOREST_TREES))));

    return CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new));
  }

  /**
   * The plants or outfits that are drawn from a grid's sheets when {@code impostors} has a value.
   */
  public List<Integer> layersIn(Sheet.Grid grid, Impostors chosen) {
    if (grid == Sheet.Grid.POSES) {
      return IntStream.range(0, scenery.crowds().isEmpty() ? 0 : People.OUTFITS).boxed().toList();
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

  public static Sheet.Grid gridFor(Impostors technique) {
    return switch (technique) {
      case FIXED, CROSSED, SPHERICAL, AXIAL, VIEWS -> Sheet.Grid.SIDES;
      case AUTO, OCTAHEDRAL, GROUND, REFERENCE -> Sheet.Grid.OCTAHEDRAL;
    };
  }

  public synchronized CompletableFuture<List<Subject>> plants() {
    if (plants == null) {
      plants =
          CompletableFuture.supplyAsync(
              () ->
                  scenery.plants().parallelStream()
                      .map(plant -> Subject.of(plant, images))
                      .toList(),
              THREAD);
    }
    return plants;
  }

  /** Of a plant; or of poses, of an outfit. */
  public synchronized CompletableFuture<Sheet> sheet(Sheet.Grid grid, int layer) {
    return sheets.computeIfAbsent(
        List.of(grid, layer),
        unused -> {
          CompletableFuture<Sheet> sheet =
              plants().thenCombineAsync(lastBake, (all, before) -> bake(grid, layer, all), THREAD);
          lastBake = sheet;
          return sheet;
        });
  }

  private Woodland woodland(Scenery.Forest forest, int count) {
    return new Woodland(
        images.remembered(
            count + " trees of " + forest, () -> Sowing.woodland(forest, count).stored()));
  }

  private Canopy canopy(Woodland woodland, int count, List<Subject> all, double half, int side) {
    String identity =
        List.of(
                scenery.forest().orElseThrow(),
                count,
                all.stream().map(Subject::identity).toList(),
                half,
                side)
            .toString();
    return new Canopy(
        new MipChain(
            images.remembered(
                identity, () -> Canopy.paint(woodland, all, half, side).map().levels())),
        half);
  }

  private Sheet bake(Sheet.Grid grid, int layer, List<Subject> all) {
    boolean people = grid == Sheet.Grid.POSES;
    List<Bitmap> both =
        images.remembered(
            grid + " " + (people ? String.valueOf(layer) : all.get(layer).identity()),
            () -> {
              Sheet sheet =
                  Sheet.bake(grid, people ? People.poses(layer) : List.of(all.get(layer)));
              return Stream.concat(sheet.colour().stream(), sheet.shape().stream()).toList();
            });
    return new Sheet(both.subList(0, both.size() / 2), both.subList(both.size() / 2, both.size()));
  }

  public synchronized CompletableFuture<Grown> forest(int count) {
    if (forests.size() >= KEPT_FORESTS && !forests.containsKey(count)) {
      forests.remove(forests.keySet().iterator().next());
    }
    Scenery.Forest forest = scenery.forest().orElseThrow();
    return forests.computeIfAbsent(
        count,
        unused ->
            CompletableFuture.supplyAsync(() -> woodland(forest, count), THREAD)
                .thenCombineAsync(
                    plants(),
                    (woodland, all) -> {
                      double half =
                          1.02 * woodland.radius()
                              + 2
                                  * all.stream()
                                      .mapToDouble(Subject::halfWidth)
                                      .max()
                                      .orElseThrow();
                      return new Grown(
                          woodland,
                          canopy(
                              woodland,
                              count,
                              all,
                              Math.min(half, NEAR_SPACINGS * forest.spacing()),
                              1024),
                          canopy(woodland, count, all, half, count > FINE_FROM ? 2048 : 1024));
                    },
                    THREAD));
  }
}
