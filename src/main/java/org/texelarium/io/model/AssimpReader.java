package org.texelarium.io.model;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.StructBuffer;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.settings.Settings;
import org.texelarium.util.UserError;

/**
 * Reads triangles through Assimp. It is given only bytes, so it opens no file of its own accord.
 */
final class AssimpReader {
  private static final int STEPS =
      Assimp.aiProcess_Triangulate | Assimp.aiProcess_ValidateDataStructure;

  private final AIScene scene;
  private final ModelBuilder modelBuilder;
  private final BiFunction<AIScene, AIMaterial, ImportedMaterial> materials;
  private final Map<Integer, ImportedMaterial> importedMaterials = new HashMap<>();
  private final Map<Integer, ConvertedMesh> meshes = new HashMap<>();

  private AssimpReader(
      AIScene scene,
      ModelBuilder modelBuilder,
      BiFunction<AIScene, AIMaterial, ImportedMaterial> materials) {
    this.scene = scene;
    this.modelBuilder = modelBuilder;
    this.materials = materials;
  }

  /**
   * {@code offset} is added to every point. Synchronised because Assimp keeps its last error in a
   * global.
   */
  static synchronized void read(
      byte[] file,
      Vec3 offset,
      ModelBuilder modelBuilder,
      BiFunction<AIScene, AIMaterial, ImportedMaterial> materials) {
    String extension =
        UserFiles.name(modelBuilder.file()).replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    ByteBuffer bytes = MemoryUtil.memAlloc(file.length).put(file).flip();
    AIScene scene;
    try {
      scene = Assimp.aiImportFileFromMemory(bytes, STEPS, extension);
    } finally {
      MemoryUtil.memFree(bytes);
    }
    if (scene == null) {
      String cause =
          String.valueOf(Assimp.aiGetErrorString())
              .strip()
              .replaceAll("\\s+", " ")
              .replaceAll("\\${3}___magic___\\${3}\\S*", "it");
      throw new UserError(
          cause.matches("(?i).*(contains no faces|mNumMeshes is 0|no meshes|too small).*")
              ? "the model has no surface that can be drawn"
              : "the model is damaged or cut short (" + cause + ")");
    }
    try {
      new AssimpReader(scene, modelBuilder, materials)
          .visit(Objects.requireNonNull(scene.mRootNode()), Affine.moving(offset), 1);
    } finally {
      Assimp.aiReleaseImport(scene);
    }
  }

  private void visit(AINode node, Affine modelFromParent, int depth) {
    FileLimits.check(depth, FileLimits.NESTING, "nodes inside each other");
    AIMatrix4x4 m = node.mTransformation();
    Affine modelFromNode =
        modelFromParent.times(
            new Affine(
                new Vec3(m.a1(), m.b1(), m.c1()),
                new Vec3(m.a2(), m.b2(), m.c2()),
                new Vec3(m.a3(), m.b3(), m.c3()),
                new Vec3(m.a4(), m.b4(), m.c4())));
    String name = node.mName().dataString().replaceFirst("^(defaultobject|\\${3}.*|<.*>)$", "");
    for (int i = 0; i < node.mNumMeshes(); i++) {
      ConvertedMesh mesh =
          meshes.computeIfAbsent(Objects.requireNonNull(node.mMeshes()).get(i), this::convert);
      modelBuilder.add(name, mesh.mesh(), modelFromNode, mesh.material(), mesh.mapped());
    }
    for (int i = 0; i < node.mNumChildren(); i++) {
      visit(
          AINode.create(Objects.requireNonNull(node.mChildren()).get(i)), modelFromNode, depth + 1);
    }
  }

  private ConvertedMesh convert(int index) {
    AIMesh mesh = AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(index));
    FileLimits.check(mesh.mNumFaces(), FileLimits.TRIANGLES, "triangles");
    modelBuilder
        .loadContext()
        .busyWith("Converting mesh " + (index + 1) + " of " + scene.mNumMeshes());
    ImportedMaterial imported =
        importedMaterials.computeIfAbsent(
            mesh.mMaterialIndex(),
            material ->
                materials.apply(
                    scene,
                    AIMaterial.create(Objects.requireNonNull(scene.mMaterials()).get(material))));
    VertexAttribute positions = column(mesh.mVertices(), 3);
    VertexAttribute normals = column(mesh.mNormals(), 3);
    VertexAttribute tangents = column(mesh.mTangents(), 3);
    VertexAttribute bitangents = column(mesh.mBitangents(), 3);
    VertexAttribute uvs = column(mesh.mTextureCoords(0), 3);
    VertexAttribute secondUvs = column(mesh.mTextureCoords(1), 3);
    VertexAttribute colours = column(mesh.mColors(0), 4);
    MeshBuilder builder = new MeshBuilder(mesh.mNumVertices());
    for (int i = 0; i < mesh.mNumVertices(); i++) {
      Vec3 normal = normals.direction(i);
      Vec3 tangent = tangents.direction(i);
      builder.vertex(
          new Vertex(
              positions.point(i),
              normal,
              tangent,
              imported.matrix().apply(uvs.pair(i)),
              normal.cross(tangent).dot(bitangents.direction(i)) < 0,
              new Vertex.Extras(secondUvs.pair(i), colours.srgbColour(i), 1)));
    }
    for (AIFace face : mesh.mFaces()) {
      if (face.mNumIndices() == 3) {
        IntBuffer corners = face.mIndices();
        builder.triangle(corners.get(0), corners.get(1), corners.get(2));
      }
    }
    TriangleMesh triangles =
        ModelBuilder.repaired(builder.build().welded(), ModelBuilder.CREASE_DEGREES);
    MaterialSpec material = imported.materialOn(triangles);
    // With vertex colours, the material's colour is only Assimp's default grey.
    return new ConvertedMesh(
        triangles,
        material.settings().has(Settings.MAPS_VERTEX) ? material.withColour(Rgb.WHITE) : material,
        uvs.count() > 0);
  }

  private static VertexAttribute column(@Nullable StructBuffer<?, ?> values, int size) {
    return values == null
        ? VertexAttribute.ABSENT
        : new VertexAttribute(
            MemoryUtil.memFloatBuffer(values.address(), size * values.remaining()), size);
  }
}
