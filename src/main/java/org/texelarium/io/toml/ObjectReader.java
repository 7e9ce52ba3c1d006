package org.texelarium.io.toml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.image.ImageFormat;
import org.texelarium.io.model.Model;
import org.texelarium.io.model.ModelImporter;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.procedural.mesh.Shape;
import org.texelarium.procedural.mesh.WallMesh;
import org.texelarium.scene.Light;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.Motion;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;

/** Reads the {@code [[objects]]} of a level. */
final class ObjectReader {
  private static final int MAX_COPIES = 10_000;
  private static final int MOST_OPENINGS = 64;
  private static final MaterialSpec UNPAINTED = MaterialSpec.plain("plain", Rgb.hex(0xbbbbbb));

  private final MaterialLibrary materials;
  private final List<Light> lights = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  ObjectReader(MaterialLibrary materials) {
    this.materials = materials;
  }

  /** The lights of the models read so far, for those whose lights were requested. */
  List<Light> lights() {
    return lights;
  }

  List<SceneObject> read(TomlSection level) {
    return level.sections("objects").stream().flatMap(table -> object(table).stream()).toList();
  }

  /** One object for a shape; one for each part of a model. */
  private List<SceneObject> object(TomlSection table) {
    table.allow(
        "name",
        "shape",
        "size",
        "tile",
        "model",
        "position",
        "rotation",
        "scale",
        "copies",
        "step",
        "material",
        "settings",
        "solid",
        "shadow",
        "lights",
        "openings",
        "orbit",
        "swing",
        "slide",
        "baked",
        "lightmap",
        "important");
    if (table.has("shape") == table.has("model")) {
      throw table.mistake("model", "an object needs either a 'shape' or a 'model'");
    }
    String name = table.required("name", table::text);
    Optional<MaterialSpec> material = material(table, materials);
    Model model =
        table.has("model")
            ? model(table)
            : new Model(
                List.of(new Model.Part(name, shape(table), UNPAINTED, Look.EMPTY)),
                Vec3.ZERO,
                List.of(),
                Map.of(),
                false);
    List<Model.Part> parts = model.parts();
    List<Placement> placements =
        placements(table).stream()
            .map(
                place ->
                    new Placement(place.apply(model.origin()), place.rotation(), place.scale()))
            .toList();
    if (table.flag("lights", false)) {
      placements.forEach(
          place ->
              model
                  .lights()
                  .forEach(light -> lights.add(light.placed(Affine.of(place), place.scale()))));
    }
    List<TriangleMesh> whole = List.copyOf(parts.stream().map(Model.Part::mesh).toList());
    Optional<Motion> motion = MotionReader.read(table);
    SceneObject.Traits traits =
        new SceneObject.Traits(
            motion,
            table.flag("baked", motion.isEmpty()),
            table.number("lightmap", 1e-4, 16).orElse(1.0),
            table.flag("important", false));
    List<SceneObject> objects = new ArrayList<>();
    for (Model.Part part : parts) {
      String partName = parts.size() == 1 ? name : name + "-" + part.name();
      if (partName.isBlank() || !names.add(partName)) {
        throw table.mistake(
            "name", "every object needs a name of its own; '" + partName + "' is empty or taken");
      }
      objects.add(
          new SceneObject(
              partName,
              part.mesh(),
              whole,
              placements,
              material.orElse(part.material()),
              part.settings().then(LookReader.surfaceSettings(table)),
              SceneObject.Role.SUBJECT,
              table.flag("solid", true) && motion.isEmpty(),
              table.flag("shadow", true),
              traits));
    }
    return objects;
  }

  static Optional<MaterialSpec> material(TomlSection table, MaterialLibrary materials) {
    return table
        .text("material")
        .filter(text -> text.matches("(?is).*\\.(" + ImageFormat.EXTENSIONS + ")"))
        .map(
            text ->
                MaterialSpec.of(
                    text.replaceFirst("(?s).*[/\\\\]", ""),
                    table.image("material", MapSlot.COLOUR).orElseThrow()))
        .or(
            () ->
                table.parsed(
                    "material",
                    text -> materials.find(MaterialLibrary.anchored(text, table.file()))));
  }

  static Model model(TomlSection table) {
    for (String key : List.of("size", "tile", "openings")) {
      if (table.has(key)) {
        throw table.mistake(key, "'" + key + "' is for shapes; a model takes 'scale'");
      }
    }
    return table
        .parsed(
            "model",
            path ->
                ModelImporter.read(
                    FileReferences.existing(table.file(), path, table.loadContext()),
                    table.loadContext()))
        .orElseThrow();
  }

  private static TriangleMesh shape(TomlSection table) {
    Shape shape = table.constant("shape", Shape.class).orElseThrow();
    Vec3 size = table.vector("size").orElse(new Vec3(1, 1, 1));
    if (size.x() <= 0
        || (size.y() <= 0 && shape != Shape.PLANE)
        || (size.z() <= 0 && shape != Shape.PANEL && shape != Shape.TRAPEZOID)) {
      throw table.mistake("size", "width, height and depth must be above zero");
    }
    OptionalDouble tile =
        table.number("tile", 1e-4, 1e6).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    if (!table.has("openings")) {
      return shape.mesh(size, tile);
    }
    if (shape != Shape.BOX || table.sections("openings").size() > MOST_OPENINGS) {
      throw table.mistake("openings", "only a box has openings, and at most " + MOST_OPENINGS);
    }
    return WallMesh.pierced(
        size,
        tile.orElse(Math.max(size.x(), size.y())),
        table.sections("openings").stream().map(ObjectReader::opening).toList());
  }

  private static Bounds opening(TomlSection table) {
    table.allow("x", "y", "width", "height");
    Function<String, Double> length =
        key -> table.required(key, unused -> table.number(key, 1e-4, 1e6));
    double x = table.number("x", -1e6, 1e6).orElse(0.0);
    double y = table.number("y", 0, 1e6).orElse(0.0);
    return new Bounds(
        new Vec3(x - length.apply("width") / 2, y, 0),
        new Vec3(x + length.apply("width") / 2, y + length.apply("height"), 0));
  }

  private static List<Placement> placements(TomlSection table) {
    Vec3 rotation = table.vector("rotation").orElse(Vec3.ZERO);
    double scale = table.number("scale", 1e-6, 1e6).orElse(1.0);
    int copies = table.integer("copies", 1, MAX_COPIES).orElse(1);
    Vec3 step = table.has("copies") ? table.required("step", table::vector) : Vec3.ZERO;
    if (table.has("step") && !table.has("copies")) {
      throw table.mistake("step", "'step' needs 'copies'");
    }
    List<Vec3> starts = table.has("position") ? table.vectors("position") : List.of(Vec3.ZERO);
    if ((long) starts.size() * copies > MAX_COPIES) {
      throw table.mistake("copies", "an object can stand in at most " + MAX_COPIES + " places");
    }
    return starts.stream()
        .flatMap(
            start ->
                IntStream.range(0, copies)
                    .mapToObj(copy -> new Placement(start.plus(step.times(copy)), rotation, scale)))
        .toList();
  }
}
