package org.texelarium.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.texelarium.bake.BakeProgress;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.bake.LightmapAtlas;
import org.texelarium.bake.LightmapBaker;
import org.texelarium.capture.LightmapExport;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Affine;
import org.texelarium.scene.Level;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.WorldTriangles;
import org.texelarium.util.Clock;
import org.texelarium.util.UserError;

/**
 * Our baker beside Cycles, on one atlas, each timed until it reaches the same error. Ours denoises
 * and Cycles' baking does not, so Cycles is also timed with our denoiser after it.
 */
public final class BakeBench {
  static final Look LOOK = Look.parse("stage=none", "lighting=lightmap", "lightmap.size=512");

  private static final double TARGET = 0.2;

  /** The errors to reach, by Cycles alone and with the denoiser. */
  private static final double NOISY = 0.05;

  private static final double CLEAN = 0.015;

  private static final int MOST_SAMPLES = 1024;

  /**
   * Where even sampling takes n samples, adaptive sampling gets a threshold of this over √n, and at
   * most 4n samples.
   */
  private static final double THRESHOLD = 0.2;

  /** One bake. {@code effort} is its passes or its samples. */
  record Trial(int effort, double seconds, double error) {}

  private BakeBench() {}

  /** The scene is lit only by its own glowing surfaces, and has no maps but those of colour. */
  public static List<BenchResult> run(String name, Level level, Clock clock) {
    BakeRequest request = BakeRequest.of(level, LOOK, Map.of());
    if (!request.lights().isEmpty()
        || LightmapExport.omission(request).isPresent()
        || request.appearances().stream()
            .anyMatch(each -> ShaderMap.EMISSION.in(each).isPresent())) {
      throw new UserError(
          "this benchmark takes a scene with no lamps, whose only textures are plain colour maps");
    }
    ImageSupply images = ImageSupply.direct();
    LightmapBaker baker = new LightmapBaker(request, images, new BakeProgress());
    Map<Integer, Lightmap> maps = new TreeMap<>();
    Map<Integer, Double> seconds = new TreeMap<>();
    // The shortest comes first, so that it pays for the JIT compiler's warm-up.
    for (int passes = 2; passes <= LightmapBaker.PASSES; passes *= 2) {
      double start = clock.seconds();
      maps.put(passes, baker.bake(passes));
      seconds.put(passes, clock.seconds() - start);
    }
    LightmapAtlas atlas = Objects.requireNonNull(maps.get(LightmapBaker.PASSES)).atlas();
    WorldTriangles triangles = new WorldTriangles(request.objects(), object -> Affine.IDENTITY);
    BakeReference reference = new BakeReference(request, triangles, atlas, images);
    List<Trial> ours = new ArrayList<>();
    maps.forEach(
        (passes, map) ->
            ours.add(
                new Trial(
                    passes,
                    seconds.getOrDefault(passes, Double.NaN),
                    reference.errorOf(map.light()))));

    Cycles cycles = new Cycles(request, triangles, atlas, images);
    Function<Cycles.Options, Trial> alone =
        options -> {
          Cycles.Baked baked = cycles.bake(options);
          return new Trial(options.samples(), baked.seconds(), reference.errorOf(baked.light()));
        };
    Trial even = reaching(NOISY, 64, samples -> alone.apply(new Cycles.Options(samples, 0, false)));
    Trial adaptive =
        reaching(
            NOISY,
            32,
            samples ->
                alone.apply(
                    new Cycles.Options(4 * samples, THRESHOLD / Math.sqrt(samples), false)));
    BinaryOperator<FloatImage> finishing = baker.postProcessor();
    Trial denoised =
        reaching(
            CLEAN,
            8,
            samples -> {
              Cycles.Baked baked = cycles.bake(new Cycles.Options(samples, 0, true));
              double start = clock.seconds();
              FloatImage clean = finishing.apply(baked.halves().get(0), baked.halves().get(1));
              return new Trial(
                  samples, baked.seconds() + clock.seconds() - start, reference.errorOf(clean));
            });
    return List.of(
        result(
            name,
            "Cycles with no denoiser",
            ours,
            NOISY,
            adaptive.error() <= Math.max(NOISY, even.error()) && adaptive.seconds() < even.seconds()
                ? adaptive
                : even,
            Map.of(
                "their_even_seconds",
                even.seconds(),
                "their_adaptive_seconds",
                adaptive.seconds(),
                "their_adaptive_error",
                adaptive.error())),
        result(name + "-denoised", "Cycles and our denoiser", ours, CLEAN, denoised, Map.of()));
  }

  /**
   * Doubles the samples until the error is reached, and gives the rival the time at which it was
   * crossed: between two bakes, time and error are taken to follow a power law.
   */
  static Trial reaching(double error, int fewestSamples, IntFunction<Trial> baking) {
    Trial before = baking.apply(fewestSamples);
    for (int samples = 2 * fewestSamples;
        before.error() > error && samples <= MOST_SAMPLES;
        samples *= 2) {
      Trial after = baking.apply(samples);
      if (after.error() <= error) {
        double share = Math.log(before.error() / error) / Math.log(before.error() / after.error());
        return new Trial(
            (int) Math.round(before.effort() * Math.pow(2, share)),
            before.seconds() * Math.pow(after.seconds() / before.seconds(), share),
            error);
      }
      before = after;
    }
    return before;
  }

  private static BenchResult result(
      String name,
      String rival,
      List<Trial> ours,
      double error,
      Trial theirs,
      Map<String, Double> more) {
    Trial full = ours.get(ours.size() - 1);
    Trial matching = ours.stream().filter(trial -> trial.error() <= error).findFirst().orElse(full);
    Map<String, Double> details = new HashMap<>(more);
    details.putAll(
        Map.of(
            "their_error", theirs.error(),
            "their_samples", (double) theirs.effort(),
            "our_error", matching.error(),
            "passes", (double) matching.effort(),
            "full_error", full.error(),
            "full_seconds", full.seconds()));
    return new BenchResult(
        name,
        rival,
        "s",
        matching.seconds(),
        theirs.seconds(),
        List.of(matching.seconds() / theirs.seconds()),
        TARGET,
        details);
  }
}
