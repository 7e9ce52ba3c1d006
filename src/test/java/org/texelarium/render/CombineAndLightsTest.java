package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Srgb;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;
import org.texelarium.testing.Traced;

/** Lights and maps on a floor, against the formulas for the ray through each pixel. */
class CombineAndLightsTest {
  private static final Vec3 EYE = new Vec3(0, 2, 2);
  private static final Vec3 LAMP = new Vec3(0.5, 2, -1.5);
  private static final double TINT = Srgb.fromByte(0xcc);
  private static final double AMBIENT = 0.25;
  private static final String LAMP_AND_AMBIENT =
      """
      [[lights]]
      type = "point"
      position = [0.5, 2, -1.5]
      intensity = 10
      [ambient]
      intensity = 0.25
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"decal", "modulate", "diffuse", "specular"})
  void theColourMapEntersPhongWhereTheModeSays(String mode) {
    Bitmap image = new Bitmap(1, 1);
    image.setArgb(0, 0, 0x99e08040);
    Fixtures.write(folder.resolve("colour.png"), StillFormat.PNG.encode(image));
    Vec3 map = linear(0xe08040);
    check(
        "maps.colour = \"colour.png\"\n" + LAMP_AND_AMBIENT,
        point -> {
          double matte = TINT * (AMBIENT + irradiance(LAMP, 10, point) / Math.PI);
          double highlight = highlight(point, 12);
          return switch (mode) {
            case "decal" -> map.times(0.6).plus(Traced.grey(0.4 * (matte + highlight)));
            case "modulate" -> map.times(matte + highlight);
            case "diffuse" -> map.times(matte).plus(Traced.grey(highlight));
            default -> map.times(highlight).plus(Traced.grey(matte));
          };
        },
        "shading=phong",
        "combine=" + mode);
  }

  @Test
  void aSpotIsFullInsideFadesBetweenItsConesAndIsDarkOutside() {
    Vec3 spot = new Vec3(-0.5, 2, 0);
    Vec3 axis = new Vec3(1, -4, 0).unit();
    double inner = Math.cos(Math.toRadians(12));
    double outer = Math.cos(Math.toRadians(25));
    Level level =
        floor(
            """
            [[lights]]
            type = "spot"
            position = [-0.5, 2, 0]
            direction = [1, -4, 0]
            inner = 12
            outer = 25
            intensity = 10
            """);
    int[] insideFadingOutside = new int[3];
    // The engine keeps three decimals of the inner cosine, which is 0.4% of this edge's light.
    Traced.check(
        level,
        TestGpu.radiance(level, 33, 33, "shading=lambert"),
        0.001,
        0.01,
        ray -> {
          Vec3 point = ray.at(1, 0);
          double share = (point.minus(spot).unit().dot(axis) - outer) / (inner - outer);
          insideFadingOutside[share > 1 ? 0 : share > 0 ? 1 : 2]++;
          double beam = Math.pow(Math.max(0, Math.min(1, share)), 2);
          return Optional.of(Traced.grey(TINT / Math.PI * beam * irradiance(spot, 10, point)));
        });
    assertThat(IntStream.of(insideFadingOutside)).allMatch(pixels -> pixels > 30);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void manyLampsAddUp(int count) {
    Random random = new Random(count);
    List<Vec3> places = new ArrayList<>();
    List<Vec3> colours = new ArrayList<>();
    StringBuilder lights = new StringBuilder();
    for (int i = 0; i < count; i++) {
      Vec3 place = new Vec3(Math.cos(i), 0.5 + random.nextDouble(), Math.sin(i));
      int colour = random.nextInt(1 << 24) | 0x404040;
      places.add(place);
      colours.add(linear(colour));
      lights.append(
          "[[lights]]\ntype = \"point\"\nposition = [%s, %s, %s]\ncolour = \"#%06x\"\n"
              .formatted(place.x(), place.y(), place.z(), colour));
    }
    check(
        lights.toString(),
        point ->
            IntStream.range(0, count)
                .mapToObj(i -> colours.get(i).times(irradiance(places.get(i), 1, point)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(TINT / Math.PI),
        "shading=lambert");
  }

  @ParameterizedTest
  @ValueSource(strings = {"colour", "specular", "shininess", "emission", "occlusion"})
  void eachMapMultipliesItsPartOfPhongUntilItIsSwitchedOff(String map) {
    for (String off : List.of("", map)) {
      Vec3 colour = off.equals("colour") ? Traced.grey(1) : linear(0xe08040);
      Vec3 glow = off.equals("emission") ? Vec3.ZERO : linear(0x204060).times(2);
      double occlusion = off.equals("occlusion") ? 1 : 0.4;
      double roughness = off.equals("shininess") ? 1 : 0.8;
      double specular = off.equals("specular") ? 1 : 0.6;
      check(
          allMaps() + LAMP_AND_AMBIENT,
          point ->
              colour
                  .times(TINT * (occlusion * AMBIENT + irradiance(LAMP, 10, point) / Math.PI))
                  .plus(Traced.grey(specular * highlight(point, 12 / Math.pow(roughness, 4))))
                  .plus(glow),
          "shading=phong",
          "maps." + map + (off.isEmpty() ? "=on" : "=off"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "maps.metalness=on, 0.8, 0.2, 0.6",
    "maps.metalness=off, 0.8, 1, 0.6",
    "maps.shininess=off, 1, 0.2, 0.6",
    "maps.specular=off, 0.8, 0.2, 1"
  })
  void eachMapMultipliesItsParameterOfPbr(
      String setting, double roughness, double metalness, double specular) {
    Vec3 albedo = linear(0xe08040).times(TINT);
    check(
        allMaps() + LAMP_AND_AMBIENT.replace("0.25", "0"),
        point -> {
          Vec3 l = LAMP.minus(point).unit();
          Vec3 v = EYE.minus(point).unit();
          Vec3 h = l.plus(v).unit();
          double a2 = Math.pow(0.5 * roughness, 4);
          double lobe =
              a2
                  / (2 * Math.PI * Math.pow(h.y() * h.y() * (a2 - 1) + 1, 2))
                  / (v.y() * Math.sqrt(a2 + (1 - a2) * l.y() * l.y())
                      + l.y() * Math.sqrt(a2 + (1 - a2) * v.y() * v.y()));
          double schlick = Math.pow(1 - v.dot(h), 5);
          double fresnel = 0.04 * specular + (1 - 0.04 * specular) * schlick;
          Vec3 dielectric = albedo.times((1 - fresnel) / Math.PI).plus(Traced.grey(fresnel * lobe));
          Vec3 metal = albedo.times(1 - schlick).plus(Traced.grey(schlick)).times(lobe);
          return dielectric
              .times(1 - 0.7 * metalness)
              .plus(metal.times(0.7 * metalness))
              .times(irradiance(LAMP, 10, point))
              .plus(linear(0x204060).times(2));
        },
        "shading=pbr",
        setting);
  }

  /** Occlusion 0.4, roughness 0.8, metalness 0.2 and specular 0.6, none of them decoded as sRGB. */
  private String allMaps() {
    Fixtures.png(folder.resolve("colour.png"), Fixtures.image(2, 2, (x, y) -> 0xe08040));
    Fixtures.png(folder.resolve("glow.png"), Fixtures.image(2, 2, (x, y) -> 0x204060));
    Fixtures.png(folder.resolve("finish.png"), Fixtures.image(2, 2, (x, y) -> 0x3366cc));
    Fixtures.png(folder.resolve("specular.png"), Fixtures.image(4, 4, (x, y) -> 0x999999));
    return """
        emission_strength = 2
        [materials.floor.maps]
        colour = "colour.png"
        emission = "glow.png"
        specular = "specular.png"
        metalness = { file = "finish.png", channel = "r" }
        occlusion = { file = "finish.png", channel = "g" }
        roughness = { file = "finish.png", channel = "b" }
        """;
  }

  private static Vec3 linear(int rgb) {
    return new Vec3(
        Srgb.fromByte(rgb >> 16), Srgb.fromByte((rgb >> 8) & 0xff), Srgb.fromByte(rgb & 0xff));
  }

  private static double irradiance(Vec3 lamp, double candela, Vec3 point) {
    Vec3 toLamp = lamp.minus(point);
    return candela * toLamp.unit().y() / toLamp.dot(toLamp);
  }

  private static double highlight(Vec3 point, double exponent) {
    Vec3 l = LAMP.minus(point).unit();
    double alignment = Math.max(0, new Vec3(-l.x(), l.y(), -l.z()).dot(EYE.minus(point).unit()));
    return irradiance(LAMP, 10, point)
        * 0.2
        * (exponent + 2)
        / (2 * Math.PI)
        * Math.pow(alignment, exponent);
  }

  /** {@code more} starts inside the material's table. */
  private Level floor(String more) {
    return Fixtures.level(
        folder,
        Traced.view(EYE, 40)
            + """
            [[objects]]
            name = "floor"
            shape = "plane"
            size = [12, 0, 12]
            material = "floor"
            [materials.floor]
            colour = "#cccccc"
            roughness = 0.5
            metalness = 0.7
            specular = 0.2
            shininess = 12
            """
            + more);
  }

  private void check(String more, UnaryOperator<Vec3> expected, String... settings) {
    Level level = floor(more);
    Traced.check(
        level,
        TestGpu.radiance(level, 33, 33, settings),
        0.001,
        0.005,
        ray -> Optional.of(expected.apply(ray.at(1, 0))));
  }
}
