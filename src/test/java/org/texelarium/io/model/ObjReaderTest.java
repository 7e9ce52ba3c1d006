package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texelarium.io.model.Models.FRONT;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.areaFacing;
import static org.texelarium.io.model.Models.assertAt;
import static org.texelarium.io.model.Models.assertColour;
import static org.texelarium.io.model.Models.assertRefused;
import static org.texelarium.io.model.Models.assertShows;
import static org.texelarium.io.model.Models.corners;
import static org.texelarium.io.model.Models.despiteWarnings;
import static org.texelarium.io.model.Models.flat;
import static org.texelarium.io.model.Models.radiance;
import static org.texelarium.io.model.Models.read;
import static org.texelarium.io.model.Models.warnings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;

class ObjReaderTest {
  static final String SQUARE =
      "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
  static final String PAINTED = "mtllib a.mtl\n" + SQUARE + "usemtl paint\nf 1/1 2/2 3/3 4/4\n";

  /** The same square, centred on (4500001.11, 0, −6000000.37). */
  static final String SURVEY =
      PAINTED
          .replace("v -1 ", "v 4500000.11 ")
          .replace("v 1 ", "v 4500002.11 ")
          .replaceAll("(?m)^(v .*) 0$", "$1 -6000000.37");

  @TempDir Path folder;

  private Path obj(String text) {
    return Fixtures.write(folder.resolve("a.obj"), text);
  }

  private Path painted(String statements) {
    Fixtures.png(folder.resolve("print.png"), PRINT);
    Fixtures.write(folder.resolve("a.mtl"), "newmtl paint\n" + statements);
    return obj(PAINTED);
  }

  @Test
  void aConcavePolygonKeepsItsNotchFromWhicheverCornerItStarts() {
    List<String> corners =
        new ArrayList<>(List.of("0 0", "3 0", "3 3", "2 3", "2 1", "1 1", "1 3", "0 3"));
    for (int start = 0; start < corners.size(); start++) {
      Collections.rotate(corners, 1);
      Model model =
          read(
              obj(
                  "v "
                      + String.join(" 0\nv ", corners)
                      + " 0\nvt 0 0\nf 1/1 2/1 3/1 4/1 5/1 6/1 7/1 8/1"));
      assertThat(areaFacing(model, Vec3.Z)).isEqualTo(7);
      assertThat(corners(model)).allSatisfy(corner -> assertAt(corner.normal(), 0, 0, 1));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f -4/-4 -3/-3 -2/-2 -1/-1\nv 9 9 9\n",
        "f 1/1 2/2 \\\n3/3 4/4\n",
        "\tf  1/1\t2/2 3/3 4/4 # a square",
        "f 1/1 2/2 3/3 4/4\nl 1 2\np 1\n"
      })
  void facesAreWrittenInManyWays(String face) {
    painted("map_Kd print.png");
    assertShows(flat(obj("mtllib a.mtl\nusemtl paint\n" + SQUARE + face)), PRINT::argb);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void markedTextWithWindowsLineEndsReadsTheSame(String encoding) {
    Path file = painted("map_Kd print.png");
    Fixtures.write(
        file, ("\ufeff" + PAINTED.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
    assertShows(flat(file), PRINT::argb);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Textures/My Print.png",
        ".\\TEXTURES\\my print.PNG",
        "\"Textures/My Print.png\"",
        "C:\\Users\\me\\My Print.png",
        "-blendu on -mm 0 1 Textures/My Print.png"
      })
  void pathsAreFoundAsTheyWereMeant(String path) {
    Fixtures.png(folder.resolve("Textures/My Print.png"), PRINT);
    Fixtures.write(
        folder.resolve("My Lib.mtl"),
        "newmtl wet paint\r\nKd 0.1 0.1 0.1\r\nmap_Kd " + path + "\r\n");
    assertShows(
        flat(obj(PAINTED.replace("a.mtl", "my lib.MTL").replace("paint", "wet paint"))),
        PRINT::argb);
  }

  @Test
  void mapOptionsMoveScaleAndClamp() {
    assertShows(
        flat(painted("map_Kd -o 0.25 0.5 0 print.png")),
        (x, y) -> PRINT.argb((x + 2) % 8, (y + 4) % 8));
    assertShows(
        flat(painted("map_Kd -s -1 1 1 -o 0.5 -clamp on print.png")),
        (x, y) -> PRINT.argb(Math.max(0, 3 - x), y));
  }

  @Test
  void coloursGlowAndDissolve() {
    assertColour(radiance(painted("Kd 1 1 1\nKe 5 2 0.5")).colour(2, 5), 5, 2, 0.5);
    assertColour(radiance(painted("Kd 1 0.5 0\nd 0.4"), "shading=unlit").colour(2, 5), 0.4, 0.2, 0);
    assertColour(
        radiance(painted("Kd 1 0.5 0\nTr 0.4"), "shading=unlit").colour(2, 5), 0.6, 0.3, 0);
  }

  @Test
  void withoutNormalsGentleFoldsAreSmoothAndSharpOnesAreNot() {
    String roof =
        "v 0 %1$s 0\nv 0 %1$s 1\nv 1 0 0\nv -1 0 0\nvt 0 0\nf 1/1 2/1 3/1\nf 2/1 1/1 4/1\n";
    assertAt(corners(read(obj(roof.formatted(0.1)))).get(0).normal(), 0, 1, 0);
    assertAt(
        corners(read(obj(roof.formatted(1)))).get(0).normal(), Math.sqrt(0.5), Math.sqrt(0.5), 0);
  }

  @Test
  void withoutCoordinatesItIsProjectedAndSaysSo() {
    painted("map_Kd print.png");
    Path file = obj(PAINTED.replaceAll("/\\d", ""));
    assertThat(warnings(file)).singleElement().asString().contains("a.obj", "box projection");
    assertShows(flat(despiteWarnings(file), FRONT), PRINT::argb);
  }

  @Test
  void whatIsMissingGivesOneWarning() {
    assertThat(warnings(obj(PAINTED))).singleElement().asString().contains("a.mtl: no such file");
    assertThat(warnings(painted("map_Kd lost.png")))
        .singleElement()
        .asString()
        .contains("lost.png");
  }

  @Test
  void aFaceBeyondTheVerticesIsRefused() {
    assertRefused(obj(SQUARE + "f 1 2 9\n"), "damaged");
  }

  @Test
  void aSurveyKeepsItsCentimetres() {
    painted("map_Kd print.png");
    Path file = obj(SURVEY);
    assertAt(read(file).origin(), 4500001.11, 0, -6000000.37);
    assertShows(flat(file), PRINT::argb);
  }

  @Test
  void aBuildingInMillimetresIsSeenFromEyeHeight() {
    Level level =
        despiteWarnings(
            obj("v 0 0 0\nv 12000 0 0\nv 12000 6000 0\nv 0 6000 8000\nf 1 2 3\nf 1 3 4\n"));
    assertThat(level.scale()).isEqualTo(1000);
    assertThat(Objects.requireNonNull(level.tour().views().get("walk")).view().position().y())
        .isBetween(1500.0, 1800.0);
  }

  @Test
  void aZipHoldsAModelWithItsFiles() throws IOException {
    painted("map_Kd PRINT.png");
    Path zip = folder.resolve("download.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("a.obj", "a.mtl", "print.png")) {
        out.putNextEntry(new ZipEntry("the model/" + name));
        Files.copy(folder.resolve(name), out);
        Files.delete(folder.resolve(name));
      }
    }
    assertShows(flat(zip), PRINT::argb);
  }
}
