package org.texelarium.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.LightmapAtlas;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.PathTracer;
import org.texelarium.trace.SobolSampler;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.WorldTriangles;

/** Long path traces at a few hundred texels of an atlas, as ground truth for both bakers. */
final class BakeReference {
  private static final int TEXELS = 300;
  private static final int PATHS = 32_768;

  private record Truth(int x, int y, double light) {}

  private final List<Truth> truths;

  BakeReference(
      BakeRequest request, WorldTriangles triangles, LightmapAtlas atlas, ImageSupply images) {
    truths = truths(request, triangles, atlas, images);
  }

  /**
   * The mean relative error without the worst 2%, since a texel that a block half covers has no
   * single correct value.
   */
  double errorOf(FloatImage light) {
    return truths.stream()
        .mapToDouble(truth -> Math.abs(sum(light.colour(truth.x(), truth.y())) / truth.light() - 1))
        .sorted()
        .limit(truths.size() - truths.size() / 50)
        .average()
        .orElseThrow();
  }

  private static List<Truth> truths(
      BakeRequest request, WorldTriangles triangles, LightmapAtlas atlas, ImageSupply images) {
    Look look = BakeBench.LOOK.then(Look.parse("lighting=reference", "show=light"));
    PathTracer tracer =
        new PathTracer(request.level(), look, triangles, request.level().lightingIn(look), images);
    List<Truth> all =
        IntStream.range(0, TEXELS * 3 / 2)
            .parallel()
            .mapToObj(
                i -> {
                  SobolSampler sampler = new SobolSampler().start(i, 0).next();
                  int x = (int) (sampler.x * atlas.side());
                  int y = (int) (sampler.y * atlas.side());
                  return over(
                          new Vec2(x + 0.5, y + 0.5).times(1.0 / atlas.side()),
                          request,
                          triangles,
                          atlas)
                      .map(
                          view -> {
                            FloatImage pixel = new FloatImage(1, 1);
                            tracer.add(
                                view,
                                pixel,
                                new PathTracer.Span(0, 1),
                                new PathTracer.Span(0, 1),
                                new PathTracer.Span(0, PATHS),
                                () -> false);
                            return new Truth(x, y, sum(pixel.colour(0, 0)) / PATHS);
                          });
                })
            .flatMap(Optional::stream)
            .toList();
    // Under a block there is no light to compare.
    double dark = 0.02 * all.stream().mapToDouble(Truth::light).average().orElseThrow();
    return all.stream().filter(truth -> truth.light() > dark).toList();
  }

  /** A view of one texel from just above it, if it is on a lit front that reflects. */
  private static Optional<View> over(
      Vec2 uv, BakeRequest request, WorldTriangles triangles, LightmapAtlas atlas) {
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      Vec2 origin = atlas.corner(triangle, 0, false);
      Vec2 a = atlas.corner(triangle, 1, false).minus(origin);
      Vec2 b = atlas.corner(triangle, 2, false).minus(origin);
      Vec2 shares =
          new Vec2(uv.minus(origin).cross(b), a.cross(uv.minus(origin))).times(1 / a.cross(b));
      boolean reflects =
          request
                  .appearances()
                  .get(triangles.owner(triangle).object())
                  .material()
                  .colour()
                  .brightest()
              > 0;
      if (Math.min(Math.min(shares.x(), shares.y()), 1 - shares.x() - shares.y()) > 0.02
          && reflects
          && !atlas.isHidden(triangle, false)) {
        SurfaceInteraction interaction =
            new SurfaceInteraction()
                .at(triangles, triangle, (float) shares.x(), (float) shares.y(), false);
        double texel = 1 / atlas.texelsAMetre();
        return Optional.of(
            new View(
                interaction.position().plus(interaction.geometricNormal().times(0.1 * texel)),
                interaction.position(),
                View.DEFAULT_FOV,
                Optional.of(new Vec2(texel, texel)),
                0));
      }
    }
    return Optional.empty();
  }

  private static double sum(Rgb colour) {
    return colour.r() + colour.g() + colour.b();
  }
}
