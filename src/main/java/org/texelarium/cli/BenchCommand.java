package org.texelarium.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.bench.BakeBench;
import org.texelarium.bench.BaselineBench;
import org.texelarium.bench.BenchResult;
import org.texelarium.bench.BillboardBench;
import org.texelarium.bench.ForestBench;
import org.texelarium.bench.LevelBench;
import org.texelarium.bench.ParticleBench;
import org.texelarium.bench.RecordBench;
import org.texelarium.bench.ShadowBench;
import org.texelarium.bench.SideBySide;
import org.texelarium.bench.SurfaceBench;
import org.texelarium.bench.SwapBench;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Failures;
import org.texelarium.util.Json;
import org.texelarium.util.MachineError;
import org.texelarium.util.NameLookup;
import org.texelarium.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium bench}. */
@Command(
    name = "bench",
    description = "Benchmarks Texelarium against others on the same work.",
    sortOptions = false)
final class BenchCommand implements Runnable {
  private static final List<String> NAMES =
      List.of(
          "surface",
          "levels",
          "shadows",
          "bake",
          "billboards",
          "forest",
          "particles",
          "recording",
          "swaps",
          "baseline");

  private final Terminal terminal;

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description =
          "surface, levels, shadows, billboards, forest, particles, recording, swaps, bake, which needs Blender, or baseline, which needs --baseline; by default all that can run.")
  @Nullable String name;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description =
          "bake: a room to use instead of the built-in ones. levels, swaps and baseline: the one built-in level to time.")
  @Nullable String scene;

  @Option(
      names = "--baseline",
      paramLabel = "FOLDER",
      description =
          "baseline: the folder that bench/build-baseline has built the first release in.")
  @Nullable String baseline;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The frame size; 1280x720 by default.")
  String size = FrameSize.DEFAULT.toString();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "How many times each side draws its frames; 7 by default.")
  String rounds = "7";

  @Option(names = "--json", description = "Prints a JSON array with one object per benchmark.")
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
    List<BenchResult> results = new ArrayList<>();
    for (String each : name == null ? NAMES : List.of(name.toLowerCase(Locale.ROOT))) {
      try {
        terminal.note("running " + each);
        results.addAll(run(each));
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
              Json.text(
                  results.stream()
                      .flatMap(BenchCommand::underEveryName)
                      .map(BenchCommand::describe)
                      .toList()));
    } else {
      results.forEach(this::print);
    }
  }

  private List<BenchResult> run(String benchmark) {
    if (benchmark.equals("bake")) {
      return scene != null
          ? BakeBench.run("bake", new SceneReader(terminal).open(scene).level(), terminal.clock())
          : Stream.of(
                  BakeBench.run("bake", SceneReader.forBenchmark("room"), terminal.clock()),
                  BakeBench.run(
                      "bake-textured", SceneReader.forBenchmark("textured-room"), terminal.clock()))
              .flatMap(List::stream)
              .toList();
    }
    SideBySide sideBySide =
        new SideBySide(
            terminal.gpu().get(),
            terminal.clock(),
            FrameSize.parse(size),
            (int) SceneOptions.number("--rounds", rounds, 1, 1000));
    TextureCache textures = new TextureCache(terminal, terminal.cache());
    return switch (benchmark) {
      case "shadows" -> List.of(ShadowBench.run(sideBySide, textures));
      case "recording" -> RecordBench.run(sideBySide, textures);
      case "surface" -> SurfaceBench.run(sideBySide, textures);
      case "levels" -> LevelBench.run(sideBySide, textures, terminal, levels());
      case "swaps" -> SwapBench.run(sideBySide, textures, terminal, levels());
      case "baseline" ->
          BaselineBench.run(sideBySide, textures, terminal, baselineFolder(), levels());
      case "billboards" -> BillboardBench.run(sideBySide, textures);
      case "forest" -> List.of(ForestBench.run(sideBySide, textures, terminal));
      default -> ParticleBench.run(sideBySide);
    };
  }

  /** When all benchmarks run, {@code --scene} is the bake's. */
  private List<String> levels() {
    List<String> all = SceneReader.levelsInOrder();
    return scene == null || name == null
        ? all
        : List.of(NameLookup.byName("level", scene, all, each -> each));
  }

  private Path baselineFolder() {
    if (baseline != null) {
      return UserFiles.resolve(Path.of(""), baseline);
    }
    String lack = "it needs --baseline FOLDER, which bench/build-baseline FOLDER makes";
    throw name == null ? new MachineError(lack) : new UserError("baseline: " + lack);
  }

  private void print(BenchResult result) {
    terminal
        .out()
        .printf(
            Locale.ROOT,
            "%s: %.4g %s against %.4g for %s%n  ratio %.3f (%.3f to %.3f); the target of %.3g is %s%n",
            result.name(),
            result.ours(),
            result.unit(),
            result.theirs(),
            result.rival(),
            result.ratio(),
            Collections.min(result.ratios()),
            Collections.max(result.ratios()),
            result.target(),
            result.meetsTarget() ? "met" : "missed");
    new TreeMap<>(result.details())
        .forEach(
            (key, value) ->
                terminal.out().printf(Locale.ROOT, "  %s %.4g%n", key.replace('_', ' '), value));
  }

  /** Scripts may look for a row by the name that it was released under. */
  private static Stream<BenchResult> underEveryName(BenchResult result) {
    return result.name().equals("recording")
        ? Stream.of(result, result.named("recording-unpaced"))
        : Stream.of(result);
  }

  private static Map<String, Object> describe(BenchResult result) {
    Map<String, Object> entry = new TreeMap<>(result.details());
    entry.putAll(
        Map.of(
            "name",
            result.name(),
            "rival",
            result.rival(),
            "unit",
            result.unit(),
            "ours",
            result.ours(),
            "theirs",
            result.theirs(),
            "ratio",
            result.ratio(),
            "ratios",
            result.ratios(),
            "target",
            result.target(),
            "met",
            result.meetsTarget()));
    return entry;
  }
}
