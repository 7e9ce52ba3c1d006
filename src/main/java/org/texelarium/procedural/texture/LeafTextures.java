package org.texelarium.procedural.texture;

import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.procedural.mesh.TreeSpecies;

/** A spray of each species' leaves, on a twig that starts at the middle of the lower edge. */
public final class LeafTextures {
  private static final int SIDE = 512;
  private static final Rgb TWIG = Rgb.hex(0x4a3a28);

  private final Bitmap image = new Bitmap(SIDE, SIDE);
  private final Random random = new Random(5);
  private final TreeSpecies species;
  private final Rgb green;

  private LeafTextures(TreeSpecies species, Optional<Rgb> colour) {
    this.species = species;
    green =
        colour.orElse(
            Rgb.hex(
                species == TreeSpecies.OAK
                    ? 0x567a36
                    : species == TreeSpecies.SPRUCE ? 0x3e6240 : 0x789844));
  }

  /** Without a colour, the leaves have the species' own green. */
  public static Bitmap paint(TreeSpecies species, Optional<Rgb> colour) {
    LeafTextures spray = new LeafTextures(species, colour);
    // The holes keep a trace of alpha, so that their green survives in every mip level.
    IntStream.range(0, SIDE * SIDE)
        .forEach(i -> spray.image.setArgb(i % SIDE, i / SIDE, 0x01000000 | spray.green.packed()));
    int shoots = species == TreeSpecies.SPRUCE ? 18 : 10;
    for (int i = 0; i < shoots; i++) {
      double up = 0.06 + 0.7 * i / shoots;
      spray.shoot(
          new Vec2(0.5, up),
          (i % 2 * 2 - 1) * (0.95 - 0.4 * up),
          (0.44 - 0.3 * up) * (0.85 + 0.15 * spray.random.nextDouble()));
    }
    spray.shoot(new Vec2(0.5, 0), 0, 0.87);
    return spray.image;
  }

  private void shoot(Vec2 foot, double angle, double length) {
    blade(foot, angle, length, along -> 0.006 - 0.004 * along, TWIG);
    double spacing =
        species == TreeSpecies.SPRUCE ? 0.0035 : species == TreeSpecies.OAK ? 0.04 : 0.036;
    for (int i = 2; i * spacing < length; i++) {
      Vec2 stalk = foot.plus(heading(angle).times(i * spacing));
      double turn = angle + (i % 2 * 2 - 1) * (0.35 + 0.7 * random.nextDouble());
      Rgb colour =
          green
              .times(0.6 + 0.75 * random.nextDouble())
              .mix(Rgb.hex(0xa8b848), 0.2 * random.nextDouble() * i * spacing / length);
      switch (species) {
        case OAK ->
            blade(
                stalk,
                turn,
                0.125,
                along ->
                    0.036
                            * Math.sin(Math.PI * Math.pow(along, 1.35))
                            * (0.78 + 0.25 * Math.cos(26 * along))
                        + 0.002,
                colour);
        case BIRCH ->
            blade(
                stalk,
                turn,
                0.088,
                along ->
                    0.029 * Math.sin(Math.PI * Math.pow(Math.max(0, 1.2 * along - 0.2), 0.62))
                        + 0.0015,
                colour);
        case SPRUCE -> blade(stalk, turn, 0.052, along -> 0.0042 * (1 - 0.7 * along), colour);
      }
    }
  }

  /** Its two halves catch the light differently, and its rib is pale. */
  private void blade(
      Vec2 foot, double angle, double length, DoubleUnaryOperator halfWidth, Rgb colour) {
    Vec2 axis = heading(angle);
    for (double along = 0; along < 1; along += 0.6 / (length * SIDE)) {
      double half = halfWidth.applyAsDouble(along);
      for (double across = -half; across < half; across += 0.6 / SIDE) {
        int x = (int) (SIDE * (foot.x() + axis.x() * along * length + axis.y() * across));
        int y = (int) (SIDE * (foot.y() + axis.y() * along * length - axis.x() * across));
        if (Math.min(x, y) >= 0 && Math.max(x, y) < SIDE) {
          image.setArgb(
              x,
              y,
              0xff000000
                  | colour
                      .times(
                          Math.abs(across) < 0.0012
                              ? 1.3
                              : (across < 0 ? 0.75 : 0.95) + 0.25 * along)
                      .packed());
        }
      }
    }
  }

  private static Vec2 heading(double angle) {
    return new Vec2(Math.sin(angle), Math.cos(angle));
  }
}
