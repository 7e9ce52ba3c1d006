package org.texelarium.bake;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.math.Vec2;
import org.texelarium.trace.TracedScene;
import org.texelarium.trace.WorldTriangles;

/** A scene's lightmap unwrap: its charts, packed at the highest uniform texel density that fits. */
final class LightmapLayout {
  /** The relative texel density of a hidden side, where a visible one has 1. */
  private static final double HIDDEN_DENSITY = 0.1;

  /**
   * The atlas grows if padding would leave the charts less than this fraction of the requested
   * texels.
   */
  private static final double LEAST_FILL = 0.12;

  private static final int SEARCH_STEPS = 8;

  /** One side of a chart, and its rectangle in the atlas. */
  record Island(Chart chart, boolean back, boolean hidden, SkylinePacker.Cell cell) {}

  private record Side(Chart chart, boolean back, boolean hidden, double density) {
    double texels() {
      return chart.area() * density * density;
    }
  }

  final ChartBuilder charts;
  final List<Island> islands;
  final LightmapAtlas atlas;

  LightmapLayout(TracedScene scene, int wantedSide, BakeProgress progress) {
    charts = new ChartBuilder(scene);
    progress.check();
    List<Side> sides = withHugeSidesCapped(sides(scene));
    progress.check();
    List<Vec2> sizes =
        sides.stream().map(each -> each.chart().size().times(each.density())).toList();
    double area = sides.stream().mapToDouble(Side::texels).sum();
    double fullest = area > 0 ? wantedSide / Math.sqrt(area) : 1;
    double density = Math.sqrt(LEAST_FILL) * fullest;
    int side = wantedSide;
    Optional<List<SkylinePacker.Cell>> cells = SkylinePacker.of(sizes, density, side);
    while (cells.isEmpty()) {
      side += Math.max(8, side / 32 * 8);
      cells = SkylinePacker.of(sizes, density, side);
    }
    double tooDense = fullest;
    for (int step = 0; step < SEARCH_STEPS && side == wantedSide; step++) {
      double tried = (density + tooDense) / 2;
      Optional<List<SkylinePacker.Cell>> denser = SkylinePacker.of(sizes, tried, side);
      density = denser.isPresent() ? tried : density;
      tooDense = denser.isPresent() ? tooDense : tried;
      cells = denser.isPresent() ? denser : cells;
      progress.check();
    }
    List<SkylinePacker.Cell> placed = cells.get();
    islands =
        IntStream.range(0, sides.size())
            .mapToObj(
                i ->
                    new Island(
                        sides.get(i).chart(),
                        sides.get(i).back(),
                        sides.get(i).hidden(),
                        placed.get(i)))
            .toList();
    atlas = atlas(scene.triangles(), side, density);
  }

  private List<Side> sides(TracedScene scene) {
    double whole = charts.charts().stream().mapToDouble(Chart::area).sum();
    return charts.charts().parallelStream()
        .flatMap(
            chart -> {
              int any = chart.triangles().get(0);
              HiddenSides hiddenSides = new HiddenSides(scene);
              return (scene.isTwoSided(any) ? Stream.of(false, true) : Stream.of(false))
                  .map(
                      back -> {
                        boolean hidden = hiddenSides.isHidden(chart, back, chart.area() / whole);
                        return new Side(
                            chart,
                            back,
                            hidden,
                            scene.evaluator(any).object().traits().lightmapDensity()
                                * (hidden ? HIDDEN_DENSITY : 1));
                      });
            })
        .toList();
  }

  /**
   * A sea or a plain that dwarfs the rest of a scene gets no more texels than all the rest
   * together.
   */
  private static List<Side> withHugeSidesCapped(List<Side> sides) {
    double[] sorted = sides.stream().mapToDouble(Side::texels).sorted().toArray();
    double rest = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i >= Math.max(12, sorted.length - 4) && sorted[i] > 20 * rest) {
        double most = rest;
        return sides.stream()
            .map(
                each ->
                    each.texels() > most
                        ? new Side(
                            each.chart(),
                            each.back(),
                            each.hidden(),
                            Math.sqrt(most / each.chart().area()))
                        : each)
            .toList();
      }
      rest += sorted[i];
    }
    return sides;
  }

  private LightmapAtlas atlas(WorldTriangles triangles, int side, double density) {
    float[] places = new float[LightmapAtlas.STRIDE * triangles.count()];
    BitSet hidden = new BitSet();
    for (Island island : islands) {
      SkylinePacker.Cell cell = island.cell();
      for (int triangle : island.chart().triangles().array()) {
        hidden.set(2 * triangle + (island.back() ? 1 : 0), island.hidden());
        for (int corner = 0; corner < 3; corner++) {
          Vec2 inside = island.chart().place(triangles.corner(triangle, corner));
          // A front also writes the back's coordinates; a back with its own island overwrites them
          // later.
          for (int at = LightmapAtlas.STRIDE * triangle + 4 * corner + (island.back() ? 2 : 0);
              at < LightmapAtlas.STRIDE * triangle + 4 * corner + 4;
              at += 2) {
            places[at] =
                (float)
                    ((cell.isPoint() ? -1 : 1)
                        * (cell.x() + cell.padding() + 0.5 + inside.x() * (cell.columns() - 1))
                        / side);
            places[at + 1] =
                (float) ((cell.y() + cell.padding() + 0.5 + inside.y() * (cell.rows() - 1)) / side);
          }
        }
      }
    }
    return new LightmapAtlas(side, places, hidden, density);
  }
}
