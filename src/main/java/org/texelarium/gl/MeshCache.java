package org.texelarium.gl;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.texelarium.mapping.BilinearQuads;
import org.texelarium.mapping.DisplacementMesh;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.math.Affine;
import org.texelarium.math.Placement;
import org.texelarium.mesh.MikkTSpaceTangents;
import org.texelarium.mesh.ShadowVolumeBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.SceneObject;
import org.texelarium.util.Background;

/** A level's meshes on the GPU. Each form of a mesh is uploaded once, for all objects and panes. */
public final class MeshCache implements AutoCloseable {
  /** The highest tessellation level that OpenGL guarantees. */
  private static final int MOST_PARTS = 64;

  /** The edge length that displacement aims for, as a fraction of the mesh's radius. */
  private static final double FINEST_EDGE = 1.0 / 400;

  private static final int MOST_PATCHES = 4_000;
  private static final int MOST_EXAMINED_TRIANGLES = 20_000;
  private static final int MOST_DIVIDED_TRIANGLES = 100_000;

  /** What a technique needs of a mesh besides its triangles. */
  public enum Form {
    PLAIN,
    TANGENTS,
    QUADS,
    QUADS_AND_TANGENTS,
    DIVIDED,
    PATCHES,
    UNSHARED,
    UNSHARED_AND_TANGENTS;

    /**
     * The matching form in which triangles share no vertices and stay in order, as a lightmap
     * needs.
     */
    public Form unshared() {
      return this == PLAIN ? UNSHARED : this == TANGENTS ? UNSHARED_AND_TANGENTS : this;
    }
  }

  /** {@code spacing} is the least step between vertices that displacement will reach. */
  public record Uploaded(Mesh mesh, double spacing) {}

  private record Key(TriangleMesh mesh, Form form) {}

  private final Map<Key, CompletableFuture<Uploaded>> uploaded = new HashMap<>();
  private final IdentityHashMap<TriangleMesh, ShadowVolumeBuilder> volumeBuilders =
      new IdentityHashMap<>();
  private final IdentityHashMap<TriangleMesh, Boolean> solids = new IdentityHashMap<>();
  private final IdentityHashMap<List<TriangleMesh>, ProjectionBounds> boundsByMesh =
      new IdentityHashMap<>();

  /** Waits if it is still being made. */
  public Uploaded get(SceneObject object, Form form) {
    return Background.await(request(object, form));
  }

  /**
   * Starts making a form in the background, since dividing a mesh or finding its tangents is slow.
   */
  public CompletableFuture<Uploaded> request(SceneObject object, Form form) {
    boolean plainServes = form == Form.TANGENTS && object.mesh().hasTangents();
    return uploaded.computeIfAbsent(
        new Key(object.mesh(), plainServes ? Form.PLAIN : form),
        key -> CompletableFuture.supplyAsync(() -> upload(key), BitmapCache.WORKERS));
  }

  /** One geometry, with no material yet, for each instance of the object. */
  public List<Geometry> geometries(SceneObject object, Form form) {
    Mesh mesh = get(object, form).mesh();
    List<Geometry> geometries =
        object.placements().stream().map(placement -> place(mesh, placement)).toList();
    geometries.forEach(geometry -> geometry.setName(object.name()));
    return geometries;
  }

  public ProjectionBounds projectionBounds(SceneObject object) {
    return boundsByMesh.computeIfAbsent(object.whole(), ProjectionBounds::of);
  }

  public ShadowVolumeBuilder volumeBuilder(TriangleMesh mesh) {
    return volumeBuilders.computeIfAbsent(mesh, ShadowVolumeBuilder::new);
  }

  /** False also for a mesh so large that finding out would delay the first frame. */
  public boolean isKnownSolid(TriangleMesh mesh) {
    if (!solids.containsKey(mesh)) {
      solids.put(
          mesh, mesh.triangleCount() <= MOST_EXAMINED_TRIANGLES && volumeBuilder(mesh).isSolid());
    }
    return solids.getOrDefault(mesh, false);
  }

  public static Geometry place(Mesh mesh, Placement placement) {
    Geometry geometry = new Geometry("placed", mesh);
    JmeConversions.place(geometry, Affine.of(placement));
    return geometry;
  }

  public static void free(Mesh mesh) {
    mesh.getBufferList().forEach(VertexBuffer::dispose);
    IntStream.range(0, mesh.getNumLodLevels()).forEach(level -> mesh.getLodLevel(level).dispose());
  }

  @Override
  public void close() {
    uploaded.values().stream()
        .filter(each -> each.isDone() && !each.isCompletedExceptionally())
        .forEach(each -> free(each.join().mesh()));
  }

  private static Uploaded upload(Key key) {
    TriangleMesh triangles = key.mesh();
    double finest = FINEST_EDGE * triangles.bounds().radius();
    return switch (key.form()) {
      case PLAIN -> new Uploaded(JmeConversions.mesh(triangles), 0);
      case TANGENTS -> new Uploaded(JmeConversions.mesh(MikkTSpaceTangents.add(triangles)), 0);
      case UNSHARED -> new Uploaded(JmeConversions.mesh(triangles.unshared()), 0);
      case UNSHARED_AND_TANGENTS ->
          new Uploaded(
              JmeConversions.mesh(
                  (triangles.hasTangents() ? triangles : MikkTSpaceTangents.add(triangles))
                      .unshared()),
              0);
      case QUADS, QUADS_AND_TANGENTS -> {
        Mesh mesh =
            JmeConversions.mesh(
                (key.form() == Form.QUADS || triangles.hasTangents()
                        ? triangles
                        : MikkTSpaceTangents.add(triangles))
                    .unshared());
        attach(
            mesh,
            BilinearQuads.describe(triangles),
            List.of(
                VertexBuffer.Type.TexCoord2,
                VertexBuffer.Type.TexCoord3,
                VertexBuffer.Type.TexCoord4),
            4,
            4,
            4);
        yield new Uploaded(mesh, 0);
      }
      case DIVIDED ->
          displaceable(DisplacementMesh.of(triangles, finest, MOST_DIVIDED_TRIANGLES), 1);
      case PATCHES -> {
        Uploaded patches =
            displaceable(
                DisplacementMesh.of(triangles, finest * MOST_PARTS, MOST_PATCHES), MOST_PARTS);
        patches.mesh().setMode(Mesh.Mode.Patch);
        patches.mesh().setPatchVertexCount(3);
        yield patches;
      }
    };
  }

  private static Uploaded displaceable(DisplacementMesh divided, int furtherParts) {
    Mesh mesh = JmeConversions.mesh(divided.mesh());
    attach(
        mesh,
        divided.seams(),
        List.of(
            VertexBuffer.Type.TexCoord5, VertexBuffer.Type.TexCoord6, VertexBuffer.Type.TexCoord7),
        3,
        2,
        4);
    return new Uploaded(mesh, divided.spacing() / furtherParts);
  }

  /** Splits interleaved floats into attributes of the given sizes. */
  private static void attach(
      Mesh mesh, float[] interleaved, List<VertexBuffer.Type> attributes, int... sizes) {
    int stride = IntStream.of(sizes).sum();
    for (int attribute = 0, offset = 0; attribute < sizes.length; offset += sizes[attribute++]) {
      FloatBuffer values =
          BufferUtils.createFloatBuffer(interleaved.length / stride * sizes[attribute]);
      for (int at = offset; at < interleaved.length; at += stride) {
        values.put(interleaved, at, sizes[attribute]);
      }
      mesh.setBuffer(attributes.get(attribute), sizes[attribute], values.flip());
    }
  }
}
