package org.texelarium.impostor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.mesh.PersonMesh;
import org.texelarium.scene.Scenery;

/** The figures of a crowd: what they look like, and where each is at a time. */
public final class CrowdAnimation {
  private static final int POSES = ImpostorAtlas.ViewGrid.POSES.rows;
  private static final double LANE_METRES = 0.8;
  private static final int[] COATS = {0xc23a30, 0x2f62b0, 0xe0b030, 0xe8e2d4, 0x2f8a6a, 0x7a4a9a};
  private static final int[] TROUSERS = {0x2c3448, 0x8a7a60, 0x3a3a3e};

  static final int OUTFITS = COATS.length;

  private CrowdAnimation() {}

  /** The poses of one walk cycle. They have the same size for every outfit. */
  public static List<ImpostorModel> poses(int outfit) {
    List<ImpostorModel.Part> all =
        IntStream.range(0, POSES)
            .mapToObj(
                pose ->
                    new ImpostorModel.Part(
                        PersonMesh.figure(
                            (double) pose / POSES,
                            linear(COATS[outfit]),
                            linear(TROUSERS[outfit % TROUSERS.length])),
                        Rgb.WHITE,
                        Optional.empty(),
                        0))
            .toList();
    return all.stream().map(pose -> ImpostorModel.around(List.of(pose), all, false)).toList();
  }

  /**
   * Fills {@code people} with {@link PackedInstance}s. Everyone in a lane has the same speed, so
   * nobody walks through anybody.
   */
  public static float[] at(Scenery.Crowd crowd, double time, float[] people) {
    int lanes = (int) ((crowd.outer() - crowd.inner()) / LANE_METRES) + 1;
    for (int lane = 0, from = 0; lane < lanes; lane++) {
      double radius = crowd.inner() + lane * LANE_METRES;
      // Each lane gets people in proportion to its length.
      int to =
          (int)
              Math.round(
                  crowd.count()
                      * (lane + 1)
                      * (crowd.inner() + radius)
                      / (lanes * (2 * crowd.inner() + (lanes - 1) * LANE_METRES)));
      double walked = time * (1.05 + 0.45 * PackedInstance.chance(lane, 0, 1));
      int sense = PackedInstance.chance(lane, 0, 2) < 0.5 ? -1 : 1;
      for (int i = from; i < to; i++) {
        double angle =
            2 * Math.PI * (i + 0.6 * PackedInstance.chance(i, 1, 0)) / (to - from)
                + sense * walked / radius;
        double own = radius + 0.3 * (PackedInstance.chance(i, 1, 1) - 0.5);
        int at = PackedInstance.STRIDE * i;
        people[at] = (float) (crowd.centre().x() + own * Math.sin(angle));
        people[at + 1] = (float) crowd.centre().y();
        people[at + 2] = (float) (crowd.centre().z() + own * Math.cos(angle));
        people[at + 3] =
            PackedInstance.traits(
                angle / (2 * Math.PI) + sense / 4.0,
                0.88 + 0.18 * PackedInstance.chance(i, 1, 2),
                (int) (OUTFITS * PackedInstance.chance(i, 1, 3)),
                PackedInstance.chance(i, 1, 4),
                Math.floorMod(
                    (long)
                        Math.floor(
                            POSES * (walked / PersonMesh.STRIDE + PackedInstance.chance(i, 1, 5))),
                    POSES));
      }
      from = to;
    }
    return people;
  }

  private static Vec3 linear(int hex) {
    Rgb colour = Rgb.hex(hex);
    return new Vec3(colour.r(), colour.g(), colour.b());
  }
}
