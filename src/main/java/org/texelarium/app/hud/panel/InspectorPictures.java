package org.texelarium.app.hud.panel;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.Canvas;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.FilterResult;
import org.texelarium.mapping.Footprint;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.Vec2;

/** The inspector's magnified views, each {@code side} pixels square. */
record InspectorPictures(int side) {
  /** The screen round the pixel, with the pixel framed. */
  Bitmap screen(Bitmap surroundings) {
    int count = surroundings.width();
    Canvas sketch =
        new Canvas(side, (x, y) -> surroundings.argb(x * count / side, y * count / side));
    double cell = (double) side / count;
    sketch.mark(
        Canvas.parallelogram(
            new Vec2(side / 2.0, side / 2.0), new Vec2(cell, 0), new Vec2(0, cell)),
        line());
    return sketch.finish();
  }

  /**
   * The texels of one mip level under the pixel's footprint. A dot's area is its texel's weight,
   * and red is negative. Every level shows the same part of the texture.
   */
  Bitmap texels(
      WrappedTexture texels, FilterResult reading, FilterResult.Level mip, Footprint footprint) {
    Vec2 full = texels.size(new FilterResult.Level(0, 0));
    double reach =
        Stream.concat(
                Canvas.parallelogram(Vec2.ZERO, footprint.dUvDx(), footprint.dUvDy()).stream()
                    .map(corner -> longest(corner.times(full))),
                reading.taps().stream()
                    .map(
                        tap ->
                            longest(
                                    offset(tap, texels, footprint)
                                        .times(ratio(full, texels.size(tap.mip()))))
                                + 0.7 * longest(ratio(full, texels.size(tap.mip())))))
            .reduce(2.0, Math::max);
    Vec2 size = texels.size(mip);
    Vec2 pixelsPerUv = full.times(side / (2.2 * reach));
    Vec2 texel = ratio(pixelsPerUv, size);
    Vec2 middle = new Vec2(side / 2.0, side / 2.0);
    Vec2 start = footprint.uv().times(size).minus(ratio(middle, texel));
    Canvas sketch =
        new Canvas(
            side,
            (x, y) -> {
              Vec2 at = start.plus(ratio(new Vec2(x + 0.5, y + 0.5), texel));
              Rgb colour = texels.colour(mip, (long) Math.floor(at.x()), (long) Math.floor(at.y()));
              boolean onGrid =
                  Math.min(texel.x(), texel.y()) > 7
                      && Math.min(
                              (at.x() - Math.floor(at.x())) * texel.x(),
                              (at.y() - Math.floor(at.y())) * texel.y())
                          < 1;
              return (onGrid ? colour.mix(new Rgb(0.1f, 0.1f, 0.1f), 0.5) : colour).packed();
            });
    // Neighbouring probes read some of the same texels.
    Collection<FilterResult.Tap> merged =
        reading.taps().stream()
            .collect(
                Collectors.toMap(
                    tap -> List.of(tap.mip(), tap.x(), tap.y()),
                    tap -> tap,
                    (first, second) ->
                        new FilterResult.Tap(
                            first.mip(),
                            first.x(),
                            first.y(),
                            first.colour(),
                            first.weight() + second.weight()),
                    LinkedHashMap::new))
            .values();
    double heaviest = merged.stream().mapToDouble(FilterResult.Tap::weight).max().orElseThrow();
    sketch.mark(
        Canvas.parallelogram(
            middle, footprint.dUvDx().times(pixelsPerUv), footprint.dUvDy().times(pixelsPerUv)),
        line());
    for (FilterResult.Tap tap : merged.stream().filter(each -> each.mip().equals(mip)).toList()) {
      double radius =
          Math.max(
              0.6,
              Math.min(0.3 * Math.min(texel.x(), texel.y()), side / 16.0)
                  * Math.sqrt(Math.abs(tap.weight()) / heaviest));
      Vec2 centre = middle.plus(offset(tap, texels, footprint).times(texel));
      sketch.dot(centre, radius + 0.6 * line(), Canvas.SHADE);
      sketch.dot(centre, radius, tap.weight() < 0 ? 0xffff5a4f : 0xffffffff);
    }
    return sketch.finish();
  }

  /** The whole image, with the place that was read. */
  Bitmap whole(WrappedTexture texels, Footprint footprint) {
    Vec2 full = texels.size(new FilterResult.Level(0, 0));
    FilterResult.Level mip = texels.mipWithin(2 * side);
    Bitmap image = texels.image(mip);
    Canvas sketch =
        new Canvas(side, (x, y) -> image.argb(x * image.width() / side, y * image.height() / side));
    int column =
        texels.column(
            new FilterResult.Level(0, 0), (long) Math.floor(footprint.uv().x() * full.x()));
    int row =
        texels.row(new FilterResult.Level(0, 0), (long) Math.floor(footprint.uv().y() * full.y()));
    if (column != WrappedTexture.BORDER && row != WrappedTexture.BORDER) {
      sketch.mark(
          Canvas.parallelogram(
              ratio(new Vec2(column + 0.5, row + 0.5), full).times(side),
              new Vec2(side / 14.0, 0),
              new Vec2(0, side / 14.0)),
          line());
    }
    return sketch.finish();
  }

  /** From the point that was looked up to the texel's centre, in texels of its mip level. */
  private static Vec2 offset(FilterResult.Tap tap, WrappedTexture texels, Footprint footprint) {
    return new Vec2(tap.x() + 0.5, tap.y() + 0.5)
        .minus(footprint.uv().times(texels.size(tap.mip())));
  }

  private static Vec2 ratio(Vec2 a, Vec2 b) {
    return new Vec2(a.x() / b.x(), a.y() / b.y());
  }

  private static double longest(Vec2 step) {
    return Math.max(Math.abs(step.x()), Math.abs(step.y()));
  }

  private double line() {
    return side / 110.0;
  }
}
