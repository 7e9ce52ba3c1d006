package org.texelarium.bake;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.texelarium.math.Vec3;

/**
 * Light for objects that move: at each point of a grid, irradiance over π by direction, as nine
 * spherical harmonics (Ramamoorthi and Hanrahan 2001).
 */
public final class LightProbeGrid {
  /** Floats for each probe: red, green and blue of each harmonic. */
  public static final int STRIDE = 27;

  static final LightProbeGrid NONE =
      new LightProbeGrid(Vec3.ZERO, 1, List.of(0, 0, 0), new float[0]);

  private final Vec3 origin;
  private final double spacing;
  private final List<Integer> counts;
  private final float[] harmonics;

  /** A probe inside a solid has NaN for its first value. */
  LightProbeGrid(Vec3 origin, double spacing, List<Integer> counts, float[] harmonics) {
    this.origin = origin;
    this.spacing = spacing;
    this.counts = counts;
    this.harmonics = harmonics;
  }

  /** The basis polynomials that the shader multiplies the nine coefficients by. */
  static double[] basis(Vec3 d) {
    return new double[] {
      1,
      d.x(),
      d.y(),
      d.z(),
      d.x() * d.y(),
      d.y() * d.z(),
      d.x() * d.z(),
      3 * d.z() * d.z() - 1,
      d.x() * d.x() - d.y() * d.y()
    };
  }

  /** Blended between the eight probes round a point, leaving out those inside solids. */
  public float[] at(Vec3 point) {
    float[] blend = new float[STRIDE];
    Vec3 inGrid = point.minus(origin).times(1 / spacing);
    double total = 0;
    for (int corner = 0; corner < 8 && harmonics.length > 0; corner++) {
      int probe = 0;
      double weight = 1;
      for (int axis = 2; axis >= 0; axis--) {
        double place = Math.max(0, Math.min(counts.get(axis) - 1.001, inGrid.get(axis)));
        int next = corner >> axis & 1;
        probe = probe * counts.get(axis) + (int) place + next;
        weight *= Math.max(1e-3, next == 0 ? 1 - place % 1 : place % 1);
      }
      if (!Float.isNaN(harmonics[STRIDE * probe])) {
        total += weight;
        for (int i = 0; i < STRIDE; i++) {
          blend[i] += (float) (weight / total * (harmonics[STRIDE * probe + i] - blend[i]));
        }
      }
    }
    return blend;
  }

  void write(DataOutputStream out) throws IOException {
    for (int axis = 0; axis < 3; axis++) {
      out.writeDouble(origin.get(axis));
      out.writeInt(counts.get(axis));
    }
    out.writeDouble(spacing);
    LightmapFile.writeFloats(out, harmonics);
  }

  static LightProbeGrid read(DataInputStream in) throws IOException {
    double[] origin = new double[3];
    List<Integer> counts = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      origin[axis] = in.readDouble();
      counts.add(in.readInt());
    }
    return new LightProbeGrid(
        new Vec3(origin[0], origin[1], origin[2]),
        in.readDouble(),
        counts,
        LightmapFile.readFloats(in));
  }
}
