package org.texelarium.io.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.LevelTour;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Scenery;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;

/** Reads a level file. */
final class LevelReader {
  static final List<String> KEYS =
      List.of(
          "format",
          "description",
          "settings",
          "sky",
          "ambient",
          "lights",
          "materials",
          "objects",
          "views",
          "paths",
          "exhibits",
          "tags",
          "doors",
          "room",
          "ground",
          "plants",
          "forest",
          "specimens",
          "crowds",
          "emitters",
          "explosions");

  private LevelReader() {}

  static Level read(TomlSection file) {
    file.allow(KEYS);
    MaterialLibrary materials =
        new MaterialLibrary(
            file.section("materials").map(LevelReader::materials).orElse(List.of()),
            UserFiles.isOnDisk(file.file()) ? UserFiles.folderOf(file.file()) : Path.of(""),
            file.loadContext());
    ObjectReader reader = new ObjectReader(materials);
    List<SceneObject> objects = new ArrayList<>(reader.read(file));
    SceneryReader sceneryReader = new SceneryReader(file, materials);
    Scenery scenery = sceneryReader.read();
    for (SceneObject ground : sceneryReader.objects()) {
      if (objects.stream().anyMatch(object -> object.name().equals(ground.name()))) {
        throw file.mistake(
            "forest",
            "the forest needs the name '" + ground.name() + "', which an object has taken");
      }
      objects.add(ground);
    }
    if (objects.isEmpty()) {
      throw file.mistake("objects", "a level needs at least one [[objects]] table");
    }
    LevelTour tour = TourReader.read(file, SceneObject.boundsOf(objects));
    objects.addAll(SignReader.read(file));
    Level level =
        new Level(
            UserFiles.stem(file.file()),
            file.text("description").orElse(""),
            objects,
            ModelStaging.withLights(LightReader.read(file), reader.lights(), file.loadContext()),
            tour,
            LookReader.settings(file),
            materials,
            Optional.empty(),
            1,
            room(file, objects),
            file.number("ground", -TomlSection.MAX_NUMBER, TomlSection.MAX_NUMBER)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty()),
            scenery);
    checkNames(file, "settings", level, List.of(level.settings()));
    checkNames(
        file, "views", level, tour.views().values().stream().map(Viewpoint::settings).toList());
    for (int i = 0; i < tour.exhibits().size(); i++) {
      checkNames(
          file.sections("exhibits").get(i), "compare", level, tour.exhibits().get(i).looks());
    }
    return level;
  }

  /** Blames {@code key} if one of the looks names an object or material that the level lacks. */
  static void checkNames(TomlSection table, String key, Level level, List<Look> looks) {
    table.at(
        key,
        () -> {
          looks.forEach(look -> new LookReport(level, look).checkNames());
          return looks;
        });
  }

  private static List<MaterialSpec> materials(TomlSection all) {
    return all.keys().stream()
        .map(
            name -> {
              if (UserFiles.looksLikePath(name)) {
                throw all.mistake(
                    name, "a material's name cannot hold a dot or a slash: '" + name + "'");
              }
              return MaterialReader.read(name, all.section(name).orElseThrow());
            })
        .toList();
  }

  /** Unless given, the box round all that is solid. */
  private static Bounds room(TomlSection file, List<SceneObject> objects) {
    List<Vec3> corners = file.vectors("room");
    if (file.has("room") && corners.size() != 2) {
      throw file.mistake("room", "'room' takes two opposite corners");
    }
    return corners.isEmpty()
        ? SceneObject.boundsOf(
            objects.stream().anyMatch(SceneObject::solid)
                ? objects.stream().filter(SceneObject::solid).toList()
                : objects)
        : Bounds.EMPTY.including(corners.get(0)).including(corners.get(1));
  }
}
