package org.texelarium.trace;

import java.util.stream.IntStream;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.Panorama;

/** The light that arrives from beyond a scene. */
public final class EnvironmentLight {
  private static final int WIDTH = 512;

  /**
   * A sky with a texel this many times its mean has a sun, which cosine-weighted rays seldom hit.
   */
  private static final double PEAKED = 12;

  private final Panorama sharp;
  private final FloatImage image;
  private final int width;
  private final int height;
  private final DiscreteDistribution rows;
  private final DiscreteDistribution[] columns;
  private final boolean peaked;

  EnvironmentLight(Panorama sky) {
    sharp = sky;
    image = sky.within(WIDTH).image();
    width = image.width();
    height = image.height();
    columns =
        IntStream.range(0, height)
            .mapToObj(
                y ->
                    new DiscreteDistribution(
                        IntStream.range(0, width)
                            .mapToDouble(x -> image.colour(x, y).brightest())
                            .toArray()))
            .toArray(DiscreteDistribution[]::new);
    rows =
        new DiscreteDistribution(
            IntStream.range(0, height)
                .mapToDouble(y -> columns[y].total() * solidAngle(y))
                .toArray());
    double brightest =
        IntStream.range(0, width * height)
            .mapToDouble(i -> image.colour(i % width, i / width).brightest())
            .max()
            .orElseThrow();
    peaked = brightest > PEAKED * rows.total() / (4 * Math.PI);
  }

  public boolean isBlack() {
    return rows.total() == 0;
  }

  /** Whether it is worth importance sampling. */
  public boolean isPeaked() {
    return peaked;
  }

  /** The unblurred radiance, as a mirror shows it. */
  Rgb sharp(Vec3 direction) {
    return sharp.at(direction);
  }

  /**
   * The radiance along a ray, with its multiple importance sampling weight against {@link #draw};
   * {@code pdf} is the ray's own.
   */
  public Rgb along(Ray ray, float pdf) {
    Rgb radiance = isBlack() ? Rgb.BLACK : texel(ray);
    return peaked ? radiance.times(share(radiance, pdf)) : radiance;
  }

  /** That weight alone. */
  float share(Ray ray, float pdf) {
    return peaked ? share(texel(ray), pdf) : 1;
  }

  private float share(Rgb radiance, float pdf) {
    return LightSample.misWeight(pdf, (float) (radiance.brightest() / rows.total()));
  }

  private Rgb texel(Ray ray) {
    double level = Math.sqrt(ray.directionX * ray.directionX + ray.directionZ * ray.directionZ);
    int x = (int) (width * (0.5 + angle(ray.directionX, -ray.directionZ) / (2 * Math.PI)));
    int y = (int) (height * (0.5 + angle(ray.directionY, level) / Math.PI));
    return image.colour(Math.min(width - 1, x), Math.min(height - 1, y));
  }

  /** Math.atan2 to 1e-5 (Abramowitz and Stegun, 4.4.47); the exact one costs as much as a ray. */
  private static double angle(double y, double x) {
    double ratio =
        Math.min(Math.abs(x), Math.abs(y))
            / (Math.max(Math.abs(x), Math.abs(y)) + Double.MIN_NORMAL);
    double square = ratio * ratio;
    double octant =
        ratio
            * (0.9998660
                + square
                    * (-0.3302995
                        + square * (0.1801410 + square * (-0.0851330 + square * 0.0208351))));
    double quadrant = Math.abs(y) > Math.abs(x) ? Math.PI / 2 - octant : octant;
    return Math.copySign(x < 0 ? Math.PI - quadrant : quadrant, y);
  }

  /** Fills the light sample with a direction chosen in proportion to its brightness. */
  public void draw(SobolSampler sampler, LightSample lightSample) {
    sampler.next();
    int y = rows.draw(sampler.y);
    int x = columns[y].draw(sampler.x);
    double longitude = 2 * Math.PI * ((x + columns[y].rest(sampler.x, x)) / width - 0.5);
    double up = edge(y) + rows.rest(sampler.y, y) * (edge(y + 1) - edge(y));
    double level = Math.sqrt(Math.max(0, 1 - up * up));
    Rgb radiance = image.colour(x, y);
    double pdf = radiance.brightest() / rows.total();
    lightSample.towards(
        level * Math.sin(longitude), up, -level * Math.cos(longitude), Float.MAX_VALUE);
    lightSample.carrying(radiance, 1 / pdf, pdf);
  }

  /** Of one texel. */
  private double solidAngle(int row) {
    return 2 * Math.PI / width * (edge(row + 1) - edge(row));
  }

  private double edge(int row) {
    return -Math.cos(Math.PI * row / height);
  }
}
