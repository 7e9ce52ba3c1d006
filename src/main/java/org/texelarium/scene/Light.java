package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec3;

/** A source of direct light. */
public sealed interface Light {
  /**
   * The light at a time, with its position or its direction replaced if it has been {@code moved}.
   */
  Light at(double time, Optional<Vec3> moved);

  /**
   * The light transformed with a model that is scaled by {@code scale}, and as bright on it as
   * before.
   */
  Light placed(Affine transform, double scale);

  Light dimmed(double factor);

  Optional<Motion> motion();

  boolean castsShadow();

  /**
   * Parallel light travelling along {@code direction}; a surface that faces it receives {@code
   * lux}.
   *
   * @param degrees the width of its disc
   */
  record Sun(
      Vec3 direction,
      Rgb lux,
      double degrees,
      @Override Optional<Motion> motion,
      @Override boolean castsShadow)
      implements Light {
    public static final double REAL_DEGREES = 0.53;

    public Sun(Vec3 direction, Rgb lux) {
      this(direction, lux, REAL_DEGREES, Optional.empty(), true);
    }

    /** The tangent of its disc's angular radius. */
    public double spread() {
      return Math.tan(Math.toRadians(degrees / 2));
    }

    @Override
    public Sun at(double time, Optional<Vec3> moved) {
      return new Sun(
          moved.or(() -> motion.map(path -> path.at(time).direction(direction))).orElse(direction),
          lux,
          degrees,
          Optional.empty(),
          castsShadow);
    }

    @Override
    public Sun placed(Affine transform, double scale) {
      return new Sun(transform.direction(direction).unit(), lux, degrees, motion, castsShadow);
    }

    @Override
    public Sun dimmed(double factor) {
      return new Sun(direction, lux.times(factor), degrees, motion, castsShadow);
    }
  }

  /**
   * A spot light's beam: full within the inner angle from its axis, and gone at the outer, in
   * degrees.
   */
  record Cone(Vec3 direction, double inner, double outer) {
    /** glTF's spot falloff, for light that leaves along a unit direction. */
    public double share(Vec3 leaving) {
      double edge = Math.cos(Math.toRadians(outer));
      double ramp =
          Math.max(
              0,
              Math.min(
                  1,
                  (leaving.dot(direction) - edge)
                      / Math.max(1e-4, Math.cos(Math.toRadians(inner)) - edge)));
      return ramp * ramp;
    }
  }

  /**
   * Light from a point, falling off with the square of the distance; {@code bulb} is its radius.
   */
  record Lamp(
      Vec3 position,
      Rgb candela,
      Optional<Cone> cone,
      @Override Optional<Motion> motion,
      double bulb,
      @Override boolean castsShadow)
      implements Light {
    private static final double BULB_BRIGHTNESS = 6;

    public Lamp(
        Vec3 position, Rgb candela, Optional<Cone> cone, Optional<Motion> motion, double bulb) {
      this(position, candela, cone, motion, bulb, true);
    }

    /** What its bulb is drawn with. */
    public Rgb bulbColour() {
      return candela.times(BULB_BRIGHTNESS / Math.max(1e-9, candela.brightest()));
    }

    /** An orbit moves a spot light without rotating it. */
    @Override
    public Lamp at(double time, Optional<Vec3> moved) {
      Lamp carried = motion.map(path -> placed(path.at(time), 1)).orElse(this);
      boolean turns = moved.isEmpty() && motion.filter(Motion.Swing.class::isInstance).isPresent();
      return new Lamp(
          moved.orElse(carried.position),
          candela,
          turns ? carried.cone : cone,
          Optional.empty(),
          bulb,
          castsShadow);
    }

    @Override
    public Lamp placed(Affine transform, double scale) {
      return new Lamp(
          transform.point(position),
          candela.times(scale * scale),
          cone.map(
              beam ->
                  new Cone(
                      transform.direction(beam.direction()).unit(), beam.inner(), beam.outer())),
          motion,
          bulb * scale,
          castsShadow);
    }

    @Override
    public Lamp dimmed(double factor) {
      return new Lamp(position, candela.times(factor), cone, motion, bulb, castsShadow);
    }
  }
}
