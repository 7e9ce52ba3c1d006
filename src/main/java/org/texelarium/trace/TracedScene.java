package org.texelarium.trace;

import java.util.Arrays;
import java.util.List;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.scene.Light;

/** A level under one look at one moment, ready for rays. Safe on any number of threads. */
public final class TracedScene {
  private static final int TWO_SIDED = 1;
  private static final int SHADOWLESS = 2;
  private static final int ALPHA = 4;

  private final WorldTriangles triangles;
  private final List<MaterialEvaluator> evaluators;
  private final byte[] traits;
  private final Bvh tree;
  private final Bvh.Filter filter = this::stops;
  private final PunctualLights lamps;
  private final AreaLights emitters;
  private final EnvironmentLight environment;

  /**
   * {@code evaluators} has one for each object in {@code triangles}; {@code soft} gives lights
   * their size.
   */
  public TracedScene(
      WorldTriangles triangles,
      List<MaterialEvaluator> evaluators,
      List<Light> lights,
      boolean soft,
      Panorama sky) {
    this.triangles = triangles;
    this.evaluators = evaluators;
    traits = new byte[triangles.count()];
    for (WorldTriangles.Placed placed : triangles.placed()) {
      MaterialEvaluator evaluator = evaluators.get(placed.object());
      int bits =
          (evaluator.appearance().material().transparency().doubleSided() ? TWO_SIDED : 0)
              | (evaluator.object().castsShadow() ? 0 : SHADOWLESS)
              | (evaluator.hasAlpha() ? ALPHA : 0);
      Arrays.fill(
          traits, placed.first(), placed.first() + placed.mesh().triangleCount(), (byte) bits);
    }
    tree = triangles.tree();
    lamps = new PunctualLights(lights, soft);
    emitters = new AreaLights(this);
    environment = new EnvironmentLight(sky);
  }

  public WorldTriangles triangles() {
    return triangles;
  }

  public PunctualLights lamps() {
    return lamps;
  }

  public AreaLights emitters() {
    return emitters;
  }

  public EnvironmentLight environment() {
    return environment;
  }

  public MaterialEvaluator evaluator(int triangle) {
    return evaluators.get(triangles.owner(triangle).object());
  }

  public boolean isTwoSided(int triangle) {
    return (traits[triangle] & TWO_SIDED) != 0;
  }

  public MaterialSample materialAt(int triangle, float baryU, float baryV, float random) {
    WorldTriangles.Placed owner = triangles.owner(triangle);
    return evaluators.get(owner.object()).read(triangle - owner.first(), baryU, baryV, random);
  }

  /** Whether the ray hits anything; if so, it keeps the closest hit. */
  public boolean trace(Ray ray) {
    return tree.trace(ray, true, filter);
  }

  public boolean blocks(Ray ray) {
    return tree.trace(ray, false, filter);
  }

  /** Whether a light sample reaches the point unoccluded. {@code ray} is overwritten. */
  public boolean isVisible(LightSample lightSample, SurfaceInteraction interaction, Ray ray) {
    boolean lamp = lightSample.pdf == Float.POSITIVE_INFINITY;
    float lift = lamp ? interaction.bulge : 0;
    return !blocks(
        ray.from(
                interaction.x + lift * interaction.faceX,
                interaction.y + lift * interaction.faceY,
                interaction.z + lift * interaction.faceZ)
            .along(
                lightSample.aimX,
                lightSample.aimY,
                lightSample.aimZ,
                lightSample.distance,
                lamp ? Ray.Purpose.LAMP : Ray.Purpose.LIGHT));
  }

  /** Whether a point of a triangle is not cut away. */
  boolean isThere(int triangle, float baryU, float baryV, SobolSampler sampler) {
    return (traits[triangle] & ALPHA) == 0
        || passesAlphaTest(triangle, baryU, baryV, sampler.random());
  }

  private boolean stops(Ray ray, int triangle, float baryU, float baryV, boolean back) {
    int bits = traits[triangle];
    if (ray.purpose == Ray.Purpose.SIGHT
        ? back && (bits & TWO_SIDED) == 0
        : ray.purpose == Ray.Purpose.LAMP && (bits & SHADOWLESS) != 0) {
      return false;
    }
    // Hashing in the triangle gives each of several transparent layers its own random number.
    return (bits & ALPHA) == 0
        || (ray.purpose != Ray.Purpose.SOLID
            && passesAlphaTest(
                triangle,
                baryU,
                baryV,
                (ray.random + ((triangle * 0x9e3779b9) >>> 8) * 0x1p-24f) % 1));
  }

  private boolean passesAlphaTest(int triangle, float baryU, float baryV, float random) {
    WorldTriangles.Placed owner = triangles.owner(triangle);
    return evaluators
        .get(owner.object())
        .passesAlphaTest(triangle - owner.first(), baryU, baryV, random);
  }
}
