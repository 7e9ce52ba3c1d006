package org.texelarium.io.model;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Camera;
import de.javagl.jgltf.impl.v2.CameraOrthographic;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileLimits;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/** Walks the scene of a glTF or GLB file. */
final class GltfReader {
  private static final Map<String, String> COMPRESSIONS =
      Map.of(
          "KHR_draco_mesh_compression",
          "Draco",
          "EXT_meshopt_compression",
          "meshopt",
          "KHR_meshopt_compression",
          "meshopt",
          "KHR_texture_basisu",
          "KTX2");

  private static final String LIGHTS = "KHR_lights_punctual";

  /** The extensions that are supported, and those that do not affect the picture. */
  private static final Pattern UNDERSTOOD =
      Pattern.compile(
          LIGHTS
              + "|KHR_mesh_quantization|KHR_texture_transform|KHR_materials_(unlit|emissive_strength|pbrSpecularGlossiness|variants)|EXT_texture_webp|MSFT_texture_dds|KHR_xmp.*");

  private final GltfFile file;
  private final ModelBuilder modelBuilder;
  private final Map<Integer, Affine> placings = new LinkedHashMap<>();

  private GltfReader(GltfFile file, ModelBuilder modelBuilder) {
    this.file = file;
    this.modelBuilder = modelBuilder;
  }

  static void read(byte[] bytes, ModelBuilder modelBuilder) {
    try {
      new GltfReader(GltfFile.parse(bytes, modelBuilder), modelBuilder).readScene();
    } catch (UserError | MachineError explained) {
      throw explained;
    } catch (RuntimeException invalid) {
      // JglTF has null for whatever a file leaves out, required or not.
      String cause =
          invalid instanceof NullPointerException
              ? "a required property is missing"
              : Failures.message(invalid).lines().findFirst().orElse("");
      throw new UserError("the model is damaged (" + cause + ")", invalid);
    }
  }

  private void readScene() {
    checkExtensions();
    GlTF json = file.json();
    FileLimits.check(GltfFile.all(json.getNodes()).size(), FileLimits.NODES, "nodes");
    roots().forEach(root -> place(root, Affine.IDENTITY, 1));
    GltfMeshes meshes = new GltfMeshes(file, modelBuilder, placings);
    List<Integer> shown =
        placings.keySet().stream()
            .filter(index -> json.getNodes().get(index).getMesh() != null)
            .toList();
    FileLimits.check(
        shown.stream().mapToLong(meshes::triangleCount).sum(), FileLimits.TRIANGLES, "triangles");
    for (int done = 0; done < shown.size(); done++) {
      modelBuilder.loadContext().busyWith("Converting mesh " + (done + 1) + " of " + shown.size());
      meshes.add(shown.get(done));
    }
    placings.forEach((index, placing) -> addFittings(json.getNodes().get(index), placing));
  }

  private void checkExtensions() {
    for (String required : GltfFile.all(file.json().getExtensionsRequired())) {
      if (COMPRESSIONS.containsKey(required)) {
        throw new UserError(
            COMPRESSIONS.get(required)
                + " compression ("
                + required
                + ") is not supported; export the model without it");
      }
    }
    List<String> ignored =
        GltfFile.all(file.json().getExtensionsUsed()).stream()
            .filter(name -> !COMPRESSIONS.containsKey(name) && !UNDERSTOOD.matcher(name).matches())
            .toList();
    if (!ignored.isEmpty()) {
      modelBuilder.warn("it is drawn without " + String.join(", ", ignored));
    }
  }

  /** Of the default scene; in a file without scenes, every node that is no one's child. */
  private List<Integer> roots() {
    GlTF json = file.json();
    if (json.getScenes() != null) {
      return GltfFile.all(
          GltfFile.item(json.getScenes(), Objects.requireNonNullElse(json.getScene(), 0), "scene")
              .getNodes());
    }
    Set<Integer> children =
        GltfFile.all(json.getNodes()).stream()
            .flatMap(node -> GltfFile.all(node.getChildren()).stream())
            .collect(Collectors.toSet());
    return IntStream.range(0, GltfFile.all(json.getNodes()).size())
        .boxed()
        .filter(index -> !children.contains(index))
        .toList();
  }

  private void place(int index, Affine modelFromParent, int depth) {
    FileLimits.check(depth, FileLimits.NESTING, "nodes inside each other");
    Node node = GltfFile.item(file.json().getNodes(), index, "node");
    Affine placing = modelFromParent.times(parentFromNode(node));
    if (placings.put(index, placing) != null) {
      throw new UserError(
          "the model is damaged (node " + index + " is inside itself, or has two parents)");
    }
    GltfFile.all(node.getChildren()).forEach(child -> place(child, placing, depth + 1));
  }

  private static Affine parentFromNode(Node node) {
    if (node.getMatrix() != null) {
      return VertexAttribute.of(node.getMatrix()).matrix(0);
    }
    VertexAttribute quaternion = VertexAttribute.of(node.getRotation());
    Vec3 axis = quaternion.triple(0, 0);
    return Affine.moving(VertexAttribute.of(node.getTranslation()).triple(0, 0))
        .times(Affine.turning(axis, 2 * Math.atan2(axis.length(), quaternion.get(0, 3, 1))))
        .times(Affine.scaling(VertexAttribute.of(node.getScale()).triple(0, 1)));
  }

  private void addFittings(Node node, Affine placing) {
    if (node.getCamera() != null) {
      Camera camera = GltfFile.item(file.json().getCameras(), node.getCamera(), "camera");
      String name =
          Stream.of(node.getName(), camera.getName())
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("camera");
      CameraOrthographic parallel = camera.getOrthographic();
      if (parallel == null) {
        modelBuilder.addCamera(
            name, placing, Math.toDegrees(camera.getPerspective().getYfov()), Optional.empty());
      } else if (parallel.getYmag() != 0) {
        // No width: it follows the frame's shape, as a perspective camera's does.
        modelBuilder.addCamera(
            name,
            placing,
            View.DEFAULT_FOV,
            Optional.of(new Vec2(0, 2 * Math.abs(parallel.getYmag()))));
      }
    }
    JsonNode reference = GltfFile.extension(node, LIGHTS);
    if (reference.has("light") && placing.z().length() > 0) {
      List<JsonNode> lights =
          GltfFile.extension(file.json(), LIGHTS).path("lights").valueStream().toList();
      modelBuilder.add(
          light(
                  GltfFile.item(
                      lights, GltfFile.property(reference, "light", Integer.class), "light"))
              .placed(placing, 1));
    }
  }

  private static Light light(JsonNode json) {
    Rgb strength =
        GltfFile.numbers(json, "color")
            .colour(1)
            .times(Math.max(0, GltfFile.number(json, "intensity", 1)));
    Vec3 forward = Vec3.Z.times(-1);
    String type = json.get("type").asText();
    if (type.equals("directional")) {
      return new Light.Sun(forward, strength);
    }
    JsonNode spot = json.path("spot");
    double outer =
        Math.max(
            3, Math.min(89, Math.toDegrees(GltfFile.number(spot, "outerConeAngle", Math.PI / 4))));
    double inner =
        Math.max(0, Math.min(outer, Math.toDegrees(GltfFile.number(spot, "innerConeAngle", 0))));
    return new Light.Lamp(
        Vec3.ZERO,
        strength,
        type.equals("spot") ? Optional.of(new Light.Cone(forward, inner, outer)) : Optional.empty(),
        Optional.empty(),
        0);
  }
}
