package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texelarium.io.model.GltfSketch.FLOAT;
import static org.texelarium.io.model.GltfSketch.PBR;
import static org.texelarium.io.model.Models.FRONT;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.assertColour;
import static org.texelarium.io.model.Models.assertShows;
import static org.texelarium.io.model.Models.flat;
import static org.texelarium.io.model.Models.frame;
import static org.texelarium.io.model.Models.radiance;
import static org.texelarium.io.model.Models.read;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

class GltfMaterialsTest {
  @TempDir Path folder;
  private final GltfSketch gltf = new GltfSketch();

  private static String transformed(int texture, String transform) {
    return "{index: %s, extensions: {KHR_texture_transform: {%s}}}".formatted(texture, transform);
  }

  /** In the dark only the glow shows. */
  private Bitmap glow(String texture) {
    gltf.set("materials/0/emissiveFactor", "[1,1,1]").set("materials/0/emissiveTexture", texture);
    return TestGpu.picture(Fixtures.open(gltf.embedded(folder)).level(), frame(FRONT, 8));
  }

  @Test
  void eachTextureHasItsOwnSampler() {
    gltf.printed().attribute("TEXCOORD_0", FLOAT, "VEC2", 0.5, 1, 1.5, 1, 1.5, 0, 0.5, 0);
    assertShows(glow("{index: 1}"), (x, y) -> PRINT.argb(Math.min(7, x + 4), y));
    assertShows(glow("{index: 2}"), (x, y) -> PRINT.argb(x < 4 ? x + 4 : 11 - x, y));
    assertShows(
        flat(gltf.set("materials/0/emissiveFactor", "[0,0,0]").embedded(folder)),
        (x, y) -> PRINT.argb((x + 4) % 8, y));
  }

  @Test
  void emissionCanUseTheSecondCoordinates() {
    gltf.printed().attribute("TEXCOORD_1", FLOAT, "VEC2", 1, 0, 1, 1, 0, 1, 0, 0);
    assertShows(glow("{index: 0, texCoord: 1}"), (x, y) -> PRINT.argb(7 - y, 7 - x));
    assertShows(
        glow(transformed(0, "texCoord: 1, offset: [0.25, 0]")),
        (x, y) -> PRINT.argb((9 - y) % 8, 7 - x));
  }

  @Test
  void occlusionCanUseTheSecondCoordinates() {
    gltf.printed().attribute("TEXCOORD_1", FLOAT, "VEC2", 1, 1, 0, 1, 0, 0, 1, 0);
    String[] sky = {"shading=lambert", "lighting=ibl", "environment=day", "maps.colour=off"};
    FloatImage open = radiance(gltf.embedded(folder), sky);
    FloatImage shaded =
        radiance(
            gltf.set("materials/0/occlusionTexture", "{index: 0, texCoord: 1, strength: 0.5}")
                .embedded(folder),
            sky);
    for (int x = 0; x < 8; x++) {
      assertThat((double) shaded.get(x, 2, 1) / open.get(x, 2, 1))
          .isCloseTo(0.5 + 0.5 * (PRINT.argb(7 - x, 2) >> 16 & 255) / 255, within(0.01));
    }
  }

  @Test
  void twoMapsKeepTheirOwnTransforms() {
    gltf.printed()
        .set(PBR + "baseColorTexture", transformed(0, "offset: [0.25, 0.125], scale: [3, 1]"));
    assertShows(flat(gltf.embedded(folder)), (x, y) -> PRINT.argb((3 * x + 3) % 8, (y + 7) % 8));
    // A quarter turn takes (u, v) to (v, −u), with v counted from the top.
    assertShows(glow(transformed(0, "rotation: " + Math.PI / 2)), (x, y) -> PRINT.argb(7 - y, x));
    assertShows(glow("{index: 0}"), PRINT::argb);
  }

  @Test
  void vertexColoursAreLinearAndTheirAlphaBlends() {
    gltf.attribute(
            "COLOR_0",
            GltfSketch.UNSIGNED_BYTE,
            "VEC4",
            255,
            102,
            51,
            153,
            255,
            102,
            51,
            153,
            255,
            102,
            51,
            153,
            255,
            102,
            51,
            153)
        .set(PBR + "baseColorFactor", "[0.5,1,1,1]")
        .set("materials/0/extensions", "{KHR_materials_unlit: {}}");
    assertColour(radiance(gltf.embedded(folder)).colour(2, 5), 0.5, 0.4, 0.2);
    assertColour(
        radiance(gltf.set("materials/0/alphaMode", "BLEND").embedded(folder)).colour(2, 5),
        0.3,
        0.24,
        0.12);
  }

  @ParameterizedTest
  @CsvSource({"OPAQUE,0.5,1", "MASK,0.5,0", "MASK,0.3,1", "BLEND,0.5,0.4"})
  void alphaModes(String mode, double cutoff, double shown) {
    gltf.set(PBR + "baseColorFactor", "[1,1,1,0.4]")
        .set("materials/0/alphaMode", mode)
        .set("materials/0/alphaCutoff", cutoff);
    assertColour(
        radiance(gltf.embedded(folder), "shading=unlit").colour(2, 5), shown, shown, shown);
  }

  @Test
  void onlyADoubleSidedMaterialShowsItsBack() {
    gltf.printed().set("nodes/0/rotation", "[0,1,0,0]");
    assertShows(flat(gltf.embedded(folder)), (x, y) -> 0);
    assertShows(
        flat(gltf.set("materials/0/doubleSided", true).embedded(folder)),
        (x, y) -> PRINT.argb(7 - x, y));
  }

  @Test
  void emissiveStrengthGoesBeyondOne() {
    gltf.set("materials/0/emissiveFactor", "[1,0.5,0]")
        .set("materials/0/extensions", "{KHR_materials_emissive_strength: {emissiveStrength: 8}}");
    assertColour(radiance(gltf.embedded(folder)).colour(2, 5), 8, 4, 0);
  }

  @Test
  void exifOrientationIsIgnored() throws IOException {
    byte[] turned = Encoders.orientedJpeg(new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB), 6);
    assertThat(Fixtures.imageFile(Fixtures.write(folder.resolve("a.jpg"), turned)).load().width())
        .isEqualTo(8);
    gltf.textures(turned).set(PBR + "baseColorTexture", "{index: 0}");
    assertThat(colourMapWidth()).isEqualTo(16);
    gltf.set("images", "[{uri: 'a.jpg'}]");
    assertThat(colourMapWidth()).isEqualTo(16);
  }

  private int colourMapWidth() {
    return read(gltf.embedded(folder))
        .parts()
        .get(0)
        .material()
        .colourMap()
        .orElseThrow()
        .load()
        .width();
  }
}
