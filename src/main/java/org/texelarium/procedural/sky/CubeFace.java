package org.texelarium.procedural.sky;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;

/** A cube map's faces in OpenGL's order, with the directions in which their s and t grow. */
public record CubeFace(String name, Vec3 out, Vec3 s, Vec3 t) {
  private static final Vec3 DOWN = new Vec3(0, -1, 0);

  public static final List<CubeFace> ALL =
      List.of(
          new CubeFace("+X", Vec3.X, Vec3.Z.times(-1), DOWN),
              new CubeFace("−X", Vec3.X.times(-1), Vec3.Z, DOWN),
          new CubeFace("+Y", Vec3.Y, Vec3.X, Vec3.Z),
              new CubeFace("−Y", DOWN, Vec3.X, Vec3.Z.times(-1)),
          new CubeFace("+Z", Vec3.Z, Vec3.X, DOWN),
              new CubeFace("−Z", Vec3.Z.times(-1), Vec3.X.times(-1), DOWN));

  /** The unit direction through a point of the face, each coordinate from 0 to 1. */
  public Vec3 direction(double alongS, double alongT) {
    return out.plus(s.times(2 * alongS - 1)).plus(t.times(2 * alongT - 1)).unit();
  }

  public FloatImage paint(int side, Function<Vec3, Rgb> radiance) {
    FloatImage face = new FloatImage(side, side);
    IntStream.range(0, side * side)
        .parallel()
        .forEach(
            i ->
                face.setColour(
                    i % side,
                    i / side,
                    radiance.apply(
                        direction(
                            (i % side + 0.5) / side, (Math.floorDiv(i, side) + 0.5) / side))));
    return face;
  }
}
