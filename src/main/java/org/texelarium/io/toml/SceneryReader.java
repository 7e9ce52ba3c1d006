package org.texelarium.io.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.io.image.GeneratedImages;
import org.texelarium.io.model.Model;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.procedural.mesh.Terrain;
import org.texelarium.procedural.mesh.TreeGenerator;
import org.texelarium.procedural.mesh.TreeSpecies;
import org.texelarium.procedural.texture.TextureRecipe;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.util.UserError;

/** Reads a level's plants, forest, specimens and crowds. */
final class SceneryReader {
  private static final double TRAIL_METRES = 2.6;
  private static final int MOST_WALKERS = 100_000;

  private final TomlSection file;
  private final MaterialLibrary materials;
  private final Map<String, Scenery.Plant> plants = new LinkedHashMap<>();
  private final List<SceneObject> objects = new ArrayList<>();

  SceneryReader(TomlSection file, MaterialLibrary materials) {
    this.file = file;
    this.materials = materials;
  }

  /** The forest's ground and trail, once it has been read. */
  List<SceneObject> objects() {
    return objects;
  }

  Scenery read() {
    file.section("plants")
        .ifPresent(
            all ->
                all.keys()
                    .forEach(
                        name -> plants.put(name, plant(name, all.section(name).orElseThrow()))));
    Optional<Scenery.Forest> forest = file.section("forest").map(this::forest);
    List<Scenery.Specimen> specimens =
        file.sections("specimens").stream().flatMap(this::specimens).toList();
    if (plants.size() > Scenery.MOST_PLANTS) {
      throw file.mistake("plants", "a level can have at most " + Scenery.MOST_PLANTS + " plants");
    }
    return new Scenery(
        List.copyOf(plants.values()),
        forest,
        specimens,
        file.sections("crowds").stream().map(SceneryReader::crowd).toList(),
        ParticleReader.emitters(file),
        ParticleReader.blasts(file));
  }

  private Scenery.Plant plant(String name, TomlSection table) {
    table.allow("tree", "seed", "leaves", "model", "height");
    if (table.has("tree") == table.has("model")) {
      throw table.mistake("model", "a plant needs either a 'tree' or a 'model'");
    }
    List<Model.Part> parts =
        table.has("tree")
            ? tree(
                table.constant("tree", TreeSpecies.class).orElseThrow(),
                table.integer("seed", 0, 1_000_000).orElse(0),
                table.colour("leaves"))
            : ObjectReader.model(table).parts();
    Bounds bounds =
        parts.stream().map(part -> part.mesh().bounds()).reduce(Bounds.EMPTY, Bounds::union);
    Vec3 foot =
        table.has("tree")
            ? Vec3.ZERO
            : new Vec3(bounds.centre().x(), bounds.min().y(), bounds.centre().z());
    double tall = bounds.max().y() - foot.y();
    if (!(tall > 1e-4 * bounds.radius())) {
      throw table.mistake("model", "this model is flat, and has no side to be seen from");
    }
    double scale = table.number("height", 0.01, 1000).orElse(tall) / tall;
    return plant(name, parts, point -> point.minus(foot).times(scale), table.has("tree"));
  }

  private static Scenery.Plant plant(
      String name, List<Model.Part> parts, UnaryOperator<Vec3> placing, boolean leafy) {
    return new Scenery.Plant(
        name,
        parts.stream()
            .map(
                part ->
                    new Scenery.Part(
                        part.mesh()
                            .map(vertex -> vertex.withPosition(placing.apply(vertex.position()))),
                        new Appearance(
                            part.material(),
                            part.material().settings().then(part.settings()),
                            Optional.empty())))
            .toList(),
        leafy);
  }

  private static List<Model.Part> tree(TreeSpecies species, int seed, Optional<Rgb> leaves) {
    TreeGenerator tree = new TreeGenerator(species, seed);
    MaterialSpec bark =
        MaterialSpec.of(
            "bark",
            new GeneratedImages.Generated(
                species == TreeSpecies.BIRCH ? TextureRecipe.BIRCH : TextureRecipe.BARK, 512));
    return List.of(
        new Model.Part("wood", tree.wood(), bark, Look.EMPTY),
        new Model.Part(
            "leaves",
            tree.leaves(),
            MaterialSpec.of("leaves", new GeneratedImages.Spray(species, leaves)),
            Look.parse("alpha=cutout")));
  }

  /** A species can be named without a table of its own. */
  private int numberOf(String typed) {
    String name =
        plants.containsKey(typed)
            ? typed
            : plants.keySet().stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
    if (!plants.containsKey(name)) {
      TreeSpecies species =
          Stream.of(TreeSpecies.values())
              .filter(each -> each.name().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      UserError.unknown(
                          "plant",
                          name,
                          Stream.concat(
                                  plants.keySet().stream(),
                                  Stream.of(TreeSpecies.values())
                                      .map(each -> each.name().toLowerCase(Locale.ROOT)))
                              .toList()));
      plants.put(name, plant(name, tree(species, 0, Optional.empty()), point -> point, true));
    }
    return List.copyOf(plants.keySet()).indexOf(name);
  }

  private Scenery.Forest forest(TomlSection table) {
    table.allow("plants", "spacing", "hills", "clearings", "trail", "material");
    List<String> names = table.texts("plants");
    List<Integer> numbers = table.at("plants", () -> names.stream().map(this::numberOf).toList());
    if (numbers.isEmpty()) {
      throw table.mistake("plants", "a forest needs at least one plant");
    }
    double spacing = table.number("spacing", 0.1, 30).orElse(8.0);
    List<Terrain.Clearing> clearings =
        table.sections("clearings").stream()
            .map(
                each ->
                    new Terrain.Clearing(
                        each.allow("centre", "radius").required("centre", each::vector),
                        each.required("radius", key -> each.number(key, 0, 100 * spacing))))
            .toList();
    Terrain terrain =
        new Terrain(
            1.3 * spacing * Math.sqrt(Settings.MOST_TREES / Math.PI),
            table.number("hills", 0, 500).orElse(0.0),
            clearings);
    MaterialSpec ground =
        ObjectReader.material(table, materials).orElseGet(() -> materials.find("turf"));
    objects.add(ground(Scenery.Forest.GROUND, terrain.mesh(), ground, true));
    List<Vec3> corners = table.vectors("trail");
    List<Vec3> trail = table.at("trail", () -> smoothed(corners));
    if (!trail.isEmpty()) {
      objects.add(
          ground(
              Scenery.Forest.TRAIL,
              terrain.trail(trail, TRAIL_METRES),
              materials.find("earth"),
              false));
    }
    return new Scenery.Forest(numbers, spacing, terrain, trail);
  }

  private static SceneObject ground(
      String name, TriangleMesh mesh, MaterialSpec material, boolean solid) {
    return new SceneObject(
        name,
        mesh,
        List.of(mesh),
        List.of(Placement.IDENTITY),
        material,
        Look.EMPTY,
        SceneObject.Role.SUBJECT,
        solid,
        false,
        new SceneObject.Traits(Optional.empty(), false, 1, false));
  }

  /** Cuts corners (Chaikin 1974) until the points are about two metres apart. */
  private static List<Vec3> smoothed(List<Vec3> corners) {
    List<Vec3> points = corners.stream().map(point -> new Vec3(point.x(), 0, point.z())).toList();
    double length =
        IntStream.range(1, corners.size())
            .mapToDouble(i -> corners.get(i).minus(corners.get(i - 1)).length())
            .sum();
    if (!corners.isEmpty() && (length < 1 || length > 5000)) {
      throw new UserError("a trail takes two points or more, and is from 1 to 5,000 metres long");
    }
    while (points.size() < length / 2) {
      List<Vec3> cut = new ArrayList<>(List.of(points.get(0)));
      for (int i = 1; i < points.size(); i++) {
        cut.add(points.get(i - 1).times(0.75).plus(points.get(i).times(0.25)));
        cut.add(points.get(i - 1).times(0.25).plus(points.get(i).times(0.75)));
      }
      cut.add(points.get(points.size() - 1));
      points = cut;
    }
    return points;
  }

  private Stream<Scenery.Specimen> specimens(TomlSection table) {
    table.allow("plant", "position", "impostors");
    int plant = table.required("plant", key -> table.parsed(key, this::numberOf));
    Optional<Impostors> technique =
        table.parsed("impostors", text -> Choice.parse(Impostors.class, "impostors", text));
    return (table.has("position") ? table.vectors("position") : List.of(Vec3.ZERO))
        .stream().map(position -> new Scenery.Specimen(plant, position, technique));
  }

  private static Scenery.Crowd crowd(TomlSection table) {
    table.allow("count", "centre", "inner", "outer");
    double outer = table.required("outer", key -> table.number(key, 1, 10_000));
    return new Scenery.Crowd(
        table.required("count", key -> table.integer(key, 1, MOST_WALKERS)),
        table.vector("centre").orElse(Vec3.ZERO),
        table.number("inner", 0.5, outer).orElse(Math.min(2, outer)),
        outer);
  }
}
