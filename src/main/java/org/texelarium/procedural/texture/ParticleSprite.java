package org.texelarium.procedural.texture;

import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Smoothstep;

/**
 * The textures of particles. All are cells of one atlas: heat in red, shading in green, density in
 * alpha.
 */
public enum ParticleSprite {
  /** A flipbook, played once over a particle's life. */
  FIRE(0, 32),
  SMOKE(32, 8),
  CHUNK(40, 4),
  /**
   * Shares one cell with the next sprite. The cells round it are empty, so that a triangle can
   * overhang it.
   */
  EMBER(53, 1),
  GLOW(53, 1);

  public static final int CELLS_ACROSS = 8;
  private static final int CELL = 128;

  private final int first;
  private final int count;

  ParticleSprite(int first, int count) {
    this.first = first;
    this.count = count;
  }

  public int first() {
    return first;
  }

  public int count() {
    return count;
  }

  /** Whether its glow reddens as it cools. */
  public boolean isHot() {
    return this != GLOW;
  }

  public static Bitmap atlas() {
    Bitmap atlas = new Bitmap(CELLS_ACROSS * CELL, CELLS_ACROSS * CELL).asData();
    for (ParticleSprite sprite : values()) {
      IntStream.range(0, sprite.count)
          .parallel()
          .forEach(
              frame -> {
                int cell = sprite.first + frame;
                for (int i = 0; i < CELL * CELL; i++) {
                  atlas.setArgb(
                      cell % CELLS_ACROSS * CELL + i % CELL,
                      cell / CELLS_ACROSS * CELL + i / CELL,
                      sprite.texel(
                          frame,
                          2 * (i % CELL + 0.5) / CELL - 1,
                          2 * (Math.floorDiv(i, CELL) + 0.5) / CELL - 1));
                }
              });
    }
    return atlas;
  }

  private int texel(int frame, double x, double y) {
    double radius = Math.sqrt(x * x + y * y);
    double rim = Smoothstep.ramp(0.97, 0.7, radius);
    return switch (this) {
      case FIRE -> {
        double age = frame / (count - 1.0);
        double billow = billow(x, y, 0.22 * age, 0.3 - 0.07 * age);
        double body = 0.72 + 0.42 * billow - radius - 0.3 * age * age;
        double heat =
            Smoothstep.ramp(-0.15, 0.9, body + 0.35 - 0.95 * age + 0.3 * billow)
                * Smoothstep.ramp(0, 0.22, body);
        yield packed(
            heat * rim, 0.65 + 0.5 * billow, Smoothstep.ramp(0, 0.25 + 0.4 * age, body) * rim);
      }
      case SMOKE -> {
        double billow = billow(x, y, 0.37 * frame, 0.2);
        yield packed(
            0, 0.72 + 0.4 * billow, Smoothstep.ramp(0, 0.65, 0.82 + 0.4 * billow - radius) * rim);
      }
      case CHUNK -> {
        double edge =
            IntStream.range(0, 6)
                .mapToDouble(
                    side ->
                        0.35
                            + 0.4 * Noise.hash(side, frame, 3)
                            - x * Math.cos(side * 1.05)
                            - y * Math.sin(side * 1.05))
                .min()
                .orElseThrow();
        double solid = Smoothstep.ramp(0, 0.05, edge) * rim;
        yield packed(
            solid * Smoothstep.ramp(-0.2, 0.7, Noise.cloud(0.3 * x + 0.3 * frame, 0.3 * y)),
            0.5 + edge,
            solid);
      }
      case EMBER, GLOW ->
          packed(rim * Math.exp(-5 * radius * radius), 1, rim * Math.exp(-2.5 * radius * radius));
    };
  }

  /** Rounded lumps with creases between them, which roll over as {@code drift} grows. */
  private static double billow(double x, double y, double drift, double scale) {
    double u = scale * x + 0.04 * Noise.swell(0.3 * x + drift, 0.3 * y);
    double v = scale * y + 0.04 * Noise.swell(0.3 * x + 0.5, 0.3 * y - drift);
    return Math.abs(Noise.swell(u + 0.3 * drift, v - drift))
        + 0.35 * Noise.cloud(u - drift, v)
        - 0.35;
  }

  private static int packed(double heat, double shading, double density) {
    return Bitmap.code((float) density) << 24
        | Bitmap.code((float) heat) << 16
        | Bitmap.code((float) shading) << 8;
  }
}
