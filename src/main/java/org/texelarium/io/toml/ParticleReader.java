package org.texelarium.io.toml;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.texture.ParticleSprite;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Emitter;
import org.texelarium.take.Take;

/** Reads a level's emitters and explosions. */
final class ParticleReader {
  private ParticleReader() {}

  static List<Emitter> emitters(TomlSection level) {
    return level.sections("emitters").stream().map(ParticleReader::emitter).toList();
  }

  static List<Blast> blasts(TomlSection level) {
    return level.sections("explosions").stream()
        .map(
            table ->
                new Blast(
                    table
                        .allow("position", "time", "size", "every")
                        .required("position", table::vector),
                    table.number("time", 0, Take.MAX_SECONDS).orElse(0.0),
                    table.number("size", 0.01, 100).orElse(1.0),
                    table
                        .number("every", 1, Take.MAX_SECONDS)
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty())))
        .toList();
  }

  private static Emitter emitter(TomlSection table) {
    table.allow(
        "position",
        "count",
        "life",
        "radius",
        "direction",
        "spread",
        "speed",
        "acceleration",
        "drag",
        "sprite",
        "size",
        "colour",
        "opacity",
        "glow",
        "glow_strength",
        "stretch",
        "spin");
    Emitter.Launch launch =
        new Emitter.Launch(
            table.number("radius", 0, 1e4).orElse(0.0),
            table.has("direction") ? table.direction("direction") : Vec3.Y,
            table.number("spread", 0, 180).orElse(15.0),
            range(table, "speed", 1),
            table.vector("acceleration").orElse(Vec3.ZERO),
            table.number("drag", 0, 100).orElse(0.0));
    Emitter.Style style =
        new Emitter.Style(
            table
                .constant("sprite", ParticleSprite.class)
                .orElse(table.has("glow") ? ParticleSprite.GLOW : ParticleSprite.SMOKE),
            range(table, "size", 0.5),
            table.colour("colour").orElse(Rgb.WHITE),
            table.number("opacity", 0, 1).orElse(table.has("glow") ? 0.0 : 0.5),
            table
                .colour("glow")
                .orElse(Rgb.BLACK)
                .times(table.number("glow_strength", 0, 10_000).orElse(1.0)),
            table.number("stretch", 0, 10).orElse(0.0),
            table.number("spin", 0, 100).orElse(0.0));
    return new Emitter(
        table.required("position", table::vector),
        table.integer("count", 1, 1_000_000).map(OptionalInt::of).orElse(OptionalInt.empty()),
        table.number("life", 0.01, 1000).orElse(2.0),
        launch,
        style);
  }

  private static Vec2 range(TomlSection table, String key, double fallback) {
    List<Double> ends = table.numbers(key, 2);
    if (ends.stream().anyMatch(end -> end < 0)) {
      throw table.mistake(key, "'" + key + "' cannot be below zero");
    }
    return ends.isEmpty() ? new Vec2(fallback, fallback) : new Vec2(ends.get(0), ends.get(1));
  }
}
