package org.texelarium.io.toml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.RecordedCameraPath;
import org.texelarium.scene.SplineCameraPath;
import org.texelarium.scene.View;
import org.texelarium.settings.Numbers;
import org.texelarium.take.Take;

/** Reads a camera: one view, or a path of any kind. */
final class PathReader {
  private static final List<String> COMMON = List.of("name", "kind", "seconds", "fov");

  private enum Kind {
    SPLINE,
    ORBIT,
    DOLLY,
    WALK
  }

  private PathReader() {}

  /** {@code origin} is the point, as written, that is the level's origin. */
  static CameraPath path(TomlSection table, Vec3 origin) {
    return switch (table.constant("kind", Kind.class).orElse(Kind.SPLINE)) {
      case SPLINE -> spline(allow(table, "keys", "loop", "steady"), origin);
      case ORBIT ->
          new CameraPath.Orbit(
              view(allow(table, "camera", "target", "degrees"), origin, View.DEFAULT_FOV),
              table.number("degrees", -3600, 3600).orElse(360.0),
              seconds(table));
      case DOLLY ->
          new CameraPath.Dolly(
              view(allow(table, "camera", "target", "to", "zoom"), origin, View.DEFAULT_FOV),
              table.number("to", 0.01, 100).orElse(0.5),
              table.flag("zoom", false),
              seconds(table));
      case WALK -> walk(table.allow("name", "kind", "steps"), origin);
    };
  }

  /** From {@code camera}, {@code target}, {@code fov} and {@code roll}. */
  static View view(TomlSection table, Vec3 origin, double usualFov) {
    Vec3 camera = table.required("camera", table::vector).minus(origin);
    Vec3 target = table.required("target", table::vector).minus(origin);
    double fov = fov(table, usualFov);
    double roll = table.number("roll", -360, 360).orElse(0.0);
    return table.at("target", () -> new View(camera, target, fov, Optional.empty(), roll));
  }

  private static SplineCameraPath spline(TomlSection table, Vec3 origin) {
    double fov = fov(table, View.DEFAULT_FOV);
    List<View> keys =
        table.sections("keys").stream()
            .map(key -> view(key.allow("camera", "target", "fov"), origin, fov))
            .toList();
    if (keys.size() < 2) {
      throw table.mistake("keys", "a path needs at least two keys");
    }
    return new SplineCameraPath(
        keys, table.flag("loop", false), table.flag("steady", false), seconds(table));
  }

  private static RecordedCameraPath walk(TomlSection table, Vec3 origin) {
    List<Curve> columns =
        table.required(
            "steps",
            key ->
                table.curves(
                    key,
                    RecordedCameraPath.COLUMNS,
                    RecordedCameraPath.COLUMNS,
                    Curve.Ease.SMOOTH));
    columns
        .get(RecordedCameraPath.COLUMNS - 1)
        .keys()
        .forEach(
            key ->
                table.at("steps", () -> Numbers.within(key.value(), View.MIN_FOV, View.MAX_FOV)));
    return new RecordedCameraPath(Curve.shifted(columns, origin.times(-1)));
  }

  private static TomlSection allow(TomlSection table, String... own) {
    return table.allow(Stream.concat(COMMON.stream(), Stream.of(own)).toList());
  }

  private static double seconds(TomlSection table) {
    return table.required("seconds", key -> table.number(key, Take.MIN_SECONDS, Take.MAX_SECONDS));
  }

  private static double fov(TomlSection table, double usual) {
    return table.number("fov", View.MIN_FOV, View.MAX_FOV).orElse(usual);
  }
}
