package org.texelarium.io.toml;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.math.Curve;
import org.texelarium.math.FrameSize;
import org.texelarium.scene.Blast;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.take.SceneOrigin;
import org.texelarium.take.Take;
import org.texelarium.take.TakeScript;

/** Reads a take file. */
final class TakeReader {
  static final List<String> KEYS =
      LookTimelineReader.withDisplayKeys(
          "format",
          "description",
          "scene",
          "unit",
          "models",
          "exhibit",
          "settings",
          "compare",
          "looks",
          "events",
          "animations",
          "captions",
          "clock",
          "explosions",
          "carried",
          "view",
          "path",
          "seconds",
          "fps",
          "size");

  private TakeReader() {}

  /** {@code scenes} opens the scene that the take names, in the unit that it gives. */
  static Take read(TomlSection file, BiFunction<String, Optional<ModelUnit>, Take> scenes) {
    file.allow(KEYS);
    Optional<ModelUnit> unit =
        file.parsed("unit", text -> Choice.parse(ModelUnit.class, "unit", text));
    Take bare =
        withModels(
            file,
            file.required("scene", key -> file.parsed(key, scene -> scenes.apply(scene, unit))));
    Level level = bare.level();
    Optional<Exhibit> exhibit = file.parsed("exhibit", level.tour()::exhibit);
    return new Take(
        file.text("description").orElse(""),
        level,
        bare.origin(),
        LookTimelineReader.read(file, level, exhibit),
        script(file, level),
        shot(file, level)
            .or(
                () ->
                    exhibit.map(
                        shown -> CameraShot.along(CameraPath.swaying(shown.viewpoint().view())))),
        file.number("seconds", Take.MIN_SECONDS, Take.MAX_SECONDS)
            .map(OptionalDouble::of)
            .orElse(OptionalDouble.empty()),
        file.integer("fps", 1, Take.MAX_FPS).map(OptionalInt::of).orElse(OptionalInt.empty()),
        file.parsed("size", FrameSize::parse));
  }

  private static Take withModels(TomlSection file, Take bare) {
    Take take = bare;
    for (TomlSection table : file.sections("models")) {
      table.allow("model", "position", "turn");
      Level level = take.level();
      SceneOrigin.AddedModel addition =
          new SceneOrigin.AddedModel(
              table
                  .required(
                      "model",
                      key ->
                          table.parsed(
                              key,
                              written ->
                                  FileReferences.existing(
                                      file.file(), written, file.loadContext())))
                  .toAbsolutePath(),
              level.local(table.required("position", table::vector)),
              table.number("turn", -360, 360).orElse(0.0));
      take =
          take.in(
              level.plus(
                  table.at("model", () -> ModelStaging.added(level, addition, file.loadContext()))),
              take.origin().plus(List.of(addition)));
    }
    return take;
  }

  private static TakeScript script(TomlSection file, Level level) {
    return new TakeScript(
        captions(file.sections("captions")),
        file.curves("clock", 1, 1, Curve.Ease.LINEAR)
            .map(
                columns -> {
                  columns
                      .get(0)
                      .keys()
                      .forEach(
                          key ->
                              file.at(
                                  "clock",
                                  () -> Numbers.within(key.value(), 0, TomlSection.MAX_NUMBER)));
                  return columns.get(0);
                }),
        file.sections("explosions").stream().map(table -> explosion(table, level)).toList(),
        file.sections("carried").stream().map(table -> movedLight(table, level)).toList());
  }

  /** A caption without an end lasts until the next begins. */
  private static List<TakeScript.Caption> captions(List<TomlSection> tables) {
    List<Double> starts =
        tables.stream()
            .map(table -> time(table.allow("time", "until", "text"), "time").orElse(0.0))
            .toList();
    return IntStream.range(0, tables.size())
        .mapToObj(
            i -> {
              TomlSection table = tables.get(i);
              double from = starts.get(i);
              double next =
                  starts.stream()
                      .filter(start -> start > from)
                      .reduce(Double.POSITIVE_INFINITY, Math::min);
              return new TakeScript.Caption(
                  new TakeScript.Span(from, until(table, from).orElse(next)),
                  table.required("text", table::text));
            })
        .toList();
  }

  private static TakeScript.TimedExplosion explosion(TomlSection table, Level level) {
    table.allow("time", "position", "size", "from", "until");
    double from = time(table, "from").orElse(0.0);
    return new TakeScript.TimedExplosion(
        new TakeScript.Span(from, until(table, from).orElse(Double.POSITIVE_INFINITY)),
        new Blast(
            level.local(table.required("position", table::vector)),
            table.required("time", key -> table.number(key, 0, TomlSection.MAX_NUMBER)),
            table.number("size", 1e-9, TomlSection.MAX_NUMBER).orElse(level.scale()),
            OptionalDouble.empty()));
  }

  private static TakeScript.MovedLight movedLight(TomlSection table, Level level) {
    table.allow("lamp", "keys", "until");
    int lamps = level.lighting().lamps().size();
    if (table.has("lamp") && lamps == 0) {
      throw table.mistake("lamp", "the scene has no lamp; leave 'lamp' out to move its sun");
    }
    Optional<Integer> lamp = table.integer("lamp", 1, lamps);
    List<Curve> place = table.required("keys", key -> table.curves(key, 3, 3, Curve.Ease.SMOOTH));
    return new TakeScript.MovedLight(
        lamp.map(number -> OptionalInt.of(number - 1)).orElse(OptionalInt.empty()),
        lamp.isPresent() ? Curve.shifted(place, level.origin().times(-1)) : place,
        until(table, place.get(0).start()).orElse(Double.POSITIVE_INFINITY));
  }

  private static Optional<Double> time(TomlSection table, String key) {
    return table.number(key, 0, Take.MAX_SECONDS);
  }

  private static Optional<Double> until(TomlSection table, double from) {
    return table.number("until", from, Take.MAX_SECONDS);
  }

  private static Optional<CameraShot> shot(TomlSection file, Level level) {
    if (file.has("view") && file.has("path")) {
      throw file.mistake("view", "give either 'view' or 'path', not both");
    }
    Optional<CameraPath> path =
        file.isTable("path")
            ? file.section("path").map(table -> PathReader.path(table, level.origin()))
            : file.parsed("path", level.tour()::path);
    Optional<Viewpoint> view =
        file.isTable("view")
            ? file.section("view")
                .map(
                    table ->
                        new Viewpoint(
                            PathReader.view(
                                table.allow("camera", "target", "fov", "roll"),
                                level.origin(),
                                View.DEFAULT_FOV),
                            true,
                            Look.EMPTY))
            : file.parsed("view", level.tour()::view);
    return path.map(CameraShot::along).or(() -> view.map(CameraShot::still));
  }
}
