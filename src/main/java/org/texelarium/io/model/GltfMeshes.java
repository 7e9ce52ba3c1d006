package org.texelarium.io.model;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Skin;
import de.javagl.jgltf.model.GltfConstants;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.io.file.FileLimits;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.util.UserError;

/** The meshes of a glTF file's nodes, each read once however many nodes show it. */
final class GltfMeshes {

  private final GltfFile file;
  private final ModelBuilder modelBuilder;
  private final Map<Integer, Affine> placings;
  private final GltfMaterials materials;
  private final IdentityHashMap<MeshPrimitive, ConvertedMesh> rigid = new IdentityHashMap<>();

  /** {@code placings} has the model's transform from each node of the scene. */
  GltfMeshes(GltfFile file, ModelBuilder modelBuilder, Map<Integer, Affine> placings) {
    this.file = file;
    this.modelBuilder = modelBuilder;
    this.placings = placings;
    this.materials = new GltfMaterials(file, modelBuilder);
  }

  /** Counted from the JSON alone, without reading any buffers. */
  long triangleCount(int node) {
    return surfaces(node).stream()
        .mapToLong(
            primitive -> {
              int corners =
                  file.accessor(
                          primitive.getIndices() == null
                              ? primitive.getAttributes().get("POSITION")
                              : primitive.getIndices())
                      .getCount();
              return mode(primitive) == GltfConstants.GL_TRIANGLES ? corners / 3 : corners;
            })
        .sum();
  }

  void add(int index) {
    Node node = file.json().getNodes().get(index);
    String name = Objects.requireNonNullElse(node.getName(), "");
    for (MeshPrimitive primitive : surfaces(index)) {
      // A skinned mesh stands where its joints put it, whatever its own node says.
      boolean skinned = node.getSkin() != null && primitive.getAttributes().containsKey("JOINTS_0");
      ConvertedMesh converted =
          skinned
              ? convert(primitive, joints(node.getSkin()))
              : rigid.computeIfAbsent(primitive, unused -> convert(primitive, List.of()));
      modelBuilder.add(
          name,
          converted.mesh(),
          skinned ? Affine.IDENTITY : Objects.requireNonNull(placings.get(index)),
          converted.material(),
          converted.mapped());
    }
  }

  /** Its primitives, without those of points and lines. */
  private List<MeshPrimitive> surfaces(int node) {
    return GltfFile.all(
            GltfFile.item(
                    file.json().getMeshes(), file.json().getNodes().get(node).getMesh(), "mesh")
                .getPrimitives())
        .stream()
        .filter(
            primitive ->
                mode(primitive) >= GltfConstants.GL_TRIANGLES
                    && primitive.getAttributes().containsKey("POSITION"))
        .toList();
  }

  private static int mode(MeshPrimitive primitive) {
    return Objects.requireNonNullElse(primitive.getMode(), GltfConstants.GL_TRIANGLES);
  }

  private List<Affine> joints(int index) {
    Skin skin = GltfFile.item(file.json().getSkins(), index, "skin");
    VertexAttribute bindings = file.column(skin.getInverseBindMatrices());
    return IntStream.range(0, skin.getJoints().size())
        .mapToObj(
            i ->
                placings
                    .getOrDefault(skin.getJoints().get(i), Affine.IDENTITY)
                    .times(bindings.matrix(i)))
        .toList();
  }

  private ConvertedMesh convert(MeshPrimitive primitive, List<Affine> joints) {
    Function<String, VertexAttribute> attribute =
        name -> file.column(primitive.getAttributes().get(name));
    if (GltfFile.extension(primitive, "KHR_draco_mesh_compression").size() > 0
        && file.accessor(primitive.getAttributes().get("POSITION")).getBufferView() == null) {
      throw new UserError("Draco compression is not supported; export the model without it");
    }
    ImportedMaterial imported = materials.get(primitive.getMaterial());
    FileLimits.check(
        file.accessor(primitive.getAttributes().get("POSITION")).getCount(),
        3 * FileLimits.TRIANGLES,
        "vertices");
    VertexAttribute positions = attribute.apply("POSITION");
    VertexAttribute normals = attribute.apply("NORMAL");
    VertexAttribute tangents =
        normals.count() > 0 ? attribute.apply("TANGENT") : VertexAttribute.ABSENT;
    VertexAttribute uvs = attribute.apply("TEXCOORD_" + imported.firstSet());
    VertexAttribute secondUvs = attribute.apply("TEXCOORD_" + imported.secondSet());
    VertexAttribute colours = attribute.apply("COLOR_0");
    VertexAttribute bones = joints.isEmpty() ? VertexAttribute.ABSENT : attribute.apply("JOINTS_0");
    VertexAttribute weights =
        joints.isEmpty() ? VertexAttribute.ABSENT : attribute.apply("WEIGHTS_0");
    UvMatrix ownFromFile = imported.matrix().times(UvMatrix.FLIP);
    MeshBuilder builder = new MeshBuilder(positions.count());
    for (int i = 0; i < positions.count(); i++) {
      Vertex vertex =
          new Vertex(
              positions.point(i),
              normals.direction(i),
              tangents.direction(i),
              ownFromFile.apply(uvs.pair(i)),
              tangents.get(i, 3, 1) < 0,
              new Vertex.Extras(
                  UvMatrix.FLIP.apply(secondUvs.pair(i)),
                  colours.triple(i, 1),
                  colours.get(i, 3, 1)));
      builder.vertex(joints.isEmpty() ? vertex : posed(vertex, joints, bones, weights, i));
    }
    addTriangles(primitive, positions.count(), builder);
    // Without normals, glTF asks for flat shading.
    TriangleMesh mesh = ModelBuilder.repaired(builder.build(), 0);
    return new ConvertedMesh(mesh, imported.materialOn(mesh), uvs.count() > 0);
  }

  private static Vertex posed(
      Vertex vertex,
      List<Affine> joints,
      VertexAttribute bones,
      VertexAttribute weights,
      int index) {
    Vec3 position = Vec3.ZERO;
    Vec3 normal = Vec3.ZERO;
    Vec3 tangent = Vec3.ZERO;
    for (int i = 0; i < 4; i++) {
      double weight = weights.get(index, i, 0);
      Affine joint =
          weight == 0
              ? Affine.IDENTITY
              : GltfFile.item(joints, (int) bones.get(index, i, 0), "joint");
      position = position.plus(joint.point(vertex.position()).times(weight));
      normal = normal.plus(joint.direction(vertex.normal()).times(weight));
      tangent = tangent.plus(joint.direction(vertex.tangent()).times(weight));
    }
    return vertex
        .withPosition(position)
        .withNormal(normal.unit())
        .withTangent(tangent.unit(), vertex.mirrored());
  }

  private void addTriangles(MeshPrimitive primitive, int vertices, MeshBuilder builder) {
    int[] corners =
        primitive.getIndices() == null
            ? IntStream.range(0, vertices).toArray()
            : file.indices(primitive.getIndices());
    if (IntStream.of(corners).anyMatch(corner -> corner < 0 || corner >= vertices)) {
      throw new UserError(
          "the model is damaged (a triangle refers to a vertex that it does not have)");
    }
    int mode = mode(primitive);
    for (int i = 0; i + 2 < corners.length; i += mode == GltfConstants.GL_TRIANGLES ? 3 : 1) {
      int odd = mode == GltfConstants.GL_TRIANGLE_STRIP ? i % 2 : 0;
      builder.triangle(
          corners[mode == GltfConstants.GL_TRIANGLE_FAN ? 0 : i],
          corners[i + 1 + odd],
          corners[i + 2 - odd]);
    }
  }
}
