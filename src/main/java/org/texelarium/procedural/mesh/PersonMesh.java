package org.texelarium.procedural.mesh;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;

/** A person who walks towards +Z, with the colours of the clothes at the vertices. */
public final class PersonMesh {
  /** The metres covered in one cycle of two steps. */
  public static final double STRIDE = 1.4;

  private static final double BONE = 0.44;
  private static final Vec3 SKIN = new Vec3(0.62, 0.36, 0.24);
  private static final Vec3 DARK = new Vec3(0.035, 0.025, 0.02);

  private PersonMesh() {}

  /** {@code phase} goes from 0 to 1 over a cycle. */
  public static TriangleMesh figure(double phase, Vec3 coat, Vec3 trousers) {
    MeshBuilder mesh = new MeshBuilder();
    double turn = 2 * Math.PI * phase;
    Vec3 hips = new Vec3(0, 0.06 + 2 * BONE * Math.cos(0.3 * Math.sin(turn)), 0);
    for (int side : new int[] {-1, 1}) {
      double swing = 24 * side * Math.sin(turn);
      // The knee bends while the leg comes forward.
      double bend = 6 + 50 * Math.pow(Math.max(0, side * Math.cos(turn + 0.5)), 2);
      Vec3 hip = hips.plus(new Vec3(0.09 * side, 0, 0));
      Vec3 knee = hip.plus(hanging(swing + bend / 3, BONE));
      Vec3 ankle = knee.plus(hanging(swing - 2 * bend / 3, BONE));
      limb(mesh, trousers, List.of(hip, knee, ankle), 0.095, 0.068, 0.05);
      ball(mesh, DARK, ankle.plus(new Vec3(0, -0.01, -0.07)), new Vec3(0, 0, 0.26), 0.052);
      Vec3 shoulder = hips.plus(new Vec3(0.21 * side, 0.49, 0));
      Vec3 elbow = shoulder.plus(hanging(-swing, 0.29)).plus(new Vec3(0.035 * side, 0, 0));
      Vec3 wrist = elbow.plus(hanging(22 - 1.3 * swing, 0.26));
      limb(
          mesh,
          coat,
          List.of(hips.plus(new Vec3(0.05 * side, 0.52, 0)), shoulder, elbow, wrist),
          0.06,
          0.06,
          0.05,
          0.04);
      ball(mesh, SKIN, wrist, wrist.minus(elbow).times(0.45), 0.04);
      limb(
          mesh,
          coat,
          Stream.of(-0.1, 0.15, 0.42, 0.55)
              .map(y -> hips.plus(new Vec3(0.06 * side, y, 0)))
              .toList(),
          0.135,
          0.11,
          0.125,
          0.04);
    }
    ball(mesh, SKIN, hips.plus(new Vec3(0, 0.56, 0.02)), new Vec3(0, 0.26, 0), 0.095);
    ball(mesh, DARK, hips.plus(new Vec3(0, 0.63, -0.015)), new Vec3(0, 0.21, 0.01), 0.105);
    return mesh.build();
  }

  private static Vec3 hanging(double degreesForward, double length) {
    return new Vec3(0, -length, 0).turned(Vec3.X, -degreesForward);
  }

  private static void limb(MeshBuilder mesh, Vec3 colour, List<Vec3> joints, double... radii) {
    TubeMeshes.add(mesh, joints, i -> radii[i], 8, 1, colour);
  }

  private static void ball(MeshBuilder mesh, Vec3 colour, Vec3 from, Vec3 axis, double radius) {
    TubeMeshes.add(
        mesh,
        IntStream.rangeClosed(0, 5)
            .mapToObj(i -> from.plus(axis.times((1 - Math.cos(Math.PI * i / 5)) / 2)))
            .toList(),
        i -> radius * Math.sin(Math.PI * i / 5),
        8,
        1,
        colour);
  }
}
