package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.mapping.CutPlane;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.texture.ColourRamps;
import org.texelarium.procedural.texture.GlobeCubeMap;
import org.texelarium.procedural.texture.SolidTextures;
import org.texelarium.render.frame.FrameState;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.settings.RampInput;
import org.texelarium.settings.SolidPattern;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Probed;
import org.texelarium.testing.Rays;
import org.texelarium.testing.TestGpu;

/** Ramps, volumes, cube maps, procedural patterns and the cut, against plain Java. */
class TextureKindsTest {
  private static final FrameSize SIZE = new FrameSize(48, 48);

  @TempDir Path folder;

  /** Its front, at z = 1, is seen square on from x = -0.25 to 0.25 and y = 0.45 to 0.95. */
  private Level block() {
    return Fixtures.level(
        folder,
        """
        settings = { shading = "unlit" }
        materials.white = {}
        objects = [{ name = "a", shape = "box", size = [2, 2, 2], tile = 1, material = "white" }]
        views = [{ name = "a", camera = [0, 0.7, 1.25], target = [0, 0.7, 0], fov = 90 }]
        """);
  }

  @ParameterizedTest
  @EnumSource(SolidPattern.class)
  void aPatternIsTheSameAsAFunctionAnImageAndAVolume(SolidPattern pattern) {
    Level level = block();
    Bitmap exact =
        Fixtures.image(
            48,
            48,
            (x, y) ->
                SolidTextures.at(pattern, (x + 0.5) / 96 - 0.25, (y + 0.5) / 96 + 0.45, 1)
                    .packed());
    assertThat(
            Pixels.shareDiffering(
                draw(
                    level,
                    "texture.pattern=" + pattern.key(),
                    "texture.kind=procedural",
                    "texture.bandlimit=off"),
                exact,
                2))
        .isLessThan(0.025);
    // Stored texels blur the edges, and a volume's far more.
    assertThat(
            Pixels.shareDiffering(
                draw(
                    level,
                    "texture.pattern=" + pattern.key(),
                    "texture.kind=image",
                    "filter.min=nearest"),
                exact,
                20))
        .isLessThan(0.05);
    Bitmap voxels =
        Fixtures.image(
            48,
            48,
            (x, y) ->
                SolidTextures.at(
                        pattern,
                        voxel(((x + 0.5) / 96 - 0.25) / 3.1),
                        voxel(((y + 0.5) / 96 + 0.45) / 3.1),
                        voxel(1 / 3.1))
                    .packed());
    assertThat(
            Pixels.worst(
                draw(
                    level,
                    "texture.pattern=" + pattern.key(),
                    "texture.kind=3d",
                    "texture.size=3.1",
                    "filter.mag=nearest"),
                voxels))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void aCutShowsThePatternOnItsPlaneAndMovesWithTime() {
    Level level = block();
    View view = new View(new Vec3(3, 5, 4), new Vec3(0, 1, 0), 30);
    Look look = Look.parse("texture.kind=procedural", "texture.cut=moving");
    List<Double> offsets = new ArrayList<>();
    for (double time : new double[] {0, 4}) {
      CutPlane cut = CutPlane.of(look, level.objects().get(0).mesh()::bounds, time).orElseThrow();
      Vec3 ray = Rays.through(view, SIZE, 24.5, 26.5);
      Vec3 onPlane =
          view.position()
              .plus(
                  ray.times(
                      (cut.offset() - cut.normal().dot(view.position())) / cut.normal().dot(ray)));
      assertThat(seen(level, look, FrameState.of(view, time), 26).minus(onPlane).length())
          .isLessThan(2e-3);
      // This corner is still standing, and hides the plane behind it.
      Vec3 corner = new Vec3(-0.8, 0.25, 1);
      assertThat(
              seen(level, look, FrameState.of(new View(view.position(), corner, 1), time), 24)
                  .minus(corner)
                  .length())
          .isLessThan(0.01);
      offsets.add(cut.offset());
    }
    assertThat(offsets.get(0) - offsets.get(1)).isGreaterThan(0.5);
  }

  @Test
  void whatIsSawnOffCastsNoShadow() {
    Level level =
        Fixtures.level(
            folder,
            """
        settings = { shading = "lambert" }
        lights = [{ type = "sun", direction = [0, -1, 0] }]
        objects = [{ name = "floor", shape = "plane", size = [9, 0, 9] }, { name = "slab", shape = "box", size = [2, 0.1, 2], position = [0, 3, 0] }]
        views = [{ name = "a", camera = [0.8, 1, 1], target = [0.8, 0, 0.8] }]
        """);
    assertThat(TestGpu.radiance(level, 1, 1).get(0, 0, 0)).isZero();
    assertThat(TestGpu.radiance(level, 1, 1, "scope=slab", "texture.cut=0.4").get(0, 0, 0))
        .isGreaterThan(0.1f);
  }

  @Test
  void aRampIsLookedUpByHeightOrByTheLight() {
    Level level = block();
    Bitmap byHeight =
        Fixtures.image(
            48,
            48,
            (x, y) ->
                ColourRamps.of(RampInput.HEIGHT).argb((int) (64 * ((y + 0.5) / 96 + 0.45) / 2), 0));
    assertThat(
            Pixels.worst(
                draw(level, "texture.kind=1d", "texture.ramp=height", "filter.mag=nearest"),
                byHeight))
        .isLessThanOrEqualTo(1);
    double lit = 0.5 - 0.5 * level.lighting().sun().orElseThrow().direction().z();
    try (Probed probed = new Probed(level, SIZE, "texture.kind=1d")) {
      assertThat(probed.at(9, 9).argument().x()).isCloseTo(lit, within(1e-5));
      assertThat(
              Pixels.distance(
                  probed.inspect(9, 9).pixel(),
                  ColourRamps.of(RampInput.LIGHT).argb((int) (64 * lit), 0)))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void eachFaceOfTheCubeMapShowsThePlanetInItsDirection() {
    Level level = block();
    for (Vec3 face :
        List.of(Vec3.X, Vec3.X.times(-1), Vec3.Y, Vec3.Y.times(-1), Vec3.Z, Vec3.Z.times(-1))) {
      // Off the face's middle, where its name is, and different along its two axes.
      Vec3 direction =
          face.plus(new Vec3(face.y(), face.z(), face.x()).times(0.6))
              .plus(new Vec3(face.z(), face.x(), face.y()).times(-0.35));
      View view = new View(Vec3.Y.plus(direction.times(2)), Vec3.Y.plus(direction), 0.2);
      int drawn =
          TestGpu.picture(
                  level, Frame.single(Look.parse("texture.kind=cube"), view, new FrameSize(3, 3)))
              .argb(1, 1);
      assertThat(Pixels.distance(drawn, GlobeCubeMap.at(direction).packed()))
          .as("%s", face)
          .isLessThanOrEqualTo(6);
    }
  }

  @Test
  void aSampleKeepsTheSizeOfItsTexels() {
    Bitmap image = Fixtures.noise(512, 512, 3);
    Level level = Fixtures.open(Fixtures.png(folder.resolve("a.png"), image)).level();
    Viewpoint flat = level.tour().view("flat");
    Bitmap drawn =
        TestGpu.picture(
            level,
            Frame.single(
                flat.settings()
                    .then(
                        Look.parse(
                            "texture.synthesis=sample",
                            "filter.min=nearest",
                            "filter.mag=nearest")),
                flat.view(),
                new FrameSize(512, 512)));
    assertThat(
            Pixels.worst(
                drawn,
                Fixtures.image(512, 512, (x, y) -> image.argb(128 + x % 256, 128 + y % 256))))
        .isZero();
  }

  /** The point of a solid texture at a pixel of the middle column. */
  private static Vec3 seen(Level level, Look look, FrameState frameState, int row) {
    try (Probed probed =
        new Probed(level, Frame.single(look, frameState.view(), SIZE).with(frameState))) {
      return probed.at(24, row).argument();
    }
  }

  private static double voxel(double coordinate) {
    return (Math.floor(128 * coordinate) + 0.5) / 128;
  }

  private static Bitmap draw(Level level, String... settings) {
    return TestGpu.picture(
        level, Frame.single(Look.parse(settings), level.tour().spawn().view(), SIZE));
  }
}
