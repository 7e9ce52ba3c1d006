package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.areaFacing;
import static org.texelarium.io.model.Models.assertAt;
import static org.texelarium.io.model.Models.assertColour;
import static org.texelarium.io.model.Models.assertRefused;
import static org.texelarium.io.model.Models.assertShows;
import static org.texelarium.io.model.Models.corners;
import static org.texelarium.io.model.Models.flat;
import static org.texelarium.io.model.Models.linear;
import static org.texelarium.io.model.Models.radiance;
import static org.texelarium.io.model.Models.read;
import static org.texelarium.io.model.Models.triangles;
import static org.texelarium.io.model.Models.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Vertex;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;

class X3dReaderTest {
  private static final String PRINTED =
      "<Appearance><ImageTexture url='\"print.png\"'/></Appearance>";
  private static final String POINTS = "<Coordinate point='-1 -1 0, 1,-1,0, 1 1 0, -1 1 0,'/>";
  private static final String SQUARE =
      "<IndexedFaceSet coordIndex='0 1 2 3'>" + POINTS + "</IndexedFaceSet>";

  @TempDir Path folder;

  private Path x3d(String scene) {
    Fixtures.png(folder.resolve("print.png"), PRINT);
    return Fixtures.write(
        folder.resolve("a.x3d"),
        "<?xml version='1.0'?>\n<X3D><Scene>\n" + scene + "</Scene></X3D>");
  }

  private Path shape(String content) {
    return x3d("<Shape>" + content + "</Shape>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<IndexedFaceSet coordIndex='0 1 2 -1 0 2 3'>%s<TextureCoordinate point='0 0 1 0 1 1 0 1'/></IndexedFaceSet>",
        "<IndexedFaceSet coordIndex='0,1,2,3,-1' texCoordIndex='3 2 1 0'>%s<TextureCoordinate point='0 1 1 1 1 0 0 0'/></IndexedFaceSet>",
        "<IndexedFaceSet coordIndex='3 2 1 0' ccw='false'>%s</IndexedFaceSet>",
        "<IndexedFaceSet coordIndex='3 2 1 0' solid='FALSE'>%s</IndexedFaceSet>",
        "<IndexedTriangleSet index='0 1 2 0 2 3'>%s<TextureCoordinate point='0 0 1 0 1 1 0 1'/></IndexedTriangleSet>"
      })
  void facesShowTheirImageUpright(String faces) {
    assertShows(flat(shape(PRINTED + faces.formatted(POINTS))), PRINT::argb);
  }

  @Test
  void aSolidHasNoBack() {
    assertShows(flat(shape(SQUARE.replace("0 1 2 3", "3 2 1 0"))), (x, y) -> 0);
  }

  @Test
  void defaultCoordinatesRunAlongTheLongestSides() {
    assertThat(
            corners(
                read(
                    shape(
                        "<IndexedFaceSet coordIndex='0 1 2'><Coordinate point='0 1 1, 1 3 1, 0 1 5'/></IndexedFaceSet>"))))
        .allSatisfy(
            corner ->
                assertUv(corner, (corner.position().z() - 1) / 4, (corner.position().y() - 1) / 4));
  }

  @Test
  void aBoxShowsTheWholeImageOnEachFace() {
    Model box = read(shape("<Box size='2 4 6'/>"));
    assertAt(box.bounds().min(), -1, -2, -3);
    assertAt(box.bounds().max(), 1, 2, 3);
    for (Vertex corner : corners(box)) {
      Vec3 normal = corner.normal();
      Vec3 up = Math.abs(normal.y()) > 0.5 ? Vec3.Z.times(-normal.y()) : Vec3.Y;
      assertUv(
          corner,
          corner.position().dot(up.cross(normal)) > 0 ? 1 : 0,
          corner.position().dot(up) > 0 ? 1 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sphere radius='2'",
        "Cylinder radius='2' height='4'",
        "Cone bottomRadius='2' height='4'"
      })
  void roundShapesAreWrappedAnticlockwiseFromTheBack(String node) {
    Model model = read(shape("<" + node + "/>"));
    assertAt(model.bounds().min(), -2, -2, -2);
    assertAt(model.bounds().max(), 2, 2, 2);
    boolean sphere = node.startsWith("Sphere");
    for (Vertex corner : corners(model)) {
      Vec3 at = corner.position();
      if (!sphere && Math.abs(corner.normal().y()) > 0.99) {
        assertUv(corner, 0.5 + at.x() / 4, 0.5 - corner.normal().y() * at.z() / 4);
      } else if (Math.abs(at.x()) > 1e-4) {
        assertUv(
            corner,
            0.5 + Math.atan2(at.x(), at.z()) / (2 * Math.PI),
            0.5 + (sphere ? Math.asin(at.y() / 2) / Math.PI : at.y() / 4));
      }
    }
  }

  @Test
  void partsOfACylinderCanBeLeftOut() {
    assertThat(areaFacing(read(shape("<Cylinder side='false' bottom='false'/>")), Vec3.Y))
        .isCloseTo(Math.PI, within(0.03));
  }

  @Test
  void aTransformFollowsTheWholeFormula() {
    Model model =
        read(
            x3d(
                "<Transform translation='10 20 30' center='1 0 0' rotation='0 0 2 1.5707963' scale='3 1 1' scaleOrientation='0 0 1 0.7853982'><Shape>"
                    + SQUARE
                    + "</Shape></Transform>"));
    // (−2, −1) from the centre, tripled along the diagonal, is (−5, −4); turned, (4, −5).
    assertThat(corners(model)).anySatisfy(corner -> assertAt(corner.position(), 15, 15, 30));
  }

  @Test
  void aTextureTransformMovesThenTurnsThenScales() {
    String transform =
        "<TextureTransform translation='0.5 0' center='1 2' rotation='1.5707963' scale='2 3'/>";
    for (Vertex corner :
        corners(read(shape(PRINTED.replace("</App", transform + "</App") + SQUARE)))) {
      double s = (corner.position().x() + 1) / 2 + 0.5 + 1;
      double t = (corner.position().y() + 1) / 2 + 2;
      assertUv(corner, -2 * t - 1, 3 * s - 2);
    }
  }

  @Test
  void theFirstUrlThatOpensIsUsedAndMayClamp() {
    Fixtures.write(folder.resolve("bad.png"), "no image");
    assertShows(
        flat(
            shape(
                "<Appearance><ImageTexture repeatS='false' url='\"lost.png\" \"bad.png\", \"print.png\"'/><TextureTransform translation='0.5 0.5'/></Appearance>"
                    + SQUARE)),
        (x, y) -> PRINT.argb(Math.min(7, x + 4), (y + 4) % 8));
    assertThat(warnings(shape(PRINTED.replace("print", "lost") + SQUARE)))
        .singleElement()
        .asString()
        .contains("lost.png");
  }

  @Test
  void materialsAndColoursAreShownAsWritten() {
    assertShows(
        flat(shape("<Appearance><Material diffuseColor='1 0.4 0.2'/></Appearance>" + SQUARE)),
        (x, y) -> 0xff6633);
    double glow = 0.75 * linear(0.4);
    assertColour(
        radiance(
                shape(
                    "<Appearance><Material emissiveColor='0 0.4 0' transparency='0.25'/></Appearance>"
                        + SQUARE))
            .colour(2, 5),
        0,
        glow,
        0);
    Bitmap faces =
        flat(
            shape(
                "<IndexedFaceSet coordIndex='0 1 2 -1 0 2 3' colorPerVertex='false' colorIndex='1 0'>"
                    + POINTS
                    + "<Color color='1 0.4 0, 0 0 1'/></IndexedFaceSet>"));
    assertThat(List.of(faces.argb(6, 1), faces.argb(1, 6))).containsExactly(0xff0000ff, 0xffff6600);
  }

  @Test
  void theFirstViewpointIsTheStart() {
    Level level =
        Fixtures.open(
                x3d(
                    "<Transform translation='0 0 -3'><Viewpoint position='0 0 1' orientation='0 1 0 3.14159265' fieldOfView='0.9272952'/></Transform><Viewpoint/><Shape>"
                        + PRINTED
                        + SQUARE.replace("coordIndex", "solid='false' coordIndex")
                        + "</Shape>"))
            .level();
    assertShows(flat(level, level.tour().spawn().view()), (x, y) -> PRINT.argb(7 - x, y));
  }

  @Test
  void aUseRepeatsItsDef() {
    Model model =
        read(
            x3d(
                "<Shape DEF='crate'><Box/></Shape><Transform translation='5 0 0'><Shape USE='crate'/></Transform>"));
    assertThat(triangles(model)).isEqualTo(24);
    assertAt(model.bounds().max(), 6, 1, 1);
    assertRefused(x3d("<Shape DEF='crate'><Box/></Shape><Shape USE='crat'/>"), "crate");
    assertRefused(x3d("<Group DEF='loop'><Group USE='loop'/></Group>"), "loop");
  }

  @Test
  void otherNodesAreListedInOneWarning() {
    assertThat(warnings(x3d("<Fog/><Fog/><Shape><Text/></Shape><Shape><Box/></Shape>")))
        .singleElement()
        .asString()
        .endsWith("Fog, Text");
  }

  @Test
  void aDoctypeIsNeverRead() {
    Path broken = Fixtures.write(folder.resolve("broken.dtd"), "<!not a DTD");
    for (Path dtd : List.of(broken, folder.resolve("absent/x3d.dtd"))) {
      Path file =
          Fixtures.write(
              folder.resolve("a.x3d"),
              "<!DOCTYPE X3D PUBLIC 'ISO//Web3D//DTD X3D 3.0//EN' '"
                  + dtd.toUri()
                  + "'><X3D><Scene><Shape><Box/></Shape></Scene></X3D>");
      assertThat(triangles(read(file))).isEqualTo(12);
    }
  }

  @ParameterizedTest
  @CsvSource({"60,nodes", "16,triangles"})
  void usesThatDoubleAndDoubleAreRefused(int doublings, String things) {
    String groups =
        IntStream.range(0, doublings)
            .mapToObj(
                i ->
                    "<Group DEF='g%s'><Group USE='g%s'/><Group USE='g%s'/></Group>"
                        .formatted(i + 1, i, i))
            .collect(Collectors.joining());
    assertRefused(x3d("<Shape DEF='g0'><Sphere/></Shape>" + groups), things + " or more");
  }

  @Test
  void mistakesGiveTheirLine() {
    assertRefused(shape("<Box size='1 2'/>"), "a.x3d:3: the size of Box");
    assertRefused(shape(SQUARE.replace("2 3'", "2 4'")), "a.x3d:3: the coordIndex");
    assertRefused(x3d(""), "no surface");
    assertRefused(x3d("<Group>".repeat(9000) + "</Group>".repeat(9000)), "inside each other");
    assertRefused(Fixtures.write(folder.resolve("a.x3d"), "<X3D><Scene><Shape><Bo"), "cut short");
  }

  private static void assertUv(Vertex corner, double u, double v) {
    assertThat(new double[] {corner.uv().x(), corner.uv().y()})
        .as("at %s", corner.position())
        .containsExactly(new double[] {u, v}, within(1e-4));
  }
}
