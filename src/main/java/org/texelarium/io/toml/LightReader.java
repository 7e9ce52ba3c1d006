package org.texelarium.io.toml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/** Reads a level's lights, its ambient and its sky. */
final class LightReader {
  private enum Kind {
    SUN("direction", "angle"),
    POINT("position", "bulb"),
    SPOT("position", "bulb", "direction", "inner", "outer");

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> keys;

    Kind(String... own) {
      keys =
          Stream.of(
                  List.of("type", "colour", "intensity", "shadow"), List.of(own), MotionReader.KEYS)
              .flatMap(List::stream)
              .toList();
    }
  }

  private LightReader() {}

  /** A level that says nothing about light gets the studio's, so that it is never black. */
  static Lighting read(TomlSection file) {
    Optional<Lighting.Sky> sky = file.section("sky").map(LightReader::sky);
    if (!file.has("lights") && !file.has("ambient")) {
      Lighting studio = StudioStage.lighting(1);
      return studio.withSky(sky.or(studio::sky));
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

  private static Light light(TomlSection table) {
    Kind kind = table.required("type", key -> table.constant(key, Kind.class));
    table.allow(kind.keys);
    Rgb light = table.colour("colour").orElse(Rgb.WHITE).times(intensity(table));
    boolean shadow = table.flag("shadow", true);
    if (kind == Kind.SUN) {
      return new Light.Sun(
          table.direction("direction"),
          light,
          table.number("angle", 0, 90).orElse(Light.Sun.REAL_DEGREES),
          MotionReader.read(table),
          shadow);
    }
    double outer = table.number("outer", 3, 89).orElse(35.0);
    Optional<Light.Cone> cone =
        kind == Kind.SPOT
            ? Optional.of(
                new Light.Cone(
                    table.direction("direction"),
                    table.number("inner", 0, outer).orElse(0.7 * outer),
                    outer))
            : Optional.empty();
    return new Light.Lamp(
        table.required("position", table::vector),
        light,
        cone,
        MotionReader.read(table),
        table.number("bulb", 0, 1000).orElse(0.0),
        shadow);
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
