package org.texelarium.procedural.texture;

import static org.texelarium.math.Smoothstep.ramp;
import static org.texelarium.procedural.texture.Noise.cloud;
import static org.texelarium.procedural.texture.Noise.fraction;
import static org.texelarium.procedural.texture.Noise.swell;
import static org.texelarium.procedural.texture.Noise.toWhole;

import org.texelarium.image.Rgb;

/** Materials that need their other maps most: metals, holes, glass and glow. */
final class MetalRecipes {
  private static final WorleyNoise DENTS = new WorleyNoise(26, 4);
  private static final WorleyNoise CRUST = new WorleyNoise(8, 5);
  private static final WorleyNoise PANES = new WorleyNoise(7, 6);
  private static final int[] GLASS = {0xd8342c, 0xf2b632, 0x2f8f5b, 0x2a5fd0, 0x8a3fc0, 0x58c0d8};

  private MetalRecipes() {}

  /** Thin iron bars on the diagonal, with a ring at each crossing; the rest is holes. */
  static Rgb lattice(double u, double v, RecipeSample texel) {
    double a = toWhole(8 * (u + v));
    double b = toWhole(8 * (u - v));
    double inside =
        Math.max(0.055 - Math.min(a, b), 0.04 - Math.abs(Math.sqrt(a * a + b * b) - 0.24));
    double rust = ramp(0.2, 0.9, cloud(3 * u, 3 * v));
    texel.alpha = ramp(-0.012, 0.012, inside);
    texel.height = Math.sqrt(Math.max(0, inside) / 0.055);
    texel.roughness = 0.55 + 0.45 * rust;
    return Rgb.hex(0x23302c).mix(Rgb.hex(0x7a4022), rust);
  }

  /** Coloured panes in lead. */
  static Rgb stained(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit pane = PANES.at(u, v);
    double glass = ramp(0.025, 0.04, pane.toEdge());
    texel.alpha = 1 - glass * (0.5 + 0.12 * cloud(2 * u, 4 * v));
    texel.height = 0.3 + 0.7 * ramp(0.045, 0, pane.toEdge()) + 0.08 * glass * swell(4 * u, 4 * v);
    texel.roughness = 1 - 0.8 * glass;
    return Rgb.hex(0x2a2b2e).mix(Rgb.hex(GLASS[(int) (pane.id() * GLASS.length)]), glass);
  }

  /** Plates of cooled crust over glowing cracks. */
  static Rgb lava(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit plate =
        CRUST.at(u + 0.018 * cloud(2 * u, 2 * v), v + 0.018 * cloud(2 * u + 0.5, 2 * v + 0.2));
    double cinder = cloud(5 * u, 5 * v);
    double heat = ramp(0.1, -0.01, plate.toEdge() + 0.025 * cinder) * (0.8 + 0.3 * swell(u, v));
    texel.height = ramp(0, 0.16, plate.toEdge()) * (0.65 + 0.2 * plate.id() + 0.1 * cinder);
    texel.roughness = 0.85 + 0.15 * cinder;
    texel.emission =
        Rgb.hex(0xff3c08)
            .mix(Rgb.hex(0xffc040), ramp(0.7, 1.1, heat))
            .times(Math.min(1, heat * heat));
    return Rgb.hex(0x332c2a).times((1 + 0.6 * cinder) * (1 - 0.7 * Math.min(1, heat)));
  }

  /** Steel tread plate, polished on its studs and rusting between them. */
  static Rgb treadplate(double u, double v, RecipeSample texel) {
    double x = fraction(16 * u) - 0.5;
    double y = (fraction(16 * v) - 0.5) * (((int) (16 * u) + (int) (16 * v)) % 2 == 0 ? 1 : -1);
    double stud = ramp(0, 0.09, 0.17 * (1 - 1.6 * (x + y) * (x + y)) - Math.abs(x - y));
    double scale = cloud(7 * u, 7 * v);
    double rust = ramp(0.25, 0.75, cloud(u, v) + 0.35 * scale) * (1 - stud);
    texel.height = 0.15 + 0.8 * stud + 0.06 * rust * (1 + scale);
    texel.roughness = 0.5 - 0.2 * stud + 0.5 * rust + 0.08 * cloud(u, 12 * v);
    texel.metalness = 1 - rust;
    return Rgb.hex(0xb4b8bd)
        .times(0.85 + 0.15 * stud + 0.08 * scale)
        .mix(Rgb.hex(0x7c4020).times(1 + 0.6 * scale), rust);
  }

  /** Gold sheet, dented all over by a hammer. */
  static Rgb gold(double u, double v, RecipeSample texel) {
    WorleyNoise.Hit dent = DENTS.at(u, v);
    double tarnish = ramp(0.1, 1, cloud(2 * u, 2 * v));
    texel.height = 0.1 + 1.3 * dent.toCentre() * dent.toCentre();
    texel.roughness = 0.6 + 0.4 * tarnish;
    texel.metalness = 1;
    return Rgb.hex(0xffd27a).mix(Rgb.hex(0xc8923e), 0.6 * tarnish);
  }

  /** Split cane, woven over and under. */
  static Rgb wicker(double u, double v, RecipeSample texel) {
    int column = (int) (24 * u);
    int row = (int) (24 * v);
    double weft = strand(24 * v, 24 * u + row % 2);
    double warp = strand(24 * u, 24 * v + column % 2 + 1);
    double fibre =
        weft > warp
            ? cloud(u + Noise.hash(row, 0, 1), 20 * v)
            : cloud(20 * u, v + Noise.hash(column, 0, 2));
    texel.height = Math.max(weft, warp) + 0.03 * fibre;
    texel.roughness = 0.75 + 0.25 * fibre;
    Rgb cane =
        Rgb.hex(0xd9b372)
            .mix(Rgb.hex(0xa06f38), weft > warp ? Noise.hash(row, 0, 3) : Noise.hash(column, 0, 4));
    return cane.times((0.08 + 0.92 * ramp(0, 0.5, texel.height)) * (1 + 0.25 * fibre));
  }

  /** The height of a strand: rounded across, and rising and falling along. */
  private static double strand(double across, double along) {
    return Math.sqrt(ramp(0.05, 0.35, toWhole(across))) * (0.62 + 0.33 * Math.sin(Math.PI * along));
  }
}
