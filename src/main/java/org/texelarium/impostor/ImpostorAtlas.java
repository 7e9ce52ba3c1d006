package org.texelarium.impostor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.image.AlphaCoverage;
import org.texelarium.image.Bitmap;
import org.texelarium.image.ImagePyramid;
import org.texelarium.image.Srgb;
import org.texelarium.math.Vec3;

/**
 * An impostor atlas: a model's baked views in a grid, with mip levels.
 *
 * @param colour albedo, with coverage in alpha
 * @param shape the normal, with depth towards the viewer in alpha
 */
public record ImpostorAtlas(List<Bitmap> colour, List<Bitmap> shape) {
  /** The alpha-test threshold. */
  public static final float CUTOFF = 0.5f;

  /** With fewer texels than this along a view, its neighbours would bleed in. */
  private static final int SMALLEST_VIEW = 4;

  /** Which views an atlas holds. */
  public enum ViewGrid {
    /**
     * From eight sides, starting at +Z and going round to +X. Normals are in each view's own axes.
     */
    SIDES(4, 2, 1024, 1024),
    /**
     * From the grid points of a hemi-octahedron unfolded into a square. Normals are in the model's
     * axes.
     */
    OCTAHEDRAL(12, 12, 1152, 1152),
    /** A row of eight sides for each pose. */
    POSES(8, 8, 512, 1024);

    public final int columns;
    public final int rows;
    private final int width;
    private final int height;

    ViewGrid(int columns, int rows, int width, int height) {
      this.columns = columns;
      this.rows = rows;
      this.width = width;
      this.height = height;
    }

    private Vec3 toEye(int cell) {
      if (this != OCTAHEDRAL) {
        return Vec3.Z.turned(Vec3.Y, 45 * (cell % 8));
      }
      double x = (cell % columns + Math.floorDiv(cell, columns)) / (columns - 1.0) - 1;
      double z = (cell % columns - Math.floorDiv(cell, columns)) / (columns - 1.0);
      return new Vec3(x, 1 - Math.abs(x) - Math.abs(z), z).unit();
    }
  }

  /** {@code poses} has a model for each row, or one for all. */
  public static ImpostorAtlas bake(ViewGrid grid, List<ImpostorModel> poses) {
    List<Bitmap> colour =
        IntStream.rangeClosed(0, ImagePyramid.halvings(grid.width / grid.columns / SMALLEST_VIEW))
            .mapToObj(level -> new Bitmap(grid.width >> level, grid.height >> level))
            .toList();
    ImpostorAtlas atlas =
        new ImpostorAtlas(
            colour,
            colour.stream()
                .map(level -> new Bitmap(level.width(), level.height()).asData())
                .toList());
    double coverage =
        IntStream.range(0, grid.columns * grid.rows)
            .parallel()
            .mapToDouble(
                cell -> atlas.draw(grid, cell, poses.get(cell / grid.columns % poses.size())))
            .average()
            .orElseThrow();
    colour.stream().skip(1).parallel().forEach(level -> keepCoverage(level, coverage));
    return atlas;
  }

  /** Fills one cell at every mip level, and returns the fraction of it that is covered. */
  private double draw(ViewGrid grid, int cell, ImpostorModel model) {
    Vec3 toEye = grid.toEye(cell);
    List<ImpostorRasteriser> levels =
        new ArrayList<>(
            List.of(
                new ImpostorRasteriser(grid.width / grid.columns, grid.height / grid.rows)
                    .draw(
                        model,
                        toEye,
                        ImpostorRasteriser.facing(grid == ViewGrid.OCTAHEDRAL ? Vec3.Z : toEye))));
    while (levels.get(levels.size() - 1).width > 1) {
      levels.add(levels.get(levels.size() - 1).halved());
    }
    ImpostorRasteriser finest = levels.get(0);
    for (int level = levels.size() - 1; level >= 0; level--) {
      ImpostorRasteriser canvas = levels.get(level);
      divideAndFill(canvas, levels.get(Math.min(levels.size() - 1, level + 1)));
      if (level < colour.size()) {
        store(
            canvas,
            colour.get(level),
            shape.get(level),
            cell % grid.columns * canvas.width,
            cell / grid.columns * canvas.height);
      }
    }
    return IntStream.range(0, finest.width * finest.height)
        .mapToDouble(i -> finest.texels[ImpostorRasteriser.STRIDE * i + 3])
        .average()
        .orElseThrow();
  }

  /** Empty texels are filled from the coarser level, so that filtering gives no halo at an edge. */
  private static void divideAndFill(ImpostorRasteriser level, ImpostorRasteriser coarser) {
    float[] texels = level.texels;
    for (int y = 0, at = 0; y < level.height; y++) {
      for (int x = 0; x < level.width; x++, at += ImpostorRasteriser.STRIDE) {
        float coverage = texels[at + 3];
        if (coverage == 0) {
          System.arraycopy(
              coarser.texels,
              ImpostorRasteriser.STRIDE
                  * (Math.min(y / 2, coarser.height - 1) * coarser.width
                      + Math.min(x / 2, coarser.width - 1)),
              texels,
              at,
              ImpostorRasteriser.STRIDE);
        }
        for (int i = 0; i < ImpostorRasteriser.STRIDE && coverage > 0 && coverage < 1; i++) {
          texels[at + i] /= coverage;
        }
        texels[at + 3] = coverage;
      }
    }
  }

  /**
   * Scales alpha until the same fraction passes the cutoff as in the finest level (Castaño 2010).
   */
  private static void keepCoverage(Bitmap level, double coverage) {
    AlphaCoverage measured =
        new AlphaCoverage(level.width(), level.height(), (x, y) -> level.channel(x, y, 3));
    float gain = CUTOFF / (float) Math.max(5, measured.cutoffFor(coverage));
    byte[] bytes = level.bytes();
    for (int at = 3; at < bytes.length; at += 4) {
      bytes[at] = (byte) Bitmap.code(gain * (bytes[at] & 0xff));
    }
  }

  private static void store(
      ImpostorRasteriser view, Bitmap colour, Bitmap shape, int left, int bottom) {
    byte[] colours = colour.bytes();
    byte[] shapes = shape.bytes();
    for (int y = 0, from = 0; y < view.height; y++) {
      for (int x = 0, to = 4 * ((bottom + y) * colour.width() + left);
          x < view.width;
          x++, from += ImpostorRasteriser.STRIDE) {
        for (int i = 0; i < 4; i++, to++) {
          colours[to] =
              (byte)
                  (i == 3
                      ? Bitmap.code(view.texels[from + i])
                      : Srgb.toByte(view.texels[from + i]));
          shapes[to] = (byte) Bitmap.code(0.5f + 0.5f * view.texels[from + 4 + i]);
        }
      }
    }
  }
}
