package org.texelarium.scene;

import java.util.stream.IntStream;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;

/** A movement that repeats. At time 0 everything is where it rests. */
public sealed interface Motion {
  Affine at(double time);

  double seconds();

  /** Round the upright axis through {@code centre}, turning as it goes. */
  record Orbit(Vec3 centre, @Override double seconds) implements Motion {
    @Override
    public Affine at(double time) {
      return about(centre, Vec3.Y, 360 * time / seconds);
    }
  }

  /** Like a pendulum, so many degrees each way about an axis through {@code pivot}. */
  record Swing(Vec3 pivot, Vec3 axis, double degrees, @Override double seconds) implements Motion {
    @Override
    public Affine at(double time) {
      return about(pivot, axis, degrees * Math.sin(2 * Math.PI * time / seconds));
    }
  }

  /** Away by {@code offset} and back. */
  record Slide(Vec3 offset, @Override double seconds) implements Motion {
    @Override
    public Affine at(double time) {
      return Affine.moving(offset.times((1 - Math.cos(2 * Math.PI * time / seconds)) / 2));
    }
  }

  /** A box that contains the given box throughout the motion. */
  default Bounds sweep(Bounds resting) {
    Bounds swept =
        IntStream.range(0, 64)
            .mapToObj(step -> resting.map(at(seconds() * step / 64)::point))
            .reduce(resting, Bounds::union);
    return swept.grown(0.005 * swept.radius());
  }

  private static Affine about(Vec3 point, Vec3 axis, double degrees) {
    Affine turn = Affine.turning(axis, Math.toRadians(degrees));
    return new Affine(turn.x(), turn.y(), turn.z(), point.minus(turn.direction(point)));
  }
}
