package org.texelarium.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texelarium.math.Affine;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.util.UserError;

/** Every triangle of some objects in world space, numbered by object and then by instance. */
public final class WorldTriangles {
  private static final int MOST = 5_000_000;

  /** One instance of an object; {@code first} is the index of its first triangle. */
  public record Placed(int object, TriangleMesh mesh, int first) {}

  private final List<Placed> placed = new ArrayList<>();
  private final float[] corners;
  private final float[] normals;
  private final int[] owners;
  private @Nullable Bvh tree;

  /** {@code motions} gives each object's transform from its rest position. */
  public WorldTriangles(List<SceneObject> objects, Function<SceneObject, Affine> motions) {
    long count = checkedCount(objects);
    corners = new float[9 * (int) count];
    normals = new float[corners.length];
    owners = new int[(int) count];
    for (int index = 0, first = 0; index < objects.size(); index++) {
      SceneObject object = objects.get(index);
      for (Placement placement : object.placements()) {
        add(
            new Placed(index, object.mesh(), first),
            motions.apply(object).times(Affine.of(placement)));
        first += object.mesh().triangleCount();
      }
    }
  }

  /**
   * Throws a {@link UserError} if a look needs ray tracing and the level has too many triangles for
   * it.
   */
  public static void check(Level level, Look look) {
    if (level.isBaked(look) || level.isTraced(look)) {
      checkedCount(level.objectsIn(look));
    }
  }

  private static long checkedCount(List<SceneObject> objects) {
    long count =
        objects.stream()
            .mapToLong(object -> (long) object.mesh().triangleCount() * object.placements().size())
            .sum();
    if (count > MOST) {
      throw new UserError(
          String.format(
              Locale.ROOT,
              "the scene has %,d triangles; lightmaps and references take at most %,d",
              count,
              MOST));
    }
    return count;
  }

  private void add(Placed place, Affine worldFromObject) {
    TriangleMesh mesh = place.mesh();
    TriangleMesh moved = new MeshBuilder(mesh.vertexCount()).add(mesh, worldFromObject).build();
    float[] positions = moved.positions();
    float[] directions = moved.normals();
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      int from = 3 * mesh.index(corner / 3, corner % 3);
      System.arraycopy(positions, from, corners, 9 * place.first() + 3 * corner, 3);
      System.arraycopy(directions, from, normals, 9 * place.first() + 3 * corner, 3);
    }
    Arrays.fill(owners, place.first(), place.first() + mesh.triangleCount(), placed.size());
    placed.add(place);
  }

  public int count() {
    return owners.length;
  }

  public List<Placed> placed() {
    return placed;
  }

  public Placed owner(int triangle) {
    return placed.get(owners[triangle]);
  }

  /** Nine floats for each triangle; not a copy. */
  public float[] corners() {
    return corners;
  }

  /** The vertex normals, likewise. */
  public float[] normals() {
    return normals;
  }

  public Vec3 corner(int triangle, int corner) {
    return vector(corners, 9 * triangle + 3 * corner);
  }

  public Vec3 normal(int triangle, int corner) {
    return vector(normals, 9 * triangle + 3 * corner);
  }

  /** The front face's normal, with a length of twice the triangle's area. */
  public Vec3 areaNormal(int triangle) {
    return corner(triangle, 1)
        .minus(corner(triangle, 0))
        .cross(corner(triangle, 2).minus(corner(triangle, 0)));
  }

  /** Built on first use: finding a lightmap in the cache needs none. */
  synchronized Bvh tree() {
    if (tree == null) {
      tree = new Bvh(corners);
    }
    return tree;
  }

  private static Vec3 vector(float[] values, int at) {
    return new Vec3(values[at], values[at + 1], values[at + 2]);
  }
}
