package org.texelarium.io.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.Normals;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Light;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.util.UserError;

/** Gathers what a reader finds, and makes a {@link Model} of it that is safe to draw. */
final class ModelBuilder {
  /** Where a file has no normals, faces that meet at a gentler angle are shaded as one surface. */
  static final double CREASE_DEGREES = 50;

  /** More parts than this are joined by material, since each costs a draw call and a material. */
  private static final int MOST_PARTS = 256;

  /** A model further from the origin than so many of its radii is moved to it. */
  private static final double FAR_RADII = 100;

  /** Lengths between these can be raised to the fourth power in single precision. */
  private static final double SMALLEST = 1e-9;

  private static final double LARGEST = 1e9;
  private static final Look WITHOUT_UVS = Look.parse("uv.source=box");

  private record Piece(
      String name, TriangleMesh mesh, Affine placing, MaterialSpec material, boolean mapped) {}

  private record Camera(String name, Affine placing, double fov, Optional<Vec2> orthographic) {}

  private final Path file;
  private final LoadContext loadContext;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Light> lights = new ArrayList<>();
  private final List<Camera> cameras = new ArrayList<>();
  private long triangles;
  private boolean startsAtFirstView;

  ModelBuilder(Path file, LoadContext loadContext) {
    this.file = file;
    this.loadContext = loadContext;
  }

  Path file() {
    return file;
  }

  LoadContext loadContext() {
    return loadContext;
  }

  void warn(String message) {
    loadContext.warn(UserFiles.describe(file) + ": " + message);
  }

  /** Drops triangles with no area or with non-finite positions, and fills in missing normals. */
  static TriangleMesh repaired(TriangleMesh mesh, double creaseDegrees) {
    TriangleMesh sound =
        mesh.only(
            triangle -> {
              double area = mesh.areaNormal(triangle).length();
              return area > 0 && Double.isFinite(area);
            });
    return Normals.complete(sound, creaseDegrees);
  }

  /**
   * {@code mesh} has been {@link #repaired}; {@code mapped} is whether it has texture coordinates.
   */
  void add(
      String name, TriangleMesh mesh, Affine modelFromMesh, MaterialSpec material, boolean mapped) {
    triangles += mesh.triangleCount();
    FileLimits.check(triangles, FileLimits.TRIANGLES, "triangles");
    Affine areas = modelFromMesh.forNormals();
    // Scaling to nothing is how models hide a part.
    if (mesh.triangleCount() > 0
        && areas.x().length() + areas.y().length() + areas.z().length() > 0) {
      pieces.add(new Piece(name, mesh, modelFromMesh, material, mapped));
    }
  }

  void add(Light light) {
    lights.add(light);
  }

  /** A camera that looks along its own −Z. */
  void addCamera(String name, Affine modelFromCamera, double fov, Optional<Vec2> flat) {
    double length = modelFromCamera.z().length() + modelFromCamera.origin().length();
    if (modelFromCamera.z().length() > 0 && length < LARGEST && fov > 0) {
      cameras.add(
          new Camera(
              name, modelFromCamera, Math.max(View.MIN_FOV, Math.min(View.MAX_FOV, fov)), flat));
    }
  }

  void startAtFirstView() {
    startsAtFirstView = true;
  }

  Model finish() {
    if (pieces.isEmpty()) {
      throw new UserError("the model has no surface that can be drawn");
    }
    loadContext.busyWith("Placing the meshes of " + UserFiles.name(file));
    Bounds bounds =
        pieces.stream()
            .map(piece -> piece.mesh().bounds().map(piece.placing()::point))
            .reduce(Bounds.EMPTY, Bounds::union);
    if (!(bounds.radius() > SMALLEST && bounds.radius() < LARGEST)) {
      throw new UserError(
          "the model is " + (float) (2 * bounds.radius()) + " units across, which cannot be drawn");
    }
    Vec3 origin =
        bounds.centre().length() > FAR_RADII * bounds.radius() ? bounds.centre() : Vec3.ZERO;
    Affine centring = Affine.moving(origin.times(-1));
    if (pieces.stream().anyMatch(piece -> !piece.mapped())) {
      warnOfMissingUvs();
    }
    Function<String, String> partNames = new UniqueNames(Set.of(Model.STAGE_NAME))::take;
    List<Model.Part> parts =
        groups().stream().map(group -> join(group, centring, partNames)).toList();
    UniqueNames viewNames = new UniqueNames(Set.of("start", "walk"));
    Map<String, View> views = new LinkedHashMap<>();
    for (Camera camera : cameras) {
      Affine placing = centring.times(camera.placing());
      double distance =
          Math.max(bounds.radius(), bounds.centre().minus(camera.placing().origin()).length());
      views.put(
          viewNames.take(camera.name()),
          View.of(placing, distance, camera.fov(), camera.orthographic()));
    }
    return new Model(
        parts,
        origin,
        lights.stream().map(light -> light.placed(centring, 1)).toList(),
        views,
        startsAtFirstView);
  }

  private void warnOfMissingUvs() {
    // Many glTF files omit the UVs of untextured parts, which is not an error.
    if (pieces.stream().anyMatch(piece -> !piece.mapped() && !piece.material().maps().isEmpty())
        || (UserFiles.hasExtension(file, "obj") && pieces.stream().noneMatch(Piece::mapped))) {
      warn("a mesh has no texture coordinates, so it gets a box projection (" + WITHOUT_UVS + ")");
    }
  }

  private Collection<List<Piece>> groups() {
    return pieces.size() <= MOST_PARTS
        ? pieces.stream().map(List::of).toList()
        : pieces.stream()
            .collect(
                Collectors.groupingBy(
                    piece -> List.of(piece.material(), piece.mapped()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
  }

  private Model.Part join(List<Piece> group, Affine centring, Function<String, String> names) {
    Piece first = group.get(0);
    MeshBuilder mesh =
        new MeshBuilder(group.stream().mapToInt(piece -> piece.mesh().vertexCount()).sum());
    group.forEach(piece -> mesh.add(piece.mesh(), centring.times(piece.placing())));
    return new Model.Part(
        names.apply(group.size() == 1 ? first.name() : first.material().name()),
        mesh.build(),
        first.material(),
        first.mapped() ? Look.EMPTY : WITHOUT_UVS);
  }
}
