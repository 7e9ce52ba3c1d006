package org.texelarium.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.settings.DisplaySettings;

/**
 * The same few pixels of every pane, enlarged.
 *
 * @param source the region within each picture
 * @param insets their rectangles in the frame, one for each pane
 */
record Magnifier(PixelRect source, int zoom, List<PixelRect> insets) {
  /** An inset's largest side, as fractions of the available height and width. */
  private static final double HEIGHT_SHARE = 0.42;

  private static final double WIDTH_SHARE = 0.45;

  /** The same for overlapping panes, whose insets form a row. */
  private static final double ROW_HEIGHT_SHARE = 0.34;

  private static final double ROW_WIDTH_SHARE = 0.9;

  static Optional<Magnifier> of(Frame frame) {
    Optional<Integer> zoom = frame.display().get(DisplaySettings.MAGNIFY);
    return zoom.isPresent() ? Optional.of(of(frame, zoom.get())) : Optional.empty();
  }

  private static Magnifier of(Frame frame, int zoom) {
    List<PaneCell> cells = frame.cells();
    PixelRect picture = cells.get(0).picture();
    boolean overlaid = picture.size().equals(frame.size());
    double room =
        Math.min(
            (overlaid ? ROW_HEIGHT_SHARE : HEIGHT_SHARE) * picture.height(),
            (overlaid ? ROW_WIDTH_SHARE / cells.size() : WIDTH_SHARE) * picture.width());
    int pixels = (int) Math.max(1, room / zoom);
    int side = pixels * zoom;
    int margin = (int) Math.max(1, room / 20);
    Vec2 spot = frame.display().get(DisplaySettings.SPOT);
    return new Magnifier(
        new PixelRect(
            around(spot.x(), pixels, picture.width()),
            around(1 - spot.y(), pixels, picture.height()),
            pixels,
            pixels),
        zoom,
        IntStream.range(0, cells.size())
            .mapToObj(
                pane -> {
                  PixelRect own = cells.get(pane).picture();
                  return overlaid
                      ? new PixelRect(
                          margin + pane * (side + margin), picture.height() / 12, side, side)
                      : new PixelRect(own.right() - margin - side, own.y() + margin, side, side);
                })
            .toList());
  }

  private static int around(double share, int length, int whole) {
    return (int) Math.max(0, Math.min(whole - length, Math.round(share * whole - length / 2.0)));
  }
}
