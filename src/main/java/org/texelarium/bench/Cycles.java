package org.texelarium.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.bake.Atlas;
import org.texelarium.bake.BakeRequest;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.importer.BuiltIn;
import org.texelarium.importer.file.Scratch;
import org.texelarium.importer.file.Texts;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.trace.Triangles;

/**
 * Has Blender's Cycles bake a scene onto the same atlas as ours. It takes each material's plain
 * colour.
 */
final class Cycles {
  record Baked(FloatImage light, double seconds) {}

  private Cycles() {}

  static Baked bake(BakeRequest request, Triangles triangles, Atlas atlas, int samples) {
    try (Scratch scratch = Scratch.create("cycles")) {
      Path folder = scratch.folder();
      Files.writeString(
          folder.resolve("scene.json"),
          new Gson().toJson(describe(request, triangles, atlas, samples)));
      Path script = Files.copy(BuiltIn.benchmarkFile("cycles.py"), folder.resolve("cycles.py"));
      Path log = folder.resolve("log.txt");
      run(
          new ProcessBuilder(
                  "blender",
                  "--background",
                  "--factory-startup",
                  "--python",
                  script.toString(),
                  "--",
                  folder.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile()));
      if (!Files.exists(folder.resolve("light.raw"))) {
        throw new MachineError(
            "Blender did not bake: "
                + Texts.lenient(Files.readAllBytes(log))
                    .lines()
                    .filter(line -> line.contains("Error"))
                    .findFirst()
                    .orElse("it gave no reason"));
      }
      FloatImage light = new FloatImage(atlas.side(), atlas.side());
      ByteBuffer.wrap(Files.readAllBytes(folder.resolve("light.raw")))
          .order(ByteOrder.nativeOrder())
          .asFloatBuffer()
          .get(light.floats());
      return new Baked(light, Double.parseDouble(Files.readString(folder.resolve("seconds.txt"))));
    } catch (IOException failure) {
      throw new MachineError(
          "this benchmark runs 'blender', which failed: " + Failures.reason(failure), failure);
    }
  }

  private static void run(ProcessBuilder command) throws IOException {
    command.start().onExit().join();
  }

  private static Map<String, Object> describe(
      BakeRequest request, Triangles triangles, Atlas atlas, int samples) {
    Function<Rgb, List<Float>> listed = colour -> List.of(colour.r(), colour.g(), colour.b());
    return Map.of(
        "side", atlas.side(),
        "samples", samples,
        "corners", triangles.corners(),
        "uvs",
            IntStream.range(0, 3 * triangles.count())
                .mapToObj(i -> atlas.corner(i / 3, i % 3, false))
                .flatMap(uv -> Stream.of(uv.x(), uv.y()))
                .toList(),
        "owners",
            IntStream.range(0, triangles.count())
                .map(triangle -> triangles.owner(triangle).object())
                .toArray(),
        "materials",
            request.appearances().stream()
                .map(
                    each ->
                        Map.of(
                            "albedo",
                            listed.apply(each.material().colour()),
                            "emission",
                            listed.apply(each.emission())))
                .toList());
  }
}
