package org.texelarium.particle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.texture.ParticleSprite;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Emitter;
import org.texelarium.scene.Light;

/** One explosion at one age: its particles, its flash and its scorch mark. */
public record Explosion(Vec3 position, double size, double age, int seed, List<Emitter> emitters) {
  /** The seconds after which its last smoke has gone. */
  static final double SMOKE_SECONDS = 7;

  private static final double FLASH_SECONDS = 1.3;
  private static final Vec3 GRAVITY = new Vec3(0, -9.8, 0);
  private static final int DEBRIS = 12;
  private static final int PUFFS = 24;

  private static final Emitter.Launch THROWN = launch(0.3, 62, 8, 17, GRAVITY, 0.35);

  /** One layer, at a size of 1. */
  private record Burst(
      int part,
      int count,
      double delay,
      double life,
      Emitter.Launch launch,
      Emitter.Style style,
      int trail) {}

  private static final List<Burst> BURSTS =
      List.of(
          new Burst(
              1,
              1,
              0,
              0.22,
              launch(0, 0, 4, 4, Vec3.ZERO, 0),
              style(ParticleSprite.GLOW, 6, 11, 0, 0, new Rgb(3.6f, 2.4f, 1.2f), 0, 0),
              0),
          new Burst(
              2,
              20,
              0,
              3,
              launch(0.45, 85, 3, 10, new Vec3(0, 7.5, 0), 3.2),
              style(ParticleSprite.FIRE, 1.8, 5.6, 0.05, 1, new Rgb(3.4f, 1.7f, 0.7f), 0, 0.15),
              0),
          new Burst(
              3,
              26,
              0.7,
              SMOKE_SECONDS - 0.7,
              launch(0.9, 50, 1.5, 7, new Vec3(0.5, 2.3, 0.1), 1),
              style(ParticleSprite.SMOKE, 2.2, 7, 0.12, 0.9, Rgb.BLACK, 0, 0.3),
              0),
          new Burst(
              4,
              150,
              0,
              1.8,
              launch(0.2, 88, 9, 32, GRAVITY, 1.3),
              style(ParticleSprite.EMBER, 0.13, 0.06, 0, 0, new Rgb(12, 7, 2.5f), 0.04, 0),
              0),
          new Burst(
              5,
              DEBRIS,
              0,
              3.2,
              THROWN,
              style(ParticleSprite.CHUNK, 0.5, 0.45, 0.05, 1, new Rgb(4, 1.6f, 0.5f), 0, 4),
              0),
          // The same seed as the debris, so that it follows the same paths.
          new Burst(
              5,
              DEBRIS * PUFFS,
              0,
              3.2,
              THROWN,
              style(ParticleSprite.FIRE, 0.4, 1.2, 0.1, 0.5, new Rgb(1.5f, 0.62f, 0.2f), 0, 0.2),
              PUFFS));

  /** One for each layer. */
  static List<Emitter> emitters(Blast blast) {
    return BURSTS.stream().map(burst -> emitter(burst, blast.position(), blast.size())).toList();
  }

  /** Adds the emitters that have any live particle. */
  void addEmitters(List<EmitterState> emitterStates) {
    for (int i = 0; i < BURSTS.size(); i++) {
      Burst burst = BURSTS.get(i);
      if (age >= burst.delay() && age < burst.delay() + burst.life()) {
        emitterStates.add(
            new EmitterState(
                emitters.get(i),
                EmitterState.Kind.BURST,
                burst.count(),
                8 * seed + burst.part(),
                age - burst.delay(),
                burst.trail()));
      }
    }
  }

  Optional<Light.Lamp> flash() {
    double candela =
        600
            * size
            * size
            * Math.min(1, age / 0.03)
            * (Math.exp(-3 * age) - Math.exp(-3 * FLASH_SECONDS));
    return candela > 0
        ? Optional.of(
            new Light.Lamp(
                position.plus(Vec3.Y.times(size * (2 + 1.5 * age))),
                new Rgb(1, 0.52f, 0.2f).times(candela),
                Optional.empty(),
                Optional.empty(),
                0,
                false))
        : Optional.empty();
  }

  /** How dark its scorch mark is, from 0 to 1. */
  public double scorch() {
    return Math.min(1, Math.min(age / 0.3, Math.max(0, Blast.LASTS - age) / 10));
  }

  private static Emitter emitter(Burst burst, Vec3 position, double size) {
    Emitter.Launch launch = burst.launch();
    Emitter.Style style = burst.style();
    return new Emitter(
        position.plus(Vec3.Y.times(0.5 * size)),
        OptionalInt.of(burst.count()),
        burst.life(),
        new Emitter.Launch(
            launch.radius() * size,
            Vec3.Y,
            launch.degrees(),
            launch.speed().times(size),
            launch.acceleration().times(size),
            launch.drag()),
        new Emitter.Style(
            style.sprite(),
            style.size().times(size),
            style.colour(),
            style.opacity(),
            style.glow(),
            style.stretch(),
            style.spin()));
  }

  private static Emitter.Launch launch(
      double radius,
      double degrees,
      double slowest,
      double fastest,
      Vec3 acceleration,
      double drag) {
    return new Emitter.Launch(
        radius, Vec3.Y, degrees, new Vec2(slowest, fastest), acceleration, drag);
  }

  private static Emitter.Style style(
      ParticleSprite sprite,
      double first,
      double last,
      double grey,
      double opacity,
      Rgb glow,
      double stretch,
      double spin) {
    return new Emitter.Style(
        sprite, new Vec2(first, last), Rgb.WHITE.times(grey), opacity, glow, stretch, spin);
  }
}
