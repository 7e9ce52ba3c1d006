package org.texelarium.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.texelarium.image.ImagePyramid;
import org.texelarium.mapping.FilterResult.Level;
import org.texelarium.math.Vec2;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.Settings;

/**
 * Every filter of {@code matdefs/surface/Lookup.glsllib} on the CPU, recording each texel that it
 * reads.
 */
public final class ReferenceFilters {
  private static final Level FULL = new Level(0, 0);

  /** The radius of EWA's Gaussian, in pixels. */
  private static final double EWA_RADIUS = 0.85;

  private final WrappedTexture texels;
  private final Look look;
  private final Vec2 size;
  private final int lastLevel;
  private final List<FilterResult.Tap> taps = new ArrayList<>();

  private ReferenceFilters(WrappedTexture texels) {
    this.texels = texels;
    this.look = texels.look();
    this.size = texels.size(FULL);
    this.lastLevel = ImagePyramid.halvings((int) Math.max(size.x(), size.y()));
  }

  public static FilterResult read(WrappedTexture texels, Footprint footprint) {
    return new ReferenceFilters(texels).lookUp(footprint);
  }

  private FilterResult lookUp(Footprint unbiased) {
    MinFilter min = look.get(Settings.FILTER_MIN);
    Optional<Integer> forced = look.get(Settings.MIP_LEVEL);
    Footprint footprint =
        Settings.MIP_BIAS.appliesIn(look) ? unbiased.biased(look.get(Settings.MIP_BIAS)) : unbiased;
    double level = footprint.level(size);
    int base = Math.min(forced.orElse(0), lastLevel);
    Vec2 uv = footprint.uv();
    if (level <= base || min == MinFilter.REFERENCE) {
      return single(look.get(Settings.FILTER_MAG), base, uv);
    }
    return switch (forced.isPresent() && min.usesLevels() ? MinFilter.BILINEAR : min) {
      case NEAREST -> single(MagFilter.NEAREST, base, uv);
      case BILINEAR, REFERENCE -> single(MagFilter.BILINEAR, base, uv);
      case MIPMAP ->
          single(MagFilter.BILINEAR, Math.min((int) Math.ceil(level - 0.5), lastLevel), uv);
      case TRILINEAR -> {
        trilinear(uv, level, 1);
        yield lerped(Math.min(level, lastLevel), "trilinear");
      }
      case RIPMAP -> ripmap(footprint);
      case ANISOTROPIC -> anisotropic(uv, footprint.ellipse(size));
      case EWA -> ewa(uv, footprint.ellipse(size));
    };
  }

  /** One level, read by one of the filters that also magnify. */
  private FilterResult single(MagFilter filter, int level, Vec2 uv) {
    Level mip = new Level(level, level);
    Vec2 at = uv.times(texels.size(mip));
    switch (filter) {
      case NEAREST -> tap(mip, (long) Math.floor(at.x()), (long) Math.floor(at.y()), 1);
      case BILINEAR -> bilinear(mip, uv, 1);
      case BICUBIC -> separable(mip, uv, 2, ReferenceFilters::catmullRom, 1);
    }
    return filter == MagFilter.BICUBIC
        ? new FilterResult(taps, level, "bicubic", "16 reads, 5 cubic blends")
        : lerped(level, filter.key());
  }

  private void bilinear(Level mip, Vec2 uv, double weight) {
    separable(mip, uv, 1, distance -> 1 - distance, weight);
  }

  private static double catmullRom(double distance) {
    return distance < 1
        ? (1.5 * distance - 2.5) * distance * distance + 1
        : ((-0.5 * distance + 2.5) * distance - 4) * distance + 2;
  }

  private void separable(
      Level mip, Vec2 uv, int radius, DoubleUnaryOperator kernel, double weight) {
    Vec2 at = uv.times(texels.size(mip)).minus(new Vec2(0.5, 0.5));
    for (int row = 1 - radius; row <= radius; row++) {
      for (int column = 1 - radius; column <= radius; column++) {
        long x = (long) Math.floor(at.x()) + column;
        long y = (long) Math.floor(at.y()) + row;
        tap(
            mip,
            x,
            y,
            weight
                * kernel.applyAsDouble(Math.abs(x - at.x()))
                * kernel.applyAsDouble(Math.abs(y - at.y())));
      }
    }
  }

  private void trilinear(Vec2 uv, double level, double weight) {
    between(
        level, lastLevel, (whole, share) -> bilinear(new Level(whole, whole), uv, weight * share));
  }

  private FilterResult ripmap(Footprint footprint) {
    int lastAcross = ImagePyramid.halvings((int) size.x());
    int lastUp = ImagePyramid.halvings((int) size.y());
    double across =
        clamp(
            Footprint.log2(size.x() * Math.hypot(footprint.dUvDx().x(), footprint.dUvDy().x())),
            0,
            lastAcross);
    double up =
        clamp(
            Footprint.log2(size.y() * Math.hypot(footprint.dUvDx().y(), footprint.dUvDy().y())),
            0,
            lastUp);
    between(
        up,
        lastUp,
        (row, rowShare) ->
            between(
                across,
                lastAcross,
                (column, share) ->
                    bilinear(new Level(column, row), footprint.uv(), rowShare * share)));
    return lerped((across + up) / 2, "rip-map");
  }

  private FilterResult anisotropic(Vec2 uv, Footprint.Ellipse ellipse) {
    double width = Math.max(1, widened(ellipse));
    int probes =
        (int)
            clamp(
                Math.ceil(ellipse.major() / width - 0.01), 1, look.get(Settings.FILTER_ANISOTROPY));
    Vec2 span =
        ellipse
            .direction()
            .times(Math.max(0, ellipse.major() - width))
            .times(new Vec2(1 / size.x(), 1 / size.y()));
    for (int probe = 0; probe < probes; probe++) {
      trilinear(
          uv.plus(span.times(probes == 1 ? 0 : probe / (probes - 1.0) - 0.5)),
          Footprint.log2(width),
          1.0 / probes);
    }
    return new FilterResult(
        taps,
        Math.min(Footprint.log2(width), lastLevel),
        "anisotropic",
        probes + " × trilinear: " + 8 * probes + " reads, " + 7 * probes + " lerps");
  }

  private FilterResult ewa(Vec2 uv, Footprint.Ellipse ellipse) {
    double width = widened(ellipse);
    int level = (int) clamp(Math.floor(Footprint.log2(EWA_RADIUS * width)), 0, lastLevel);
    Level mip = new Level(level, level);
    double minor = clamp(EWA_RADIUS * width / (1 << level), 1, 2);
    double major =
        clamp(
            EWA_RADIUS * ellipse.major() / (1 << level),
            minor,
            2.0 * look.get(Settings.FILTER_ANISOTROPY));
    Vec2 centre = uv.times(texels.size(mip)).minus(new Vec2(0.5, 0.5));
    Vec2 axis = ellipse.direction();
    for (long y = (long) Math.ceil(centre.y() - major); y <= centre.y() + major; y++) {
      for (long x = (long) Math.ceil(centre.x() - major); x <= centre.x() + major; x++) {
        Vec2 offset = new Vec2(x - centre.x(), y - centre.y());
        double radius =
            Math.hypot(
                (offset.x() * axis.x() + offset.y() * axis.y()) / major,
                axis.cross(offset) / minor);
        if (radius < 1) {
          tap(mip, x, y, Math.exp(-2 * radius * radius) - Math.exp(-2));
        }
      }
    }
    double total = taps.stream().mapToDouble(FilterResult.Tap::weight).sum();
    taps.replaceAll(
        tap -> new FilterResult.Tap(mip, tap.x(), tap.y(), tap.colour(), tap.weight() / total));
    return new FilterResult(
        taps, level, "EWA", taps.size() + " reads, each with a Gaussian weight");
  }

  /** The minor axis, widened until the ellipse is within the maximum anisotropy. */
  private double widened(Footprint.Ellipse ellipse) {
    return Math.max(ellipse.minor(), ellipse.major() / look.get(Settings.FILTER_ANISOTROPY));
  }

  /**
   * Calls back with the two mip levels on either side of a fractional one, and the weight of each.
   */
  private static void between(double level, int last, BiConsumer<Integer, Double> reader) {
    double clamped = clamp(level, 0, last);
    int lower = (int) clamped;
    reader.accept(lower, 1 - (clamped - lower));
    reader.accept(Math.min(lower + 1, last), clamped - lower);
  }

  /** Blending n texels two at a time takes n - 1 lerps. */
  private FilterResult lerped(double level, String method) {
    return new FilterResult(
        taps,
        level,
        method,
        taps.size() == 1 ? "1 read" : taps.size() + " reads, " + (taps.size() - 1) + " lerps");
  }

  private void tap(Level mip, long x, long y, double weight) {
    taps.add(new FilterResult.Tap(mip, x, y, texels.colour(mip, x, y), weight));
  }

  private static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
