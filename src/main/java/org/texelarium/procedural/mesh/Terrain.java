package org.texelarium.procedural.mesh;

import java.util.Arrays;
import java.util.List;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/** Hills round the origin, as rings of triangles that widen with distance. */
public final class Terrain {
  private static final int SECTORS = 96;
  private static final double SECTOR = 2 * Math.PI / SECTORS;
  private static final double FIRST_RING = 8;
  private static final double TILE_METRES = 4;

  /** A flat circular area, at its centre's height. */
  public record Clearing(Vec3 centre, double radius) {
    public double distance(double x, double z) {
      return Math.sqrt((x - centre.x()) * (x - centre.x()) + (z - centre.z()) * (z - centre.z()));
    }
  }

  private final double hills;
  private final List<Clearing> clearings;

  /** For each clearing, the metres over which the land blends to its height. */
  private final double[] slopes;

  private final int rings;
  private final Vec3[] corners;

  /**
   * {@code hills} is about how far the ground rises and falls. Where clearings meet, the later
   * wins.
   */
  public Terrain(double radius, double hills, List<Clearing> clearings) {
    this.hills = hills;
    this.clearings = List.copyOf(clearings);
    slopes =
        clearings.stream()
            .mapToDouble(
                each ->
                    40
                        + (each.radius()
                            + 3
                                * Math.abs(
                                    each.centre().y()
                                        - noiseHeight(each.centre().x(), each.centre().z()))))
            .toArray();
    rings = 2 + ring(radius);
    corners = new Vec3[rings * SECTORS];
    Arrays.setAll(
        corners,
        i -> {
          double reach =
              i < SECTORS ? 0 : FIRST_RING * Math.pow(1 + SECTOR, Math.floorDiv(i, SECTORS) - 1);
          double x = reach * Math.cos(i % SECTORS * SECTOR);
          double z = reach * Math.sin(i % SECTORS * SECTOR);
          return new Vec3(x, smoothHeight(x, z), z);
        });
  }

  /** Includes every parameter that affects the terrain. */
  @Override
  public String toString() {
    return "Terrain" + List.of(hills, clearings, rings);
  }

  public List<Clearing> clearings() {
    return clearings;
  }

  /** The height of the mesh itself, exactly. */
  public double height(double x, double z) {
    double turns = Math.atan2(z, x) / SECTOR + SECTORS;
    int sector = (int) turns % SECTORS;
    int ring =
        Math.min(
            rings - 2,
            ring(
                Math.sqrt(x * x + z * z)
                    * Math.cos((turns - Math.floor(turns) - 0.5) * SECTOR)
                    / Math.cos(SECTOR / 2)));
    Vec3 a = corners[number(ring, sector)];
    Vec3 diagonal = corners[number(ring + 1, sector + 1)].minus(a);
    boolean outer = ring == 0 || diagonal.x() * (z - a.z()) < diagonal.z() * (x - a.x());
    Vec3 normal =
        diagonal.cross(
            corners[outer ? number(ring + 1, sector) : number(ring, sector + 1)].minus(a));
    return a.y() - (normal.x() * (x - a.x()) + normal.z() * (z - a.z())) / normal.y();
  }

  public TriangleMesh mesh() {
    MeshBuilder mesh = new MeshBuilder(corners.length);
    for (Vec3 corner : corners) {
      // Drier patches hide the texture's repeats.
      double dry =
          0.5
              + 0.5
                  * Math.sin(0.21 * corner.x() + 2 * Math.sin(0.13 * corner.z()))
                  * Math.sin(0.17 * corner.z() + 1);
      mesh.vertex(vertex(corner, new Vec3(0.7 + 0.3 * dry, 0.85 + 0.15 * dry, 0.8)));
    }
    for (int i = 0; i < (rings - 1) * SECTORS; i++) {
      int ring = i / SECTORS;
      mesh.triangle(number(ring, i), number(ring + 1, i + 1), number(ring + 1, i));
      if (ring > 0) {
        mesh.triangle(number(ring, i), number(ring, i + 1), number(ring + 1, i + 1));
      }
    }
    return mesh.build();
  }

  /** A worn strip just above the ground, along closely spaced points. */
  public TriangleMesh trail(List<Vec3> points, double width) {
    MeshBuilder mesh = new MeshBuilder();
    double[] across = {-0.5, -0.3, 0.3, 0.5};
    for (int i = 0; i < points.size(); i++) {
      Vec3 right =
          points
              .get(Math.min(points.size() - 1, i + 1))
              .minus(points.get(Math.max(0, i - 1)))
              .cross(Vec3.Y)
              .unit();
      for (int lane = 0; lane < across.length; lane++) {
        Vec3 point =
            points
                .get(i)
                .plus(
                    right.times(width * (across[lane] + 0.05 * Math.sin(i * (1.3 + 0.4 * lane)))));
        boolean verge = lane == 0 || lane == 3;
        int here =
            mesh.vertex(
                vertex(
                    new Vec3(
                        point.x(), height(point.x(), point.z()) + (verge ? 0.01 : 0.05), point.z()),
                    verge ? new Vec3(0.35, 0.65, 0.2) : new Vec3(1, 1, 1)));
        if (i > 0 && lane > 0) {
          mesh.quad(here - 5, here - 4, here, here - 1);
        }
      }
    }
    return mesh.build();
  }

  private Vertex vertex(Vec3 point, Vec3 colour) {
    double x = point.x();
    double z = point.z();
    Vec3 normal =
        new Vec3(
                smoothHeight(x - 1, z) - smoothHeight(x + 1, z),
                2,
                smoothHeight(x, z - 1) - smoothHeight(x, z + 1))
            .unit();
    return new Vertex(
        point,
        normal,
        normal.cross(Vec3.Z).unit(),
        new Vec2(x, -z).times(1 / TILE_METRES),
        false,
        new Vertex.Extras(Vec2.ZERO, colour, 1));
  }

  private double smoothHeight(double x, double z) {
    double height = noiseHeight(x, z);
    for (int i = 0; i < slopes.length; i++) {
      Clearing clearing = clearings.get(i);
      // The mesh's last level corners must lie outside the clearing.
      double beyond = clearing.distance(x, z) - clearing.radius() - 1.5 * SECTOR * Math.hypot(x, z);
      double share = Math.max(0, Math.min(1, 1 - beyond / slopes[i]));
      height += share * share * (3 - 2 * share) * (clearing.centre().y() - height);
    }
    return height;
  }

  /** A sum of waves whose directions and lengths never line up. The land rises towards its rim. */
  private double noiseHeight(double x, double z) {
    double sum = 0;
    for (int wave = 0; wave < 7; wave++) {
      double length = 2600 / Math.pow(1.42, wave);
      sum +=
          length
              / 2600
              * Math.sin(
                  2 * Math.PI / length * (x * Math.cos(2.4 * wave) + z * Math.sin(2.4 * wave))
                      + wave * wave);
    }
    return hills * sum * (0.25 + 0.75 * Math.tanh(Math.hypot(x, z) / 1500));
  }

  private static int ring(double radius) {
    return radius < FIRST_RING ? 0 : 1 + (int) (Math.log(radius / FIRST_RING) / Math.log1p(SECTOR));
  }

  private static int number(int ring, int sector) {
    return ring * SECTORS + sector % SECTORS;
  }
}
