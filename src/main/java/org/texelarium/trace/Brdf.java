package org.texelarium.trace;

import org.texelarium.image.Rgb;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec3;
import org.texelarium.scene.MaterialSpec;

/**
 * The BRDF at a point: the surface shader's own models, with importance sampling.
 *
 * @param diffuse the Lambertian albedo
 * @param f0 the microfacets' reflectance at normal incidence; black where there are none
 * @param specular the weight of Phong's lobe, whose exponent follows
 */
record Brdf(
    Basis basis, Vec3 toEye, Rgb diffuse, Rgb f0, double alpha, double specular, double exponent) {
  private static final double DIELECTRIC_REFLECTANCE = 0.04;
  private static final double SMOOTHEST = 0.03;

  static Brdf lambert(Vec3 normal, Vec3 toEye, Rgb albedo) {
    return new Brdf(Basis.about(normal), toEye, albedo, Rgb.BLACK, 1, 0, 1);
  }

  static Brdf phong(
      Vec3 normal,
      Vec3 toEye,
      MaterialSample materialSample,
      MaterialSpec.Reflectance reflectance) {
    double dullness =
        reflectance.roughness() > 0
            ? Math.max(0.15, materialSample.roughness() / reflectance.roughness())
            : 1;
    return new Brdf(
        Basis.about(normal),
        toEye,
        materialSample.albedo(),
        Rgb.BLACK,
        1,
        reflectance.specular() * materialSample.specular(),
        reflectance.shininess() / Math.pow(dullness, 4));
  }

  static Brdf pbr(Vec3 normal, Vec3 toEye, MaterialSample materialSample, double blur) {
    double dielectric = DIELECTRIC_REFLECTANCE * materialSample.specular();
    double roughness =
        Math.max(SMOOTHEST, Math.min(1, Math.hypot(materialSample.roughness(), blur)));
    return new Brdf(
        Basis.about(normal),
        toEye,
        materialSample.albedo().times((1 - materialSample.metalness()) * (1 - dielectric)),
        Rgb.WHITE
            .times(Math.max(1e-6, dielectric))
            .mix(materialSample.albedo(), materialSample.metalness()),
        roughness * roughness,
        0,
        1);
  }

  boolean hasSpecular() {
    return !f0.equals(Rgb.BLACK);
  }

  /** The same without its diffuse part. */
  Brdf specularOnly() {
    return new Brdf(basis, toEye, Rgb.BLACK, f0, alpha, 0, 1);
  }

  /** The BRDF for light from a direction, times its cosine. */
  Rgb evaluate(Vec3 light) {
    double cosine = basis.out().dot(light);
    if (cosine <= 0) {
      return Rgb.BLACK;
    }
    if (!hasSpecular()) {
      double lobe =
          specular == 0
              ? 0
              : specular
                  * (exponent + 2)
                  / 2
                  * Math.pow(
                      Math.max(0, toEye.times(-1).mirrored(basis.out()).dot(light)), exponent);
      return diffuse.plus(Rgb.WHITE.times(lobe)).times(cosine / Math.PI);
    }
    Vec3 halfway = light.plus(toEye).unit();
    double fresnel = fresnelSchlick(toEye.dot(halfway));
    double visibility = 0.5 / (cosine * masking(towardsEye()) + towardsEye() * masking(cosine));
    return diffuse
        .times((1 - fresnel) / Math.PI)
        .plus(f0.mix(Rgb.WHITE, fresnel).times(distribution(halfway) * visibility))
        .times(cosine);
  }

  /** The pdf by solid angle with which {@link #draw} samples a direction. */
  double pdf(Vec3 light) {
    double gloss = specularProbability();
    double matteDensity = Math.max(0, basis.out().dot(light)) / Math.PI;
    return gloss == 0
        ? matteDensity
        : (1 - gloss) * matteDensity
            + gloss
                * distribution(light.plus(toEye).unit())
                / (2 * (towardsEye() + masking(towardsEye())));
  }

  Vec3 draw(SobolSampler sampler) {
    boolean glossy = sampler.random() < specularProbability();
    sampler.next();
    double angle = 2 * Math.PI * sampler.y;
    if (!glossy) {
      double radius = Math.sqrt(sampler.x);
      return basis.world(
          radius * Math.cos(angle), radius * Math.sin(angle), Math.sqrt(1 - sampler.x));
    }
    // Samples the visible normals as a spherical cap (Dupuy and Benyoub 2023).
    Vec3 eye = basis.local(toEye);
    Vec3 stretched = new Vec3(alpha * eye.x(), alpha * eye.y(), towardsEye()).unit();
    double z = (1 - sampler.x) * (1 + stretched.z()) - stretched.z();
    double radius = Math.sqrt(Math.max(0, 1 - z * z));
    Vec3 facet =
        basis
            .world(
                alpha * (radius * Math.cos(angle) + stretched.x()),
                alpha * (radius * Math.sin(angle) + stretched.y()),
                z + stretched.z())
            .unit();
    return toEye.times(-1).mirrored(facet);
  }

  /** The shader's approximation of how much uniform light the microfacets reflect. */
  Rgb specularAlbedo() {
    return hasSpecular()
        ? f0.mix(Rgb.WHITE, fresnelSchlick(towardsEye()) * Math.pow(1 - Math.sqrt(alpha), 2))
        : Rgb.BLACK;
  }

  private double specularProbability() {
    double gloss = specularAlbedo().brightest();
    return !hasSpecular() ? 0 : Math.max(0.15, gloss / (gloss + diffuse.brightest()));
  }

  private double towardsEye() {
    return Math.max(1e-4, basis.out().dot(toEye));
  }

  private double distribution(Vec3 halfway) {
    double cosine = Math.min(1, basis.out().dot(halfway));
    double spread = cosine * cosine * (alpha * alpha - 1) + 1;
    return alpha * alpha / (Math.PI * spread * spread);
  }

  private double masking(double cosine) {
    return Math.sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
  }

  private static double fresnelSchlick(double cosine) {
    double away = 1 - Math.max(0, cosine);
    return away * away * away * away * away;
  }
}
