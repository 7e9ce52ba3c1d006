package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Srgb;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Rays;
import org.texelarium.testing.TestGpu;

/**
 * A lit floor on the GPU against the formulas, worked in doubles for the ray through each pixel.
 */
class ShadingTest {
  private static final int SIZE = 33;
  private static final double ALBEDO = Srgb.fromByte(0xcc);
  private static final Vec3 LAMP = new Vec3(0.5, 2, -1.5);
  private static final Vec3 EYE = new Vec3(0, 2, 2);
  private static final String FLOOR =
      """
      [materials.floor]
      colour = "#cccccc"
      roughness = 0.5
      metalness = 0.3
      specular = 0.2
      shininess = 12
      [[objects]]
      name = "floor"
      shape = "plane"
      size = [12, 0, 12]
      material = "floor"
      [[views]]
      name = "start"
      camera = [0, 2, 2]
      target = [0, 0, 0]
      fov = 40
      """;
  private static final String LAMP_LIGHT =
      "[[lights]]\ntype = \"point\"\nposition = [0.5, 2, -1.5]\nintensity = 10\n";

  @TempDir Path folder;

  @Test
  void lambertIsAlbedoOverPiTimesIrradiance() {
    check(FLOOR + LAMP_LIGHT, "lambert", point -> ALBEDO / Math.PI * irradiance(point));
  }

  @Test
  void phongAddsANormalisedHighlight() {
    check(FLOOR + LAMP_LIGHT, "phong", ShadingTest::phong);
  }

  @Test
  void gouraudInterpolatesPhongFromTheCorners() {
    // The plane is two triangles that share the diagonal from (-6, 6) to (6, -6).
    check(
        FLOOR + LAMP_LIGHT,
        "gouraud",
        point -> {
          double u = (point.x() + 6) / 12;
          double v = (6 - point.z()) / 12;
          return (1 - Math.max(u, v)) * phong(new Vec3(-6, 0, 6))
              + Math.min(u, v) * phong(new Vec3(6, 0, -6))
              + Math.abs(u - v) * phong(u > v ? new Vec3(6, 0, 6) : new Vec3(-6, 0, -6));
        });
  }

  @Test
  void pbrIsTheBrdfOfTheGltfSpecification() {
    check(
        FLOOR + LAMP_LIGHT,
        "pbr",
        point -> {
          Vec3 l = LAMP.minus(point).unit();
          Vec3 v = EYE.minus(point).unit();
          Vec3 h = l.plus(v).unit();
          double a2 = Math.pow(0.5, 4);
          double d = a2 / (Math.PI * Math.pow(h.y() * h.y() * (a2 - 1) + 1, 2));
          double specular =
              d
                  * 0.5
                  / (v.y() * Math.sqrt(a2 + (1 - a2) * l.y() * l.y())
                      + l.y() * Math.sqrt(a2 + (1 - a2) * v.y() * v.y()));
          double schlick = Math.pow(1 - v.dot(h), 5);
          double fresnel = 0.04 + 0.96 * schlick;
          double dielectric = (1 - fresnel) * ALBEDO / Math.PI + fresnel * specular;
          double metal = (ALBEDO + (1 - ALBEDO) * schlick) * specular;
          return (0.7 * dielectric + 0.3 * metal) * irradiance(point);
        });
  }

  @Test
  void unlitIsTheColourAlone() {
    check(FLOOR + LAMP_LIGHT, "unlit", point -> ALBEDO);
  }

  @Test
  void lightsAndAmbientAddUp() {
    String more =
        "[[lights]]\ntype = \"sun\"\ndirection = [3, -4, 0]\nintensity = 2\n[ambient]\nbelow = \"#000000\"\nintensity = 0.25\n";
    check(
        FLOOR + LAMP_LIGHT + more,
        "lambert",
        point -> ALBEDO * (0.25 + (irradiance(point) + 2 * 0.8) / Math.PI));
  }

  @Test
  void aShadowFallsWhereTheSunIsBlockedAndLeavesTheAmbient() {
    // The slab is above the camera; the slanting sun puts its shadow on x and z from -0.4 to 0.4.
    Level level =
        Fixtures.level(
            folder,
            FLOOR
                + """
        [[objects]]
        name = "slab"
        shape = "plane"
        size = [0.8, 0, 0.8]
        position = [-3, 4, 0]
        [[lights]]
        type = "sun"
        direction = [3, -4, 0]
        [ambient]
        intensity = 0.1
        """);
    FloatImage shadowed = TestGpu.radiance(level, SIZE, SIZE, "shading=lambert");
    double lit = ALBEDO * (0.1 + 0.8 / Math.PI);
    forEachPixel(
        level,
        (pixel, point) -> {
          double fromCentre = Math.max(Math.abs(point.x()), Math.abs(point.z()));
          if (Math.abs(fromCentre - 0.4) > 0.02) {
            assertThat((double) shadowed.get(pixel % SIZE, pixel / SIZE, 0))
                .as("at %s", point)
                .isCloseTo(fromCentre < 0.4 ? ALBEDO * 0.1 : lit, withinPercentage(0.3));
          }
        });
    assertThat(
            (double)
                TestGpu.radiance(level, SIZE, SIZE, "shading=lambert", "shadows=none")
                    .get(SIZE / 2, SIZE / 2, 0))
        .isCloseTo(lit, withinPercentage(0.3));
  }

  @Test
  void exposureAndToneCurvesFollowTheirFormulas() {
    Level level = Fixtures.level(folder, FLOOR);
    double light = 4 * ALBEDO;
    double x = 0.6 * light;
    Map.of(
            "none",
            light,
            "reinhard",
            light / (1 + light),
            "filmic",
            x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14))
        .forEach(
            (curve, expected) ->
                assertThat(
                        (double)
                            TestGpu.radiance(
                                    level, 1, 1, "shading=unlit", "exposure=2", "tonemap=" + curve)
                                .get(0, 0, 0))
                    .as(curve)
                    .isCloseTo(expected, withinPercentage(0.2)));
  }

  private static double irradiance(Vec3 point) {
    Vec3 toLamp = LAMP.minus(point);
    return 10 * toLamp.unit().y() / toLamp.dot(toLamp);
  }

  private static double phong(Vec3 point) {
    Vec3 l = LAMP.minus(point).unit();
    double alignment = Math.max(0, new Vec3(-l.x(), l.y(), -l.z()).dot(EYE.minus(point).unit()));
    return irradiance(point)
        * (ALBEDO / Math.PI + 0.2 * (12 + 2) / (2 * Math.PI) * Math.pow(alignment, 12));
  }

  private void check(String toml, String shading, ToDoubleFunction<Vec3> expected) {
    Level level = Fixtures.level(folder, toml);
    FloatImage image = TestGpu.radiance(level, SIZE, SIZE, "shading=" + shading);
    forEachPixel(
        level,
        (pixel, point) ->
            assertThat((double) image.get(pixel % SIZE, pixel / SIZE, 1))
                .as("at %s", point)
                .isCloseTo(expected.applyAsDouble(point), withinPercentage(0.5)));
  }

  private static void forEachPixel(Level level, BiConsumer<Integer, Vec3> check) {
    for (int pixel = 0; pixel < SIZE * SIZE; pixel++) {
      check.accept(
          pixel,
          Rays.onGround(
              level.tour().spawn().view(),
              new FrameSize(SIZE, SIZE),
              pixel % SIZE + 0.5,
              Math.floorDiv(pixel, SIZE) + 0.5));
    }
  }
}
