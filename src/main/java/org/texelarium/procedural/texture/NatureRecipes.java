package org.texelarium.procedural.texture;

import static org.texelarium.math.Smoothstep.ramp;
import static org.texelarium.procedural.texture.Noise.cloud;
import static org.texelarium.procedural.texture.Noise.swell;

import java.util.function.IntToDoubleFunction;
import org.texelarium.image.Rgb;

/** Plants and water. */
final class NatureRecipes {
  private static final WorleyNoise SPRIGS = new WorleyNoise(22, 2);
  private static final WorleyNoise PLATES = new WorleyNoise(4, 9);

  private NatureRecipes() {}

  /** Dense evergreen sprigs, dark where they meet. */
  static Rgb foliage(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit sprig =
        SPRIGS.at(2 * u + 0.03 * cloud(3 * u, 3 * v), v + 0.03 * cloud(3 * u + 0.5, 3 * v));
    double light =
        ramp(0.8, 0.1, sprig.toCentre())
            * (0.45 + 0.55 * sprig.id())
            * (0.8 + 0.45 * swell(2 * u, v));
    texel.height = ramp(0.9, 0, sprig.toCentre()) * (0.5 + 0.5 * sprig.id());
    texel.roughness = 1 - 0.4 * light;
    return Rgb.hex(0x14220f).mix(Rgb.hex(0x5c7a35), light).times(1 + 0.4 * cloud(7 * u, 3 * v));
  }

  /** Ivy that hangs from the top edge in strands, which shorten towards the sides. */
  static Rgb ivy(double u, double v, RecipeSample texel) {
    int across = 22;
    texel.alpha = 0;
    texel.height = 0;
    Rgb colour = Rgb.hex(0x3c5a24);
    for (int i = 0; i < 27; i++) {
      int column = (int) (u * across) + i % 3 - 1;
      int row = (int) (v * across) + i / 3 % 3 - 1;
      int strand = Math.floorMod(column, across);
      int layer = i / 9;
      IntToDoubleFunction chance = seed -> Noise.hash(strand, row, 8 * layer + seed);
      double reach =
          (0.56 + 0.3 * swell((double) strand / across, 0.3) + 0.34 * Noise.hash(strand, 0, 99))
              * Math.sqrt(Math.sin(Math.PI * strand / (across - 1.0)) + 1e-9);
      double x = u * across - column - chance.applyAsDouble(0);
      double y = v * across - row - chance.applyAsDouble(1);
      double turn = Math.atan2(x, -y) + 1.6 * (chance.applyAsDouble(2) - 0.5);
      double out =
          Math.sqrt(x * x + y * y)
              / (0.42 + 0.24 * chance.applyAsDouble(3))
              / (0.78 + 0.2 * Math.cos(turn) + 0.16 * Math.cos(5 * turn));
      double height = (layer + 0.6 * chance.applyAsDouble(4) + 0.4 * (1 - out)) / 3;
      if (out < 1
          && height > texel.height
          && row > 0
          && 1 - (double) row / across < Math.min(0.93, reach) - 0.14 * layer) {
        texel.alpha = 1;
        texel.height = height;
        colour =
            Rgb.hex(0x2c4e1c)
                .mix(Rgb.hex(0x6a9430), chance.applyAsDouble(5))
                .mix(Rgb.hex(0xb4c884), 0.5 * ramp(0.12, 0, Math.abs(Math.sin(2.5 * turn)) * out))
                .times(0.55 + 0.6 * height);
      }
    }
    texel.roughness = 0.8;
    return colour;
  }

  /** Long ridges of cork, split by deep furrows. */
  static Rgb bark(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit plate =
        PLATES.at(4 * u + 0.1 * cloud(2 * u, 3 * v), v + 0.02 * cloud(5 * u, 2 * v));
    texel.height =
        ramp(0, 0.3, plate.toEdge()) * (0.7 + 0.3 * plate.id()) + 0.1 * cloud(6 * u, 4 * v);
    return Rgb.hex(0x2e241c)
        .mix(Rgb.hex(0x8a7660), ramp(-0.1, 1, texel.height))
        .mix(Rgb.hex(0x66744a), 0.5 * ramp(0.2, 0.9, swell(u, v)))
        .times(1 + 0.35 * cloud(9 * u, 3 * v));
  }

  /** Papery white, with dark dashes and scars across it. */
  static Rgb birch(double u, double v, RecipeSample texel) {
    double dark =
        Math.max(
            ramp(0.45, 0.65, cloud(u, 7 * v)),
            ramp(0.5, 0.65, swell(u, 2 * v) + 0.3 * cloud(2 * u, 5 * v)));
    texel.height = 0.6 - 0.4 * dark;
    return Rgb.hex(0xe4e0d4).times(0.9 + 0.12 * cloud(u, 4 * v)).mix(Rgb.hex(0x2a2622), dark);
  }

  /** Tufts of grass, some of it dry. */
  static Rgb turf(double u, double v, RecipeSample texel) {
    double blades =
        cloud(7 * u + 2 * v + 0.2 * swell(5 * u, 4 * v), 7 * v - 2 * u)
            + 0.8 * cloud(11 * u - 5 * v, 11 * v + 5 * u);
    texel.height = ramp(-1.2, 1.2, blades);
    return Rgb.hex(0x58743c)
        .mix(Rgb.hex(0x828650), ramp(-0.6, 1.4, cloud(5 * u, 4 * v) + 0.4 * blades))
        .times(0.55 + 0.7 * texel.height);
  }

  /** Trodden earth with grit in it. */
  static Rgb earth(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit grit = SPRIGS.at(3 * u, 3 * v);
    double stone = grit.id() > 0.7 ? ramp(0.4, 0.25, grit.toCentre()) : 0;
    texel.height = 0.4 + 0.15 * cloud(3 * u, 3 * v) + 0.4 * stone;
    return Rgb.hex(0x94806a)
        .times(0.9 + 0.2 * cloud(u, v) + 0.2 * cloud(7 * u, 7 * v))
        .mix(Rgb.hex(0xb8b0a4), 0.7 * stone);
  }

  /** Bedded stone, as a quarry leaves it. */
  static Rgb rock(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit block = PLATES.at(u + 0.03 * cloud(u, 2 * v), 2 * v + 0.05 * cloud(u + 0.5, v));
    double crack = ramp(0, 0.04, block.toEdge() + 0.02 * cloud(3 * u, 3 * v));
    texel.height = crack * (0.35 + 0.45 * block.id() + 0.15 * cloud(2 * u, 5 * v));
    return Rgb.hex(0x8e8880)
        .mix(Rgb.hex(0xb49a78), ramp(-0.7, 0.9, cloud(u, 6 * v)))
        .times((0.55 + 0.45 * crack) * (0.75 + 0.35 * block.id() + 0.2 * cloud(5 * u, 5 * v)));
  }

  /** Open sea from above: long ripples over patches of deep and shallow colour. */
  static Rgb water(double u, double v, RecipeSample texel) {
    double ripple = cloud(2 * u + 0.05 * swell(u, v), 5 * v);
    texel.height = 0.5 + 0.35 * ripple;
    texel.roughness = 0.8 + 0.2 * ripple;
    return Rgb.hex(0x14547a)
        .mix(Rgb.hex(0x1d7a8e), ramp(-1, 1, swell(u, v)))
        .mix(Rgb.hex(0x86bccb), 0.3 * ramp(0.1, 1.2, ripple))
        .times(1 + 0.15 * ripple);
  }
}
