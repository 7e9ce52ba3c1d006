package org.texelarium.app.hud.widget;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Vec2;

/** A square picture to draw smooth shapes on, with y up. Colours are {@code 0xaarrggbb}. */
public final class Canvas {
  public static final int ACCENT = 0xffffb84d;
  public static final int SHADE = 0xc0000000;

  private final BufferedImage image;
  private final Graphics2D pen;

  /** Starts from each pixel's {@code 0xrrggbb}. */
  public Canvas(int side, IntBinaryOperator background) {
    image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    image
        .getRaster()
        .setDataElements(
            0,
            0,
            side,
            side,
            IntStream.range(0, side * side)
                .map(i -> background.applyAsInt(i % side, i / side))
                .toArray());
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  public void fill(List<Vec2> polygon, int argb) {
    pen.setColor(new Color(argb, true));
    pen.fill(path(polygon));
  }

  public void outline(List<Vec2> polygon, double width, int argb) {
    pen.setColor(new Color(argb, true));
    pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(path(polygon));
  }

  /** An outline in the accent colour that shows on any background. */
  public void mark(List<Vec2> polygon, double width) {
    outline(polygon, 2.2 * width, SHADE);
    outline(polygon, width, ACCENT);
  }

  public void dot(Vec2 centre, double radius, int argb) {
    pen.setColor(new Color(argb, true));
    pen.fill(
        new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
  }

  public Bitmap finish() {
    pen.dispose();
    int side = image.getWidth();
    int[] pixels = (int[]) image.getRaster().getDataElements(0, 0, side, side, null);
    Bitmap bitmap = new Bitmap(side, side);
    for (int i = 0; i < pixels.length; i++) {
      bitmap.setArgb(i % side, i / side, 0xff000000 | pixels[i]);
    }
    return bitmap;
  }

  /** The corners of the parallelogram with these two sides about a centre. */
  public static List<Vec2> parallelogram(Vec2 centre, Vec2 side, Vec2 otherSide) {
    Vec2 corner = centre.minus(side.plus(otherSide).times(0.5));
    return List.of(
        corner, corner.plus(side), corner.plus(side).plus(otherSide), corner.plus(otherSide));
  }

  private static Path2D path(List<Vec2> polygon) {
    Path2D path = new Path2D.Double();
    path.moveTo(polygon.get(0).x(), polygon.get(0).y());
    polygon.stream().skip(1).forEach(corner -> path.lineTo(corner.x(), corner.y()));
    path.closePath();
    return path;
  }
}
