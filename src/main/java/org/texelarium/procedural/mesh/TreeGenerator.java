package org.texelarium.procedural.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/** A tree that stands on the origin: tubes for its wood, and a card for each spray of leaves. */
public final class TreeGenerator {
  private static final double GOLDEN_DEGREES = 137.508;
  private static final double BARK_METRES = 1.1;

  /** Cards within this many metres of each other shade each other. */
  private static final double CLUMP = 1.7;

  private record Card(Vec3 foot, Vec3 along, Vec3 across) {
    Vec3 middle() {
      return foot.plus(along.times(0.5));
    }
  }

  private final TreeSpecies.GrowthForm habit;
  private final Random random;
  private final MeshBuilder wood = new MeshBuilder();
  private final List<Card> cards = new ArrayList<>();

  public TreeGenerator(TreeSpecies species, int seed) {
    habit = species.habit();
    random = new Random(1_000_003L * seed + 7919L * species.name().hashCode());
    // It starts underground, for slopes.
    List<Vec3> trunk =
        line(new Vec3(0, -0.6, 0), Vec3.Y, habit.trunk().x() + 0.6, 14, 0, habit.wander());
    double radius = habit.trunk().y();
    TubeMeshes.add(
        wood,
        trunk,
        i -> radius * (taper(i / 14.0) + 0.75 * Math.exp(-1.1 * i)),
        12,
        BARK_METRES,
        new Vec3(1, 1, 1));
    branch(trunk, habit.trunk().x(), radius, 0);
  }

  public TriangleMesh wood() {
    return wood.build();
  }

  /**
   * Normals point out of each clump and of the crown, and colours darken inside them, so that it is
   * lit as a mass.
   */
  public TriangleMesh leaves() {
    List<Vec3> middles = cards.stream().map(Card::middle).toList();
    Vec3 centre = middles.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / middles.size());
    double[] places =
        middles.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
            .toArray();
    double crowd =
        middles.stream().mapToInt(point -> clump(places, point).count()).average().orElseThrow();
    MeshBuilder mesh = new MeshBuilder();
    for (Card card : cards) {
      int first = mesh.vertexCount();
      double shade = 0.85 + 0.3 * random.nextDouble();
      for (Vec2 uv : List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1))) {
        Vec3 point =
            card.foot().plus(card.across().times(uv.x() - 0.5)).plus(card.along().times(uv.y()));
        Clump near = clump(places, point);
        Vec3 outOfCrown =
            point.minus(new Vec3(centre.x(), (centre.y() + point.y()) / 2, centre.z())).unit();
        double open = shade * Math.min(1, 0.25 + Math.exp(-0.9 * near.count() / crowd));
        mesh.vertex(
            new Vertex(
                point,
                outOfCrown.plus(near.outwards().times(0.8)).plus(Vec3.Y.times(0.45)).unit(),
                card.across().unit(),
                uv,
                false,
                new Vertex.Extras(Vec2.ZERO, new Vec3(open, open, open), 1)));
      }
      mesh.quad(first, first + 1, first + 2, first + 3);
    }
    return mesh.build();
  }

  private record Clump(int count, Vec3 outwards) {}

  private static Clump clump(double[] places, Vec3 point) {
    int count = 0;
    double[] sum = new double[3];
    for (int at = 0; at < places.length; at += 3) {
      double x = point.x() - places[at];
      double y = point.y() - places[at + 1];
      double z = point.z() - places[at + 2];
      if (x * x + y * y + z * z < CLUMP * CLUMP) {
        count++;
        sum[0] += x;
        sum[1] += y;
        sum[2] += z;
      }
    }
    return new Clump(count, new Vec3(sum[0], sum[1], sum[2]).unit());
  }

  private void branch(List<Vec3> parent, double length, double radius, int depth) {
    if (depth == habit.orders().size()) {
      leaf(parent, length);
      return;
    }
    TreeSpecies.Order order = habit.orders().get(depth);
    double round = 360 * random.nextDouble();
    for (int i = 0; i < order.count(); i++) {
      double rank = i / (order.count() - 1.0);
      double share = order.from() + (0.99 - order.from()) * rank;
      round += GOLDEN_DEGREES + 20 * random.nextGaussian();
      Vec3 axis = heading(parent, share);
      Vec3 direction =
          axis.turned(
                  Basis.about(axis).right(),
                  order.degrees() + rank * (order.tipDegrees() - order.degrees()))
              .turned(axis, round);
      double own =
          length
              * (order.length() + rank * (order.tipLength() - order.length()))
              * (0.85 + 0.3 * random.nextDouble());
      double thickness = Math.min(0.65 * radius * taper(share), 0.028 * own);
      List<Vec3> line =
          line(
              point(parent, share),
              direction,
              own,
              order.segments(),
              order.droop(),
              order.wander());
      TubeMeshes.add(
          wood,
          line,
          at -> thickness * taper((double) at / order.segments()),
          order.sides(),
          BARK_METRES,
          new Vec3(0.55, 0.55, 0.55));
      branch(line, own, thickness, depth + 1);
    }
  }

  private void leaf(List<Vec3> twig, double length) {
    for (int i = 0; i < habit.cards(); i++) {
      double share = 0.2 + 0.79 * i / (habit.cards() - 1);
      Vec3 along =
          heading(twig, share)
              .plus(jitter(i == habit.cards() - 1 ? 0.1 : 0.55))
              .minus(Vec3.Y.times(habit.cardDroop()))
              .unit();
      double size =
          habit.cardSize() * (0.8 + 0.4 * random.nextDouble()) * Math.min(1, 0.38 + 0.5 * length);
      cards.add(
          new Card(
              point(twig, share),
              along.times(size),
              along.cross(Vec3.Y.plus(jitter(0.9))).unit().times(size)));
    }
  }

  private List<Vec3> line(
      Vec3 start, Vec3 direction, double length, int segments, double droop, double wander) {
    List<Vec3> points = new ArrayList<>(List.of(start));
    Vec3 heading = direction;
    for (int i = 0; i < segments; i++) {
      points.add(
          points
              .get(i)
              .plus(heading.plus(jitter(i == 0 ? 0 : wander / 2)).unit().times(length / segments)));
      heading =
          heading.plus(jitter(wander / segments)).minus(Vec3.Y.times(droop / segments)).unit();
    }
    return points;
  }

  private Vec3 jitter(double spread) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(spread);
  }

  private static double taper(double share) {
    return 1 - 0.88 * share;
  }

  private static Vec3 point(List<Vec3> line, double share) {
    double at = share * (line.size() - 1);
    return line.get((int) at).times(1 - at % 1).plus(line.get((int) at + 1).times(at % 1));
  }

  private static Vec3 heading(List<Vec3> line, double share) {
    int at = (int) (share * (line.size() - 1));
    return line.get(at + 1).minus(line.get(at)).unit();
  }
}
