package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import org.texelarium.image.FloatImage;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;

/** Holds a picture against a formula for the ray through each pixel of a level's first view. */
public final class Traced {
  /** A line of sight; its direction has length 1. */
  public record Ray(Vec3 origin, Vec3 direction) {
    /** Where the coordinate along axis 0, 1 or 2 has this value. */
    public Vec3 at(int axis, double value) {
      return origin.plus(direction.times((value - origin.get(axis)) / direction.get(axis)));
    }

    public Vec3 mirrored(Vec3 normal) {
      return direction.minus(normal.times(2 * direction.dot(normal)));
    }

    /** The normal where it enters the cube from -1 to 1, unless that is near an edge. */
    public Optional<Vec3> faceOfCube(double margin) {
      Vec3[] axes = {Vec3.X, Vec3.Y, Vec3.Z};
      for (int axis = 0; axis < 3; axis++) {
        double side = -Math.signum(direction.get(axis));
        Vec3 inFace = at(axis, side).minus(axes[axis].times(side));
        if (Math.abs(inFace.get(inFace.longestAxis())) <= 1 - margin) {
          return Optional.of(axes[axis].times(side));
        }
      }
      return Optional.empty();
    }

    public boolean passesWithin(double radius) {
      return origin.cross(direction).length() < radius;
    }
  }

  private Traced() {}

  public static String view(Vec3 camera, double fov) {
    return "[[views]]\nname = \"start\"\ncamera = [%s, %s, %s]\ntarget = [0, 0, 0]\nfov = %s\n"
        .formatted(camera.x(), camera.y(), camera.z(), fov);
  }

  public static Vec3 grey(double value) {
    return new Vec3(value, value, value);
  }

  /**
   * Each channel must be within {@code absolute} plus {@code relative} times the formula's value,
   * wherever there is one; that must be on a tenth of the picture at least.
   */
  public static void check(
      Level level,
      FloatImage image,
      double absolute,
      double relative,
      Function<Ray, Optional<Vec3>> formula) {
    View view = level.tour().spawn().view();
    FrameSize size = new FrameSize(image.width(), image.height());
    int checked = 0;
    double worst = 0;
    String where = "";
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        Optional<Vec3> expected =
            formula.apply(new Ray(view.position(), Rays.through(view, size, x + 0.5, y + 0.5)));
        if (expected.isEmpty()) {
          continue;
        }
        checked++;
        for (int channel = 0; channel < 3; channel++) {
          double value = expected.get().get(channel);
          double error =
              Math.abs(image.get(x, y, channel) - value) / (absolute + relative * Math.abs(value));
          // This order puts NaN above every number.
          if (Double.compare(error, worst) > 0) {
            worst = error;
            where = "%d,%d is %s, not %s".formatted(x, y, image.colour(x, y), expected.get());
          }
        }
      }
    }
    assertThat(checked).as("pixels checked").isGreaterThan(image.width() * image.height() / 10);
    assertThat(worst).as("error over tolerance; pixel %s", where).isBetween(0.0, 1.0);
  }
}
