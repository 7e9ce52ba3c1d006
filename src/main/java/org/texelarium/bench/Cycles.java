package org.texelarium.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.LightmapAtlas;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.TempFolder;
import org.texelarium.io.file.TextDecoding;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.ShaderMap;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.WorldTriangles;
import org.texelarium.util.Failures;
import org.texelarium.util.Json;
import org.texelarium.util.MachineError;

/**
 * Has Blender's Cycles bake a scene onto the same atlas as ours, with its colours and colour maps.
 */
record Cycles(
    BakeRequest request, WorldTriangles triangles, LightmapAtlas atlas, ImageSupply images) {
  /**
   * @param samples for each texel; with a threshold, the most
   * @param threshold of adaptive sampling, or 0 for none
   * @param halves whether each half of the samples is baked alone too, outside the time taken
   */
  record Options(int samples, double threshold, boolean halves) {}

  record Baked(FloatImage light, List<FloatImage> halves, double seconds) {}

  Baked bake(Options options) {
    try (TempFolder temp = TempFolder.create("cycles")) {
      Path folder = temp.folder();
      Files.writeString(folder.resolve("scene.json"), Json.text(describe(options, folder)));
      Path script =
          Files.copy(BuiltInAssets.benchmarkFile("cycles.py"), folder.resolve("cycles.py"));
      Path log = folder.resolve("log.txt");
      new ProcessBuilder(
              "blender",
              "--background",
              "--factory-startup",
              "--python",
              script.toString(),
              "--",
              folder.toString())
          .redirectErrorStream(true)
          .redirectOutput(log.toFile())
          .start()
          .onExit()
          .join();
      if (!Files.exists(folder.resolve("light.raw"))) {
        throw new MachineError(
            "Blender did not bake: "
                + TextDecoding.lenient(Files.readAllBytes(log))
                    .lines()
                    .filter(line -> line.contains("Error"))
                    .findFirst()
                    .orElse("it gave no reason"));
      }
      return new Baked(
          read(folder.resolve("light.raw")),
          options.halves()
              ? List.of(read(folder.resolve("half-0.raw")), read(folder.resolve("half-1.raw")))
              : List.of(),
          Double.parseDouble(Files.readString(folder.resolve("seconds.txt"))));
    } catch (IOException failure) {
      throw new MachineError(
          "this benchmark runs 'blender', which failed: " + Failures.reason(failure), failure);
    }
  }

  private FloatImage read(Path file) throws IOException {
    FloatImage light = new FloatImage(atlas.side(), atlas.side());
    ByteBuffer.wrap(Files.readAllBytes(file))
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer()
        .get(light.floats());
    return light;
  }

  /** The colour maps are written into {@code folder}. */
  private Map<String, Object> describe(Options options, Path folder) throws IOException {
    List<Map<String, Object>> materials = new ArrayList<>();
    for (Appearance appearance : request.appearances()) {
      Map<String, Object> material = new HashMap<>();
      material.put("albedo", channels(appearance.material().colour()));
      material.put("emission", channels(appearance.emission()));
      Optional<ImageSource> map = ShaderMap.COLOUR.in(appearance);
      if (map.isPresent()) {
        String name = materials.size() + ".png";
        Files.write(folder.resolve(name), StillFormat.png(images.loaded(map.get())));
        material.put("texture", name);
      }
      materials.add(material);
    }
    return Map.of(
        "side", atlas.side(),
        "samples", options.samples(),
        "threshold", options.threshold(),
        "halves", options.halves(),
        "corners", triangles.corners(),
        "normals", triangles.normals(),
        "uvs", perCorner(i -> atlas.corner(i / 3, i % 3, false)),
        "map_uvs", perCorner(this::mapUv),
        "owners",
            IntStream.range(0, triangles.count())
                .map(triangle -> triangles.owner(triangle).object())
                .toArray(),
        "materials", materials);
  }

  private Vec2 mapUv(int corner) {
    WorldTriangles.Placed placed = triangles.owner(corner / 3);
    return UvMatrix.of(UvTransform.of(request.appearances().get(placed.object()).look()))
        .apply(placed.mesh().corner(corner / 3 - placed.first(), corner % 3).uv());
  }

  private List<Double> perCorner(IntFunction<Vec2> coordinates) {
    return IntStream.range(0, 3 * triangles.count())
        .mapToObj(coordinates)
        .flatMap(uv -> Stream.of(uv.x(), uv.y()))
        .toList();
  }

  private static List<Float> channels(Rgb colour) {
    return List.of(colour.r(), colour.g(), colour.b());
  }
}
