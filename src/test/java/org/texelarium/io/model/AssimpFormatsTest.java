package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.areaFacing;
import static org.texelarium.io.model.Models.assertAt;
import static org.texelarium.io.model.Models.assertRefused;
import static org.texelarium.io.model.Models.assertShows;
import static org.texelarium.io.model.Models.corners;
import static org.texelarium.io.model.Models.flat;
import static org.texelarium.io.model.Models.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.texelarium.math.Vec3;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

class AssimpFormatsTest {
  private static final int[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

  @TempDir Path folder;

  /** A square of one colour. */
  static byte[] ply(String format) {
    String header =
        """
        ply
        format %s 1.0
        element vertex 4
        property float x
        property float y
        property float z
        property uchar red
        property uchar green
        property uchar blue
        element face 1
        property list uchar int vertex_indices
        end_header
        """
            .formatted(format);
    StringBuilder text = new StringBuilder(header);
    ByteBuffer binary =
        ByteBuffer.allocate(header.length() + 4 * 15 + 17)
            .order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .put(header.getBytes(StandardCharsets.UTF_8));
    for (int[] corner : CORNERS) {
      text.append(corner[0] + " " + corner[1] + " 0 255 102 10\n");
      binary.putFloat(corner[0]).putFloat(corner[1]).putFloat(0).put(new byte[] {-1, 102, 10});
    }
    binary.put((byte) 4).putInt(0).putInt(1).putInt(2).putInt(3);
    return format.equals("ascii")
        ? (text + "4 0 1 2 3").getBytes(StandardCharsets.UTF_8)
        : binary.array();
  }

  /** The binary one starts with the word that marks text, as some programs write it. */
  static byte[] stl(boolean asText) {
    StringBuilder text = new StringBuilder("solid square\n");
    ByteBuffer binary =
        ByteBuffer.allocate(184)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("solid square".getBytes(StandardCharsets.UTF_8))
            .position(80)
            .putInt(2);
    for (int[] triangle : new int[][] {{0, 1, 2}, {0, 2, 3}}) {
      text.append("facet normal 0 0 0\nouter loop\n");
      binary.put(new byte[12]);
      for (int corner : triangle) {
        text.append("vertex " + CORNERS[corner][0] + " " + CORNERS[corner][1] + " 0\n");
        binary.putFloat(CORNERS[corner][0]).putFloat(CORNERS[corner][1]).putFloat(0);
      }
      text.append("endloop\nendfacet\n");
      binary.putShort((short) 0);
    }
    return asText ? (text + "endsolid").getBytes(StandardCharsets.UTF_8) : binary.array();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary_little_endian", "binary_big_endian"})
  void aPlyIsDrawnWholeOrRefused(String format) {
    assertShows(flat(Fixtures.write(folder.resolve("a.ply"), ply(format))), (x, y) -> 0xff660a);
    assertEveryCutRefused("a.ply", ply(format), 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anStlIsReadWholeOrRefused(boolean asText) {
    Model model = read(Fixtures.write(folder.resolve("a.stl"), stl(asText)));
    assertThat(areaFacing(model, Vec3.Z)).isEqualTo(4);
    assertThat(corners(model)).allSatisfy(corner -> assertAt(corner.normal(), 0, 0, 1));
    assertEveryCutRefused("a.stl", stl(asText), 1);
  }

  @ParameterizedTest
  @ValueSource(bytes = {'\n', '\r', ' ', 0})
  void binaryDataMayStartWithAnyByte(byte first) {
    byte[] ply = ply("binary_little_endian");
    ply[ply.length - 4 * 15 - 17] = first;
    assertShows(flat(Fixtures.write(folder.resolve("a.ply"), ply)), (x, y) -> 0xff660a);
  }

  @Test
  void anStlMayBePaddedOrInCapitals() {
    byte[] capitals =
        new String(stl(true), StandardCharsets.UTF_8)
            .toUpperCase(Locale.ROOT)
            .getBytes(StandardCharsets.UTF_8);
    for (byte[] stl : List.of(capitals, Arrays.copyOf(stl(false), 256))) {
      assertThat(areaFacing(read(Fixtures.write(folder.resolve("a.stl"), stl)), Vec3.Z))
          .isEqualTo(4);
    }
  }

  @Test
  void anFbxMayNotNestWithoutEnd() {
    int depth = 100_000;
    assertRefused(
        Fixtures.write(
            folder.resolve("a.fbx"), "; FBX\n" + "A: {\n".repeat(depth) + "}\n".repeat(depth)),
        "inside each other");
    ByteBuffer binary =
        ByteBuffer.allocate(27 + 27 * depth)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("Kaydara FBX Binary  \0\032\0".getBytes(StandardCharsets.UTF_8))
            .putInt(7400);
    for (int i = 0; i < depth; i++) {
      binary.putInt(binary.capacity() - 13 * i).putLong(0).put((byte) 1).put((byte) 'A');
    }
    assertRefused(Fixtures.write(folder.resolve("a.fbx"), binary.array()), "inside each other");
  }

  @Test
  void tooManyTrianglesAreRefusedFromTheHeader() {
    byte[] stl = stl(false);
    stl[83] = 2;
    assertRefused(Fixtures.write(folder.resolve("a.stl"), stl), "20,000,000");
    assertRefused(
        Fixtures.write(
            folder.resolve("a.ply"),
            new String(ply("ascii"), StandardCharsets.UTF_8).replace("face 1", "face 20000001")),
        "20,000,000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fbx", "fbxa"})
  void anFbxShowsItsTexture(String format) throws IOException {
    Fixtures.png(folder.resolve("print.png"), PRINT);
    Path gltf = Fixtures.gltfSquare(folder.resolve("a.gltf"), "print.png", "", "{}");
    Path fbx = folder.resolve("a.fbx");
    AIScene scene = Objects.requireNonNull(Assimp.aiImportFile(gltf.toString(), 0));
    assertThat(Assimp.aiExportScene(scene, format, fbx.toString(), 0)).isZero();
    Assimp.aiReleaseImport(scene);
    assertShows(flat(fbx), PRINT::argb);
    byte[] whole = Files.readAllBytes(fbx);
    assertEveryCutRefused("a.fbx", Arrays.copyOf(whole, whole.length * 9 / 10), 499);
  }

  private void assertEveryCutRefused(String name, byte[] whole, int step) {
    for (int length = 1; length < whole.length; length += step) {
      Path file = Fixtures.write(folder.resolve(name), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(file), "%s of %s bytes", length, whole.length)
          .isInstanceOf(UserError.class)
          .hasMessageContaining(name);
    }
  }
}
