package org.texelarium.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texelarium.math.Vec3;

/** A scene's emissive triangles, sampled in proportion to their power. Only their fronts emit. */
public final class AreaLights {
  private static final int GLOW_PROBES = 16;

  /**
   * The minimum weight, so that a triangle is still sampled if the estimate missed the bright part
   * of its map.
   */
  private static final double LEAST_SHARE = 0.02;

  private final TracedScene scene;
  private final int[] triangles;
  private final DiscreteDistribution power;
  private final float[] normals;

  /** For every triangle of the scene, the pdf by area of sampling a point on it. */
  private final float[] pdfs;

  AreaLights(TracedScene scene) {
    this.scene = scene;
    WorldTriangles all = scene.triangles();

    triangles =
        IntStream.range(0, all.count())
            .filter(each -> scene.evaluator(each).isEmissive() && all.areaNormal(each).length() > 0)
            .toArray();
    // A face that a file has twice would otherwise shine twice.
    Map<List<Object>, Integer> firsts = new HashMap<>();
    int[] originals =
        IntStream.range(0, triangles.length)
            .map(i -> firsts.computeIfAbsent(identity(triangles[i]), unused -> i))
            .toArray();
    power =
        new DiscreteDistribution(
            IntStream.range(0, triangles.length)
                .mapToDouble(
                    i ->
                        originals[i] == i
                            ? emission(triangles[i]) * all.areaNormal(triangles[i]).length()
                            : 0)
                .toArray());
    pdfs = new float[triangles.length == 0 ? 0 : all.count()];
    normals = new float[3 * triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      Vec3 normal = all.areaNormal(triangles[i]);
      pdfs[triangles[i]] = (float) (2 * power.probability(originals[i]) / normal.length());
      for (int axis = 0; axis < 3; axis++) {
        normals[3 * i + axis] = (float) normal.unit().get(axis);
      }
    }
  }

  public boolean isEmpty() {
    return triangles.length == 0;
  }

  /**
   * Fills the light sample from a point on some emitter; false if that point emits nothing this
   * way.
   */
  public boolean draw(
      SurfaceInteraction interaction, SobolSampler sampler, LightSample lightSample) {
    sampler.next();
    int entry = power.draw(sampler.x);
    int triangle = triangles[entry];
    float root = (float) Math.sqrt(power.rest(sampler.x, entry));
    float baryU = root * (1 - sampler.y);
    float baryV = root * sampler.y;
    float[] p = scene.triangles().corners();
    int at = 9 * triangle;
    double dx = (1 - root) * p[at] + baryU * p[at + 3] + baryV * p[at + 6] - interaction.x;
    double dy = (1 - root) * p[at + 1] + baryU * p[at + 4] + baryV * p[at + 7] - interaction.y;
    double dz = (1 - root) * p[at + 2] + baryU * p[at + 5] + baryV * p[at + 8] - interaction.z;
    double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double facing =
        -(dx * normals[3 * entry] + dy * normals[3 * entry + 1] + dz * normals[3 * entry + 2])
            / distance;
    if (!(facing > 1e-5) || !scene.isThere(triangle, baryU, baryV, sampler)) {
      return false;
    }
    double pdf = pdfs[triangle] * distance * distance / facing;
    // The shadow ray stops short of the emitter, and of a ceiling that it lies in.
    lightSample.towards(
        dx / distance,
        dy / distance,
        dz / distance,
        distance * 0.9999 - interaction.clearance / facing);
    lightSample.carrying(scene.materialAt(triangle, baryU, baryV, 0.5f).emission(), 1 / pdf, pdf);
    return true;
  }

  /**
   * The pdf by solid angle with which {@link #draw} samples the ray's hit; 0 if that is not
   * emissive.
   */
  public float pdf(Ray hit) {
    return isEmpty() || hit.back || pdfs[hit.triangle] == 0
        ? 0
        : (float)
            (pdfs[hit.triangle]
                * hit.tMax
                * hit.tMax
                / Math.abs(scene.triangles().areaNormal(hit.triangle).unit().dot(hit.direction())));
  }

  private List<Object> identity(int triangle) {
    WorldTriangles all = scene.triangles();
    return List.of(
        new HashSet<>(
            List.of(all.corner(triangle, 0), all.corner(triangle, 1), all.corner(triangle, 2))),
        all.areaNormal(triangle).unit().snapped(0.01));
  }

  private double emission(int triangle) {
    SobolSampler sampler = new SobolSampler();
    double sum = 0;
    for (int i = 0; i < GLOW_PROBES; i++) {
      float root = (float) Math.sqrt(sampler.start(i, 0).next().x);
      sum +=
          scene
              .materialAt(triangle, root * (1 - sampler.y), root * sampler.y, 0.5f)
              .emission()
              .brightest();
    }
    return Math.max(
        sum / GLOW_PROBES,
        LEAST_SHARE * scene.evaluator(triangle).appearance().emission().brightest());
  }
}
