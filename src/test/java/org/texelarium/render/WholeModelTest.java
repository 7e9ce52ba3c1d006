package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.scene.Level;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.TextureKind;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** Settings on a user's model that is large, in parts, and on the studio's floor. */
class WholeModelTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "uv.source=plane, show=uv",
    "uv.source=cylinder, show=uv",
    "texture.cut=0.4, show=albedo"
  })
  void itsPartsAreProjectedAndCutAsOne(String setting, String shown) {
    Level parts = wall(1, "o right");
    assertThat(parts.objectsIn(Look.parse("stage=none"))).hasSize(2);
    assertThat(Pixels.worst(picture(parts, setting, shown), picture(parts, shown)))
        .isGreaterThan(8);
    assertThat(Pixels.worst(picture(parts, setting, shown), picture(wall(1, ""), setting, shown)))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void blendingChangesNothingWhereAllIsSolid() {
    Level level = wall(1, "o right");
    assertThat(
            Pixels.worst(
                picture(level, "stage=studio", "alpha=blend"), picture(level, "stage=studio")))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aSolidTextureGrowsWithIt() {
    String[] settings = {"texture.kind=procedural", "show=albedo"};
    assertThat(Pixels.worst(picture(wall(4, ""), settings), picture(wall(4, ""), "show=albedo")))
        .isGreaterThan(8);
    assertThat(
            Pixels.shareDiffering(
                picture(wall(4, ""), settings), picture(wall(32, ""), settings), 2))
        .isZero();
  }

  @Test
  void anotherKindOfTextureLeavesTheFloorAlone() {
    Level level = wall(1, "");
    assertThat(level.objects())
        .anyMatch(SceneObject::isStudioFloor)
        .allMatch(
            object ->
                object.isStudioFloor()
                    != (level
                            .appearance(object, Look.parse("texture.kind=3d"))
                            .look()
                            .get(Settings.TEXTURE_KIND)
                        == TextureKind.THREE_D));
  }

  @Test
  void withoutAnImageThereIsNoMipLevelToShowAndThatIsSaid() {
    assertThat(new LookReport(wall(1, ""), Look.parse("show=mip-level")).unmetNeed(Settings.SHOW))
        .hasValueSatisfying(need -> assertThat(need).contains("colour map"));
  }

  /** Two squares side by side, with a line of OBJ between them. */
  private Level wall(int side, String between) {
    String corners =
        IntStream.range(0, 6)
            .mapToObj(i -> "v " + (i / 2) * side + " " + (i % 2) * side + " 0\n")
            .collect(Collectors.joining());
    return Fixtures.open(
            Fixtures.write(
                folder.resolve("wall.obj"),
                corners
                    + "vt 0 0\no left\nf 1/1 3/1 4/1 2/1\n"
                    + between
                    + "\nf 3/1 5/1 6/1 4/1\n"))
        .level();
  }

  private static Bitmap picture(Level level, String... settings) {
    return TestGpu.picture(
        level,
        Frame.single(
            Look.parse("stage=none").then(Look.parse(settings)),
            level.tour().spawn().view(),
            new FrameSize(96, 54)));
  }
}
