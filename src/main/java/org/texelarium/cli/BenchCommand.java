package org.texelarium.cli;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.bench.BakeBench;
import org.texelarium.bench.BillboardBench;
import org.texelarium.bench.Duel;
import org.texelarium.bench.ForestBench;
import org.texelarium.bench.LevelBench;
import org.texelarium.bench.Outcome;
import org.texelarium.bench.ParticleBench;
import org.texelarium.bench.RecordBench;
import org.texelarium.bench.ShadowBench;
import org.texelarium.bench.SurfaceBench;
import org.texelarium.importer.Scenes;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.report.UserError;
import org.texelarium.scene.FrameSize;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium bench}. */
@Command(
    name = "bench",
    description = "Times this product beside others on the same work.",
    sortOptions = false)
final class BenchCommand implements Runnable {
  private static final List<String> NAMES =
      List.of(
          "surface", "levels", "shadows", "bake", "billboards", "forest", "particles", "recording");

  private final Terminal terminal;

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description =
          "surface, levels, shadows, billboards, forest, particles, recording, or bake, which needs Blender; by default all that can run.")
  @Nullable String name;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description = "bake: another room than the built-in ones.")
  @Nullable String scene;

  @Option(names = "--size", paramLabel = "WxH", description = "Of the frames; 1280x720 by default.")
  String size = FrameSize.DEFAULT.toString();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "How often each side draws its frames; 7 by default.")
  String rounds = "7";

  @Option(names = "--json", description = "Prints a JSON array with an object for each.")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (name != null && !NAMES.contains(name.toLowerCase(Locale.ROOT))) {
      throw UserError.unknown("benchmark", name, NAMES);
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (String each : name == null ? NAMES : List.of(name.toLowerCase(Locale.ROOT))) {
      try {
        terminal.note("running " + each);
        outcomes.addAll(run(each));
      } catch (MachineError lacking) {
        if (name != null) {
          throw lacking;
        }
        terminal.warn(each + " is left out: " + Failures.message(lacking));
      }
    }
    if (json) {
      terminal
          .out()
          .println(
              new GsonBuilder()
                  .setPrettyPrinting()
                  .create()
                  .toJson(
                      outcomes.stream()
                          .flatMap(BenchCommand::underEveryName)
                          .map(BenchCommand::describe)
                          .toList()));
    } else {
      outcomes.forEach(this::print);
    }
  }

  private List<Outcome> run(String benchmark) {
    if (benchmark.equals("bake")) {
      return scene != null
          ? BakeBench.run("bake", new Scenes(terminal).open(scene).level(), terminal.clock())
          : Stream.of(
                  BakeBench.run("bake", Scenes.forBenchmark("room"), terminal.clock()),
                  BakeBench.run(
                      "bake-textured", Scenes.forBenchmark("textured-room"), terminal.clock()))
              .flatMap(List::stream)
              .toList();
    }
    Duel duel =
        new Duel(
            terminal.gpu().get(),
            terminal.clock(),
            FrameSize.parse(size),
            (int) SceneOptions.number("--rounds", rounds, 1, 1000));
    TextureCache textures = new TextureCache(terminal, terminal.cache());
    return switch (benchmark) {
      case "shadows" -> List.of(ShadowBench.run(duel, textures));
      case "recording" -> RecordBench.run(duel, textures);
      case "surface" -> SurfaceBench.run(duel, textures);
      case "levels" -> LevelBench.run(duel, textures, terminal);
      case "billboards" -> BillboardBench.run(duel, textures);
      case "forest" -> List.of(ForestBench.run(duel, textures, terminal));
      default -> ParticleBench.run(duel);
    };
  }

  private void print(Outcome outcome) {
    terminal
        .out()
        .printf(
            Locale.ROOT,
            "%s: %.4g %s against %.4g for %s%n  ratio %.3f (%.3f to %.3f); the target of %.3g is %s%n",
            outcome.name(),
            outcome.ours(),
            outcome.unit(),
            outcome.theirs(),
            outcome.rival(),
            outcome.ratio(),
            Collections.min(outcome.ratios()),
            Collections.max(outcome.ratios()),
            outcome.target(),
            outcome.meetsTarget() ? "met" : "missed");
    new TreeMap<>(outcome.details())
        .forEach(
            (key, value) ->
                terminal.out().printf(Locale.ROOT, "  %s %.4g%n", key.replace('_', ' '), value));
  }

  /** Scripts may look for a row by the name that it was released under. */
  private static Stream<Outcome> underEveryName(Outcome outcome) {
    return outcome.name().equals("recording")
        ? Stream.of(outcome, outcome.named("recording-unpaced"))
        : Stream.of(outcome);
  }

  private static Map<String, Object> describe(Outcome outcome) {
    Map<String, Object> entry = new TreeMap<>(outcome.details());
    entry.putAll(
        Map.of(
            "name",
            outcome.name(),
            "rival",
            outcome.rival(),
            "unit",
            outcome.unit(),
            "ours",
            outcome.ours(),
            "theirs",
            outcome.theirs(),
            "ratio",
            outcome.ratio(),
            "ratios",
            outcome.ratios(),
            "target",
            outcome.target(),
            "met",
            outcome.meetsTarget()));
    return entry;
  }
}
