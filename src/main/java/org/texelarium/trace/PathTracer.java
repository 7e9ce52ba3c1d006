package org.texelarium.trace;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.GradientSky;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.View;
import org.texelarium.settings.LightingMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.Show;

/**
 * The ground truth for one look at one time. With global illumination it follows every bounce.
 * Otherwise it shades as the rasteriser does, and traces only shadows and reflections.
 */
public final class PathTracer {
  private static final Set<ShaderMap> MAPS = EnumSet.complementOf(EnumSet.of(ShaderMap.DERIVATIVE));

  final TracedScene scene;
  final List<TraceOptions> options;
  final Lighting lighting;
  final boolean global;
  final boolean imageLit;
  final boolean skyShadows;
  final boolean lightAlone;
  final Function<Vec3, Rgb> background;

  /** {@code triangles} are the look's objects, posed at the same time as {@code lighting}. */
  public PathTracer(
      Level level, Look look, WorldTriangles triangles, Lighting lighting, ImageSupply images) {
    Look pane = level.paneLook(look);
    this.lighting = lighting;
    global = pane.get(Settings.LIGHTING).isGlobal();
    imageLit = pane.get(Settings.LIGHTING) == LightingMode.IBL;
    lightAlone = pane.get(Settings.SHOW) == Show.LIGHT;
    List<MaterialEvaluator> evaluators =
        MaterialEvaluator.of(level, level.objectsIn(look), level.appearances(look), MAPS, images);
    options =
        evaluators.stream()
            .map(evaluator -> TraceOptions.of(evaluator.appearance(), global))
            .toList();
    skyShadows =
        global
            || evaluators.stream()
                .anyMatch(
                    evaluator ->
                        evaluator.appearance().look().get(Settings.SHADOWS) == Shadows.REFERENCE);
    scene =
        new TracedScene(
            triangles,
            evaluators,
            lighting.lights(),
            skyShadows,
            images.sky(level.environmentIn(look)));
    Optional<GradientSky> own =
        lighting.sky().map(sky -> lighting.gradient().overGround(sky.horizon()));
    background =
        level.backgroundIn(look).isPresent()
            ? scene.environment()::sharp
            : direction -> own.map(sky -> sky.at(direction)).orElse(Rgb.BLACK);
  }

  /**
   * Adds some samples of each pixel of a region to a sum. A sample depends only on its pixel and
   * its index, so the picture is the same on any number of threads.
   */
  public void add(
      View view, FloatImage sum, Span columns, Span rows, Span samples, BooleanSupplier cancelled) {
    IntStream.range(rows.from(), rows.to())
        .parallel()
        .forEach(
            y -> {
              PathIntegrator path = new PathIntegrator(this);
              Basis camera = new Basis(view.right(), view.up(), view.direction());
              for (int x = columns.from(); x < columns.to() && !cancelled.getAsBoolean(); x++) {
                Rgb total = sum.colour(x, y);
                for (int sample = samples.from(); sample < samples.to(); sample++) {
                  SobolSampler sampler = path.sampler.start(sample, y * sum.width() + x).next();
                  Vec2 point =
                      new Vec2(
                          2 * (x + sampler.x) / sum.width() - 1,
                          2 * (y + sampler.y) / sum.height() - 1);
                  total =
                      total.plus(
                          through(path, view, camera, point, (double) sum.width() / sum.height()));
                }
                sum.setColour(x, y, total);
              }
            });
  }

  /** A range of integers. */
  public record Span(int from, int to) {}

  private static Rgb through(
      PathIntegrator path, View view, Basis camera, Vec2 point, double aspect) {
    Vec2 across = point.times(view.halfExtent(aspect));
    Rgb radiance =
        view.orthographic().isPresent()
            ? path.integrate(
                view.position().plus(camera.world(across.x(), across.y(), 0)), camera.out())
            : path.integrate(view.position(), camera.world(across.x(), across.y(), 1).unit());
    return Float.isFinite(radiance.r() + radiance.g() + radiance.b()) ? radiance : Rgb.BLACK;
  }
}
