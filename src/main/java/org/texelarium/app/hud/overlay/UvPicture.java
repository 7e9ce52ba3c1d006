package org.texelarium.app.hud.overlay;

import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texelarium.app.hud.widget.Canvas;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.FilterResult;
import org.texelarium.mapping.UvLayout;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** A mesh unfolded over its texture, with its seams and the regions it uses more than once. */
final class UvPicture {
  static final int SEAM = 0xffff4438;
  static final int SHARED = 0xff29d3ff;

  private static final Rgb BLANK = Rgb.hex(0x555a63);

  /** If a mesh spans more texture repeats than this, only a few round the aimed point are shown. */
  private static final int MOST_REPEATS = 12;

  private static final int REPEATS_OF_A_PART = 4;

  /** A point of a triangle, by the barycentric weights of its second and third corners. */
  record Aim(int triangle, Vec2 shares) {}

  private final UvLayout uvLayout;
  private final boolean partial;
  private final Vec2 repeats;
  private final int side;
  private final int pixelsPerRepeat;
  private final Vec2 origin;
  private final Bitmap base;
  private final int seamCount;
  private double sharedShare;

  /**
   * Slow for a large mesh, and safe on any thread. {@code repeats} scales coordinates to the
   * texture.
   */
  UvPicture(
      UvLayout uvLayout,
      Optional<WrappedTexture> texels,
      Look look,
      Vec2 repeats,
      int side,
      Aim aim) {
    this.uvLayout = uvLayout;
    this.repeats = repeats;
    this.side = side;
    Bounds extent = new Bounds(Vec3.ZERO, new Vec3(1, 1, 0));
    for (int i = 0; i < 3 * uvLayout.triangleCount(); i++) {
      extent =
          extent.including(
              new Vec3(uvLayout.corner(i / 3, i % 3).x(), uvLayout.corner(i / 3, i % 3).y(), 0));
    }
    partial = Math.max(extent.size().x(), extent.size().y()) > MOST_REPEATS;
    if (partial) {
      Vec2 middle = uvOf(aim);
      extent =
          Bounds.EMPTY
              .including(new Vec3(Math.rint(middle.x()), Math.rint(middle.y()), 0))
              .grown(REPEATS_OF_A_PART / 2.0);
    }
    // Whole pixels to a repeat, so that the repeats fold onto each other exactly.
    pixelsPerRepeat =
        (int) Math.max(4, 0.94 * side / Math.max(extent.size().x(), extent.size().y()));
    origin =
        new Vec2(
            Math.rint(extent.centre().x() * pixelsPerRepeat - side / 2.0),
            Math.rint(extent.centre().y() * pixelsPerRepeat - side / 2.0));
    Canvas sketch = new Canvas(side, background(texels, look));
    // A dense mesh would be solid white at full strength.
    int wire =
        (int) Math.max(14, Math.min(150, 5000 / Math.sqrt(uvLayout.triangleCount()))) << 24
            | 0xffffff;
    for (int triangle = 0; triangle < uvLayout.triangleCount(); triangle++) {
      sketch.outline(corners(triangle), side / 500.0, wire);
    }
    List<UvLayout.Side> seams = uvLayout.seams();
    seams.forEach(
        seam ->
            sketch.outline(
                List.of(
                    corners(seam.triangle()).get(seam.corner()),
                    corners(seam.triangle()).get((seam.corner() + 1) % 3)),
                side / 220.0,
                SEAM));
    seamCount = seams.size() / 2;
    base = sketch.finish();
  }

  boolean isPartial() {
    return partial;
  }

  boolean shows(Aim aim) {
    Vec2 at = uvOf(aim).times(pixelsPerRepeat).minus(origin);
    return !partial || new PixelRect(0, 0, side, side).contains(at.x(), at.y());
  }

  int seamCount() {
    return seamCount;
  }

  /** The fraction of the mesh's UV area that overlaps another part of the mesh. */
  double sharedShare() {
    return sharedShare;
  }

  Bitmap withLit(int triangle) {
    Canvas sketch = new Canvas(side, base::argb);
    sketch.fill(corners(triangle), Canvas.ACCENT & 0xb0ffffff);
    sketch.mark(corners(triangle), side / 200.0);
    return sketch.finish();
  }

  /** The texture, dimmed where no triangle lies and hatched where several do. */
  private IntBinaryOperator background(Optional<WrappedTexture> texels, Look look) {
    int[] covered = uvLayout.coverage(origin.times(1.0 / pixelsPerRepeat), pixelsPerRepeat, side);
    int[] home =
        IntStream.range(0, side * side)
            .map(
                i -> {
                  int column =
                      WrappedTexture.wrap(
                          (long) origin.x() + i % side, pixelsPerRepeat, look.get(Settings.WRAP_U));
                  int row =
                      WrappedTexture.wrap(
                          (long) origin.y() + i / side, pixelsPerRepeat, look.get(Settings.WRAP_V));
                  return column == WrappedTexture.BORDER || row == WrappedTexture.BORDER
                      ? -1
                      : row * pixelsPerRepeat + column;
                })
            .toArray();
    int[] uses = new int[pixelsPerRepeat * pixelsPerRepeat];
    IntStream.range(0, home.length)
        .filter(i -> home[i] >= 0)
        .forEach(i -> uses[home[i]] += covered[i]);
    IntPredicate shared = i -> covered[i] > 0 && home[i] >= 0 && uses[home[i]] > 1;
    sharedShare =
        (double) IntStream.range(0, home.length).filter(shared).count()
            / Math.max(1, IntStream.of(covered).filter(count -> count > 0).count());
    Optional<FilterResult.Level> mip =
        texels.map(found -> found.mipWithin((int) (1.5 * pixelsPerRepeat * repeats.x())));
    return (x, y) -> {
      Vec2 uv = origin.plus(new Vec2(x + 0.5, y + 0.5)).times(1.0 / pixelsPerRepeat).times(repeats);
      Rgb colour =
          texels
              .map(
                  found -> {
                    Vec2 at = uv.times(found.size(mip.orElseThrow()));
                    return found.colour(
                        mip.orElseThrow(), (long) Math.floor(at.x()), (long) Math.floor(at.y()));
                  })
              .orElse(BLANK);
      int i = y * side + x;
      return (covered[i] == 0
              ? colour.times(0.07)
              : shared.test(i) && (x + y) % 7 < 2
                  ? colour.mix(Rgb.hex(SHARED), 0.7)
                  : colour.times(0.4))
          .packed();
    };
  }

  private Vec2 uvOf(Aim aim) {
    Vec2 first = uvLayout.corner(aim.triangle(), 0);
    return first
        .plus(uvLayout.corner(aim.triangle(), 1).minus(first).times(aim.shares().x()))
        .plus(uvLayout.corner(aim.triangle(), 2).minus(first).times(aim.shares().y()));
  }

  private List<Vec2> corners(int triangle) {
    return IntStream.range(0, 3)
        .mapToObj(i -> uvLayout.corner(triangle, i).times(pixelsPerRepeat).minus(origin))
        .toList();
  }
}
