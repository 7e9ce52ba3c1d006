package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.despiteWarnings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

/** Whatever is done to a file, it gives a scene or a refusal. */
class MutatedModelsTest {
  private static final List<String> VALUES =
      List.of(
          "-1",
          "0",
          "1",
          "3",
          "1e30",
          "1e-30",
          "2147483647",
          "-2147483648",
          "99999999999",
          "NaN",
          "null",
          "[]",
          "{}",
          "\"\"",
          "");
  private static final Pattern WORD = Pattern.compile("-?\\d[\\d.]*|\"\\w+\"");

  @TempDir Path folder;

  static byte[] mutated(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + 1 + random.nextInt(20));
    switch (random.nextInt(8)) {
      case 0, 1 -> text.setCharAt(at, (char) random.nextInt(256));
      case 2 -> text.delete(at, end);
      case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
      case 4 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
      default -> {
        Matcher word = WORD.matcher(text);
        if (word.find(at)) {
          text.replace(word.start(), word.end(), VALUES.get(random.nextInt(VALUES.size())));
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({
    "a.gltf,a.gltf",
    "a.glb,a.glb",
    "a.obj,a.obj",
    "a.mtl,a.obj",
    "a.x3d,a.x3d",
    "text.ply,text.ply",
    "binary.ply,binary.ply",
    "text.stl,text.stl",
    "binary.stl,binary.stl"
  })
  void aMutatedFileGivesASceneOrARefusal(String changed, String opened) throws IOException {
    writeOriginals();
    Fixtures.open(folder.resolve(opened));
    byte[] original = Files.readAllBytes(folder.resolve(changed));
    for (int seed = 0; seed < 100; seed++) {
      Fixtures.write(folder.resolve(changed), mutated(original, new Random(seed * 7919L)));
      Throwable thrown =
          catchThrowable(
              () -> {
                Level level = despiteWarnings(folder.resolve(opened));
                assertThat(SceneObject.boundsOf(level.objects()).radius()).isFinite().isPositive();
              });
      if (thrown != null) {
        assertThat(thrown).as("seed %s", seed).isInstanceOf(UserError.class);
      }
    }
  }

  private void writeOriginals() {
    Fixtures.png(folder.resolve("print.png"), PRINT);
    GltfSketch gltf =
        new GltfSketch()
            .printed()
            .set(
                "materials/0/emissiveTexture",
                "{index: 1, texCoord: 1, extensions: {KHR_texture_transform: {scale: [2,3], rotation: 1}}}")
            .set("cameras", "[{type: perspective, perspective: {yfov: 1, znear: 0.1}}]")
            .set(
                "extensions",
                "{KHR_lights_punctual: {lights: [{type: spot, intensity: 6, spot: {outerConeAngle: 0.4}}]}}")
            .set("nodes/0/children", "[1]")
            .set(
                "nodes/1",
                "{camera: 0, translation: [0,0,2], scale: [1,1,1], rotation: [0,0,0,1], extensions: {KHR_lights_punctual: {light: 0}}}");
    Fixtures.write(folder.resolve("a.glb"), gltf.glb());
    Fixtures.write(folder.resolve("a.bin"), gltf.bin());
    gltf.referringTo(folder, "a.bin");
    Fixtures.write(
        folder.resolve("a.obj"),
        ObjReaderTest.PAINTED + "o lid\ng top\ns 1\nvn 0 0 1\nf -1/1/1 -2/2/1 -3/3/1\n");
    Fixtures.write(
        folder.resolve("a.mtl"),
        "newmtl paint\nKd 1 0.5 0\nKs 1 1 1\nNs 20\nKe 1 1 1\nd 0.5\nmap_Kd -s 2 2 -o 1 1 print.png\nbump -bm 2 print.png\nmap_d print.png\n");
    Fixtures.write(
        folder.resolve("a.x3d"),
        """
        <?xml version='1.0'?><!DOCTYPE X3D><X3D><Scene><Viewpoint position='0 0 5' orientation='0 1 0 0' fieldOfView='1'/>
        <Transform scale='1 2 3' rotation='0 1 0 1' translation='1 0 0'><Shape DEF='a'><Appearance><Material shininess='0.5'/>
        <ImageTexture url='"print.png"'/><TextureTransform scale='2 2'/></Appearance>
        <IndexedFaceSet coordIndex='0 1 2 3 -1 0 2 1' texCoordIndex='0 1 1 0 -1 0 1 0' creaseAngle='1'>
        <Coordinate point='0 0 0 1 0 0 1 1 0 0 1 0'/><TextureCoordinate point='0 0 1 1'/></IndexedFaceSet></Shape></Transform>
        <Shape USE='a'/><Shape><Box size='1 2 3'/></Shape><Shape><Cylinder radius='1' height='2'/></Shape></Scene></X3D>
        """);
    Fixtures.write(folder.resolve("text.ply"), AssimpFormatsTest.ply("ascii"));
    Fixtures.write(folder.resolve("binary.ply"), AssimpFormatsTest.ply("binary_little_endian"));
    Fixtures.write(folder.resolve("text.stl"), AssimpFormatsTest.stl(true));
    Fixtures.write(folder.resolve("binary.stl"), AssimpFormatsTest.stl(false));
  }
}
