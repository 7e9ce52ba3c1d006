package org.texelarium.mapping;

import java.util.List;
import org.texelarium.image.Rgb;

/**
 * One filtered lookup, texel by texel.
 *
 * @param level the mip level read; for a rip-map, the mean of its two
 * @param method the filter that did it
 * @param cost its reads and arithmetic, in words
 */
public record FilterResult(List<Tap> taps, double level, String method, String cost) {
  /** A mip or rip-map level: how many times the image is halved each way. */
  public record Level(int across, int up) {}

  /** A texel and its weight; x and y are as asked for, before wrapping. */
  public record Tap(Level mip, long x, long y, Rgb colour, double weight) {}

  public FilterResult {
    taps = List.copyOf(taps);
  }

  /** The weighted sum. A spline's overshoot below black is cut off. */
  public Rgb colour() {
    Rgb sum =
        taps.stream().map(tap -> tap.colour().times(tap.weight())).reduce(Rgb.BLACK, Rgb::plus);
    return new Rgb(Math.max(0, sum.r()), Math.max(0, sum.g()), Math.max(0, sum.b()));
  }
}
