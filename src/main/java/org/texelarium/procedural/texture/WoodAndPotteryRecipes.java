package org.texelarium.procedural.texture;

import static org.texelarium.math.Smoothstep.ramp;
import static org.texelarium.procedural.texture.Noise.cloud;
import static org.texelarium.procedural.texture.Noise.fraction;
import static org.texelarium.procedural.texture.Noise.swell;
import static org.texelarium.procedural.texture.Noise.toWhole;

import org.texelarium.image.Rgb;

/** Timber, pottery and metal. */
final class WoodAndPotteryRecipes {
  private WoodAndPotteryRecipes() {}

  /** Oak boards, each a slice through its own trunk's rings, nailed at the ends. */
  static Rgb planks(double u, double v, RecipeSample texel) {
    int board = (int) (v * 12);
    double across = fraction(v * 12) - 0.5;
    double along = fraction(u + Noise.hash(board, 0, 1));
    double own = Noise.hash(board, 0, 2);
    double depth = 0.55 * own + 0.9 * along - 0.5 + 0.1 * swell(0.5 * along + own, 2 * v);
    double offset = across + 0.5 * Noise.hash(board, 0, 3) - 0.25;
    double ring =
        fraction(
            11 * Math.sqrt(offset * offset + 0.35 * depth * depth) + 0.3 * cloud(along, 5 * v));
    double lateWood = ramp(0.35, 0.85, ring) * ramp(1, 0.85, ring);
    double fibre = cloud(along + own, 22 * v);
    Rgb wood =
        Rgb.hex(0xc08f58)
            .mix(Rgb.hex(0x8d5b33), 0.8 * Noise.hash(board, 0, 4))
            .mix(Rgb.hex(0x5d381e), 0.5 * lateWood)
            .times(1 + 0.2 * fibre + 0.08 * cloud(u, v));
    double toNail = Math.hypot(toWhole(along) - 0.018, (Math.abs(across) - 0.27) / 12);
    wood =
        wood.times(0.7 + 0.3 * ramp(0.002, 0.008, toNail))
            .mix(Rgb.hex(0x2c2926), ramp(0.0032, 0.002, toNail));
    double toGap = Math.min((0.5 - Math.abs(across)) / 12, toWhole(along));
    texel.height =
        ramp(0, 0.004, toGap) * (0.7 + 0.15 * own + 0.06 * lateWood + 0.04 * fibre)
            - 0.2 * ramp(0.005, 0.003, toNail);
    texel.roughness = 0.85 - 0.2 * lateWood + 0.15 * fibre;
    return wood.times(0.1 + 0.72 * ramp(0.0003, 0.0017, toGap) + 0.18 * ramp(0, 0.006, toGap));
  }

  /** Glazed tiles painted with a cobalt rosette; quarter circles join up across the corners. */
  static Rgb azulejo(double u, double v, RecipeSample texel) {
    BrickPattern tile = BrickPattern.at(u, v, 4, 4, 0);
    double brush = cloud(3 * u, 3 * v);
    double x = fraction(4 * u) - 0.5 + 0.003 * swell(7 * u, 7 * v);
    double y = fraction(4 * v) - 0.5 + 0.003 * swell(7 * v, 7 * u);
    double radius = Math.hypot(x, y);
    double lobes = Math.abs(Math.cos(4 * Math.atan2(y, x)));
    double toPetal = radius - (0.16 + 0.17 * Math.pow(lobes, 0.7));
    double toCorner = Math.hypot(0.5 - Math.abs(x), 0.5 - Math.abs(y));
    double toDiamond = 1 - Math.abs(x) - Math.abs(y) - 0.14;
    Rgb cobalt = Rgb.hex(0x173c8f).times(1 + 0.45 * brush);
    Rgb ochre = Rgb.hex(0xe0a526).times(1 + 0.15 * brush);
    Rgb glaze =
        Rgb.hex(0xf0ede2)
            .times(0.92 + 0.08 * tile.own(1))
            .mix(
                Rgb.hex(0x6f9bd6).times(1 + 0.3 * brush),
                inside(toPetal) * ramp(0.04, 0.26, radius))
            .mix(cobalt, inside(Math.abs(toPetal) - 0.011))
            .mix(cobalt, inside(radius - 0.105))
            .mix(ochre, inside(radius - 0.07))
            .mix(cobalt, inside(toCorner - 0.23))
            .mix(ochre, inside(toDiamond))
            .mix(cobalt, inside(Math.abs(toCorner - 0.275) - 0.009));
    double chips = 0.002 * ramp(0.5, 0.9, cloud(4 * u + 0.5, 4 * v));
    double glazed = ramp(0.0005, 0.006, tile.toEdge() - chips);
    texel.height = 0.15 + glazed * (0.72 + 0.1 * swell(3 * u + tile.own(2), 3 * v));
    texel.roughness = 1 - 0.8 * ramp(0, 0.3, glazed);
    return Rgb.hex(0x9d927e).mix(glaze, ramp(0.0008, 0.0022, tile.toEdge() - chips));
  }

  /** Wheel-thrown clay with painted bands: a running wave between two rows of teeth. */
  static Rgb terracotta(double u, double v, RecipeSample texel) {
    double wear = cloud(3 * u, 3 * v);
    Rgb clay =
        Rgb.hex(0xc2683a).times(1 + 0.13 * cloud(u, v) + 0.07 * cloud(u, 9 * v) + 0.06 * wear);
    double fromMiddle = Math.abs(v - 0.42);
    double wave = Math.abs(v - 0.42 - 0.028 * Math.sin(24 * Math.PI * u)) - 0.009;
    double teeth = Math.max(0.07 - fromMiddle, fromMiddle - 0.07 - 0.09 * toWhole(24 * u));
    double lines =
        Math.min(Math.abs(fromMiddle - 0.06) - 0.003, Math.abs(fromMiddle - 0.27) - 0.035);
    double paint = ramp(0.0012, -0.0012, Math.min(wave, Math.min(teeth, lines)));
    texel.height = 0.5 + 0.25 * cloud(u, 9 * v) + 0.15 * paint + 0.05 * wear;
    texel.roughness = 0.95 - 0.45 * paint;
    return clay.mix(Rgb.hex(0x231a17), paint * (0.97 - 0.3 * ramp(0.5, 1, wear)));
  }

  /** Riveted copper sheets, turning green from their seams. */
  static Rgb copper(double u, double v, RecipeSample texel) {
    BrickPattern sheet = BrickPattern.at(u, v, 3, 4, 0.5);
    double speckle = cloud(6 * u, 6 * v);
    double patina =
        ramp(
            0.15,
            0.8,
            0.7 * cloud(u, v)
                + 0.35 * cloud(5 * u, v)
                + 0.25 * speckle
                + 0.6 * ramp(0.04, 0, sheet.toEdge()));
    Rgb metal =
        Rgb.hex(0xcf8157)
            .mix(Rgb.hex(0x8c4e34), 0.7 * sheet.own(1))
            .times(1 + 0.1 * cloud(u, 14 * v));
    Rgb colour = metal.mix(Rgb.hex(0x62a892).times(1 + 0.3 * speckle), patina);
    double toRivet = Math.hypot(toWhole(30 * u + 0.5) / 30, toWhole(4 * v) / 4 - 0.013);
    texel.height =
        ramp(0, 0.005, sheet.toEdge()) * (0.45 + 0.12 * swell(2 * u, 2 * v) + 0.04 * patina)
            + 0.4 * ramp(0.006, 0.001, toRivet);
    texel.roughness = 0.4 + 0.6 * patina + 0.06 * speckle;
    texel.metalness = 1 - patina;
    return colour
        .times(0.55 + 0.45 * ramp(0.004, 0.008, toRivet))
        .mix(Rgb.hex(0xe0a274), ramp(0.005, 0.0035, toRivet))
        .times(0.3 + 0.7 * ramp(0.0004, 0.0025, sheet.toEdge()));
  }

  /** 1 where a signed distance, in tile widths, is negative. */
  private static double inside(double distance) {
    return ramp(0.004, -0.004, distance);
  }
}
