package org.texelarium.procedural.texture;

import static org.texelarium.math.Smoothstep.ramp;
import static org.texelarium.procedural.texture.Noise.cloud;
import static org.texelarium.procedural.texture.Noise.swell;
import static org.texelarium.procedural.texture.Noise.toWhole;

import org.texelarium.image.Rgb;

/** Masonry and paving. One repeat covers about two metres. */
final class StoneRecipes {
  private static final WorleyNoise COBBLES = new WorleyNoise(13, 1);

  private static final WorleyNoise PEBBLES = new WorleyNoise(44, 3);

  private StoneRecipes() {}

  /** Limewash, unevenly brushed. */
  static Rgb plaster(double u, double v, RecipeSample texel) {
    texel.height = 0.5 + 0.3 * cloud(2 * u + 3 * v, 5 * v) + 0.1 * cloud(6 * u, 6 * v);
    texel.roughness = 0.9 + 0.1 * cloud(u, v);
    return Rgb.hex(0xe9dcc3)
        .mix(Rgb.hex(0xd2b994), 0.6 * ramp(-0.5, 1.2, cloud(u, v)))
        .times(0.97 + 0.035 * cloud(6 * u, 6 * v) + 0.025 * cloud(2 * u + 3 * v, 5 * v));
  }

  /** River pebbles of several rocks, bedded in dark sand. */
  static Rgb pebbles(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit pebble = PEBBLES.at(u, v);
    double toEdge = pebble.toEdge() - 0.16 * ramp(0.25, 0.75, pebble.toCentre());
    Rgb rock =
        Rgb.hex(0x6f7f8c)
            .mix(Rgb.hex(0xe8dcc4), ramp(0.3, 0.7, pebble.id()))
            .mix(Rgb.hex(0xb4623c), ramp(0.75, 0.9, Noise.fraction(7 * pebble.id())));
    double dome = Math.sqrt(ramp(-0.02, 0.36, toEdge));
    texel.height = dome * (0.7 + 0.3 * pebble.id());
    texel.roughness = 1 - 0.5 * dome;
    return Rgb.hex(0x2e2922)
        .mix(
            rock.times((0.5 + 0.5 * ramp(-0.05, 0.25, toEdge)) * (1 + 0.15 * cloud(8 * u, 8 * v))),
            ramp(0, 0.05, toEdge));
  }

  /** Cream and dark marble squares, with a red lozenge where four meet. */
  static Rgb tiles(double u, double v, RecipeSample texel) {
    BrickPattern tile = BrickPattern.at(u, v, 8, 8, 0);
    double vein = vein(2 * u + tile.own(1), 2 * v + tile.own(2));
    double grain = cloud(6 * u, 6 * v);
    double toLozenge = (toWhole(4 * u) + toWhole(4 * v)) / 4 - 0.032;
    Rgb stone;
    if (toLozenge < 0) {
      stone = Rgb.hex(0xa8442a).mix(Rgb.hex(0xd08a5e), 0.5 * vein);
    } else if ((tile.column() + tile.row()) % 2 == 0) {
      stone = Rgb.hex(0xeee4cf).mix(Rgb.hex(0xa99a84), 0.55 * vein + 0.14 * tile.own(3));
    } else {
      stone = Rgb.hex(0x1f2a2e).mix(Rgb.hex(0x76878a), 0.3 * vein + 0.05 * tile.own(3));
    }
    double toJoint = toLozenge < 0 ? -0.7 * toLozenge : Math.min(tile.toEdge(), 0.7 * toLozenge);
    double onStone = ramp(0.0006, 0.0022, toJoint + 0.0004 * grain);
    texel.height = 0.25 + 0.7 * ramp(0, 0.004, toJoint) + 0.04 * tile.own(4);
    texel.roughness = 1 - onStone * (0.55 - 0.15 * vein);
    return Rgb.hex(0x70675a).mix(stone, onStone).times(0.97 + 0.05 * grain);
  }

  /** White marble with grey veins and a warm stain. */
  static Rgb marble(double u, double v, RecipeSample texel) {
    double stain = ramp(-0.4, 1.1, cloud(u + 0.3, v + 0.6));
    texel.height = 0.8 - 0.5 * vein(u, v) + 0.1 * cloud(2 * u, 2 * v);
    texel.roughness = 0.7 + 0.3 * stain;
    return Rgb.hex(0xece7dc)
        .mix(Rgb.hex(0xd9cbb2), 0.6 * stain)
        .mix(Rgb.hex(0x7f7d7e), 0.6 * vein(u, v) + 0.35 * vein(2 * v + 0.3, 2 * u))
        .times(0.97 + 0.03 * cloud(5 * u, 5 * v));
  }

  /** Sawn limestone blocks with bedding lines, pores and worn edges. */
  static Rgb limestone(double u, double v, RecipeSample texel) {
    BrickPattern block = BrickPattern.at(u, v, 3, 6, 0.5);
    double grain = cloud(5 * u, 5 * v);
    double blotch = cloud(u + block.own(1), v + block.own(2));
    double bedding = cloud(u + block.own(3), 7 * v + 0.1 * blotch);
    double pores =
        ramp(0.72, 1.0, cloud(4 * u + block.own(5), 9 * v + block.own(6)))
            * ramp(-0.3, 0.4, bedding);
    Rgb stone =
        Rgb.hex(0xdcc9a3)
            .mix(Rgb.hex(0xbfa37a), 0.75 * block.own(4))
            .times(0.96 + 0.1 * blotch + 0.06 * bedding + 0.06 * grain - 0.4 * pores);
    double toEdge = block.toEdge() - 0.004 * ramp(0.2, 0.9, cloud(2 * u, 2 * v + 0.4));
    texel.height =
        ramp(-0.002, 0.01, toEdge)
            * (0.72
                + 0.15 * block.own(7)
                + 0.07 * blotch
                + 0.03 * bedding
                + 0.02 * grain
                - 0.3 * pores);
    texel.roughness = 0.9 + 0.1 * grain;
    return Rgb.hex(0x857559)
        .times(1 + 0.3 * grain)
        .mix(stone.times(0.84 + 0.16 * ramp(0, 0.012, toEdge)), ramp(0.0004, 0.0028, toEdge));
  }

  /** Handmade bricks: some overfired, chipped at the edges, in sandy mortar. */
  static Rgb brick(double u, double v, RecipeSample texel) {
    BrickPattern brick = BrickPattern.at(u, v, 8, 24, 0.5);
    double grit = cloud(7 * u, 7 * v);
    double blotch = cloud(2 * u + brick.own(1), 3 * v + brick.own(2));
    Rgb clay =
        Rgb.hex(0x9c4429)
            .mix(Rgb.hex(0xc4764a), brick.own(3))
            .mix(Rgb.hex(0x55302a), 0.8 * ramp(0.72, 1.1, brick.own(4) + 0.15 * blotch));
    double bloom = ramp(0.3, 1.2, cloud(u, v) + 0.4 * grit);
    double pits = ramp(0.7, 1.0, cloud(4 * u + 0.3, 4 * v));
    clay =
        clay.mix(Rgb.hex(0xcdb9a0), 0.25 * bloom)
            .times(1 + 0.2 * blotch + 0.16 * grit - 0.45 * pits);
    double chips = 0.0035 * ramp(0.25, 0.9, cloud(3 * u, 3 * v + 0.5));
    double toEdge = brick.toEdge() - 0.0026 - chips + 0.0007 * swell(9 * u, 9 * v);
    Rgb mortar =
        Rgb.hex(0xbdb19b).times((1 + 0.25 * grit) * (0.55 + 0.45 * ramp(0, -0.0022, toEdge)));
    double proud = ramp(-0.002, 0.0045, toEdge);
    texel.height =
        0.08 + 0.02 * grit + proud * (0.6 + 0.26 * brick.own(5) + 0.05 * blotch - 0.12 * pits);
    texel.roughness = 1 - proud * (0.3 - 0.25 * bloom + 0.1 * blotch);
    return mortar.mix(
        clay.times(0.8 + 0.2 * ramp(0, 0.003, toEdge)), ramp(-0.0005, 0.0006, toEdge));
  }

  /** Rounded granite setts, with moss in the gaps. */
  static Rgb cobbles(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit sett =
        COBBLES.at(u + 0.006 * swell(4 * u, 4 * v), v + 0.006 * swell(4 * u + 0.5, 4 * v + 0.3));
    double grit = cloud(8 * u, 8 * v);
    double toEdge = sett.toEdge() - 0.1 * ramp(0.3, 0.8, sett.toCentre()) + 0.012 * grit;
    Rgb granite =
        Rgb.hex(0x77797c)
            .mix(Rgb.hex(0xb39f88), sett.id())
            .times(0.75 + 0.4 * Noise.fraction(17 * sett.id()))
            .times(
                (0.5 + 0.5 * ramp(-0.04, 0.2, toEdge))
                    * (1 + 0.25 * grit + 0.15 * cloud(2 * u + sett.id(), 2 * v)));
    Rgb gap =
        Rgb.hex(0x453b2f)
            .mix(Rgb.hex(0x4e6130), ramp(-0.1, 0.5, cloud(u, v)))
            .times(1 + 0.5 * grit);
    double dome = Math.sin(Math.PI / 2 * Math.max(0, Math.min(1, toEdge / 0.24)));
    texel.height = 0.06 + dome * (0.7 + 0.2 * sett.id()) + 0.015 * grit;
    texel.roughness = 1 - 0.4 * dome;
    return gap.mix(granite, ramp(0.005, 0.03, toEdge));
  }

  /** From 0 to 1: thin veins along the contours of warped noise, with a soft halo. */
  private static double vein(double u, double v) {
    double main = toWhole(u + 2 * v + 0.42 * swell(u, v) + 0.13 * cloud(u, v));
    double branch = toWhole(3 * u - v + 0.3 * cloud(u + 0.4, v + 0.2));
    double strength = ramp(-0.7, 0.6, swell(u + 0.6, v + 0.1));
    return strength * (0.6 * ramp(0.03, 0, main) + 0.4 * ramp(0.22, 0, main))
        + 0.35 * (1 - strength) * ramp(0.035, 0, branch);
  }
}
