package org.texelarium.importer;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec3;
import org.texelarium.image.Rgb;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.Motion;
import org.texelarium.scene.Take;

/**
 * Reads a level's lights, its ambient and its sky, and the motions that lights and objects share.
 */
final class LightReader {
  static final List<String> MOTIONS = List.of("orbit", "swing", "slide");

  private enum Kind {
    SUN("direction", "angle"),
    POINT("position", "bulb"),
    SPOT("position", "bulb", "direction", "inner", "outer");

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> keys;

    Kind(String... own) {
      keys =
          Stream.of(List.of("type", "colour", "intensity", "shadow"), List.of(own), MOTIONS)
              .flatMap(List::stream)
              .toList();
    }
  }

  private LightReader() {}

  /** A level that says nothing about light gets the studio's, so that it is never black. */
  static Lighting read(TomlSection file) {
    Optional<Lighting.Sky> sky = file.section("sky").map(LightReader::sky);
    if (!file.has("lights") && !file.has("ambient")) {
      Lighting studio = Studio.lighting(1);
      return new Lighting(
          studio.lights(), studio.ambientAbove(), studio.ambientBelow(), sky.or(studio::sky));
    }
    List<Light> lights = file.sections("lights").stream().map(LightReader::light).toList();
    if (lights.size() > Lighting.MAX_LIGHTS) {
      throw file.mistake("lights", "a level can have at most " + Lighting.MAX_LIGHTS + " lights");
    }
    Optional<TomlSection> ambient =
        file.section("ambient").map(table -> table.allow("above", "below", "intensity"));
    double intensity = ambient.map(LightReader::intensity).orElse(0.0);
    Rgb above = ambient.flatMap(table -> table.colour("above")).orElse(Rgb.WHITE);
    Rgb below = ambient.flatMap(table -> table.colour("below")).orElse(above);
    return new Lighting(lights, above.times(intensity), below.times(intensity), sky);
  }

  static Optional<Motion> motion(TomlSection owner) {
    List<String> given = MOTIONS.stream().filter(owner::has).toList();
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
              direction(table, "axis"),
              table.required("degrees", key -> table.number(key, 0, 180)),
              seconds.getAsDouble());
    };
  }

  private static Light light(TomlSection table) {
    Kind kind = table.required("type", key -> table.constant(key, Kind.class));
    table.allow(kind.keys);
    Rgb light = table.colour("colour").orElse(Rgb.WHITE).times(intensity(table));
    boolean shadow = table.flag("shadow", true);
    if (kind == Kind.SUN) {
      return new Light.Sun(
          direction(table, "direction"),
          light,
          table.number("angle", 0, 90).orElse(Light.Sun.REAL_DEGREES),
          motion(table),
          shadow);
    }
    double outer = table.number("outer", 3, 89).orElse(35.0);
    Optional<Light.Cone> cone =
        kind == Kind.SPOT
            ? Optional.of(
                new Light.Cone(
                    direction(table, "direction"),
                    table.number("inner", 0, outer).orElse(0.7 * outer),
                    outer))
            : Optional.empty();
    return new Light.Lamp(
        table.required("position", table::vector),
        light,
        cone,
        motion(table),
        table.number("bulb", 0, 1000).orElse(0.0),
        shadow);
  }

  static Vec3 direction(TomlSection table, String key) {
    Vec3 direction = table.required(key, table::vector);
    if (direction.length() == 0) {
      throw table.mistake(key, "a direction cannot be zero");
    }
    return direction.unit();
  }

  private static double intensity(TomlSection table) {
    return table.number("intensity", 0, TomlSection.MAX_NUMBER).orElse(1.0);
  }

  private static Lighting.Sky sky(TomlSection table) {
    table.allow("zenith", "horizon", "intensity", "clouds", "haze");
    return new Lighting.Sky(
        table.required("zenith", table::colour).times(intensity(table)),
        table.required("horizon", table::colour).times(intensity(table)),
        table.number("clouds", 0, 1).orElse(0.0),
        table.number("haze", 0, 1).orElse(0.0));
  }
}
