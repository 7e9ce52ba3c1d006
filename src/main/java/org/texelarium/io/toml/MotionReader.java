package org.texelarium.io.toml;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Motion;
import org.texelarium.take.Take;

/** Reads the motions that lights and objects share. */
final class MotionReader {
  static final List<String> KEYS = List.of("orbit", "swing", "slide");

  private MotionReader() {}

  static Optional<Motion> read(TomlSection owner) {
    List<String> given = KEYS.stream().filter(owner::has).toList();
    if (given.size() > 1) {
      throw owner.mistake(given.get(1), "give only one of 'orbit', 'swing' and 'slide'");
    }
    return given.stream().findFirst().map(kind -> motion(kind, owner.section(kind).orElseThrow()));
  }

  private static Motion motion(String kind, TomlSection table) {
    DoubleSupplier seconds =
        () -> table.required("seconds", key -> table.number(key, 0.1, Take.MAX_SECONDS));
    return switch (kind) {
      case "orbit" ->
          new Motion.Orbit(
              table.allow("centre", "seconds").required("centre", table::vector),
              seconds.getAsDouble());
      case "slide" ->
          new Motion.Slide(
              table.allow("by", "seconds").required("by", table::vector), seconds.getAsDouble());
      default ->
          new Motion.Swing(
              table.allow("pivot", "axis", "degrees", "seconds").vector("pivot").orElse(Vec3.ZERO),
              table.direction("axis"),
              table.required("degrees", key -> table.number(key, 0, 180)),
              seconds.getAsDouble());
    };
  }
}
