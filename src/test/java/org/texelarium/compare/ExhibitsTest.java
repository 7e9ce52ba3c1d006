package org.texelarium.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.geometry.Vec3;
import org.texelarium.image.Bitmap;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Choices;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** The built-in exhibits, and every value of every setting on a user's file. */
class ExhibitsTest {
  private static final FrameSize SIZE = new FrameSize(192, 108);
  private static final FrameSize TRACED_SIZE = new FrameSize(64, 36);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filtering",
        "coordinates",
        "materials",
        "reflections",
        "rooms",
        "shadows",
        "forest",
        "particles"
      })
  void everyExhibitHasATakeWhosePanesAllDiffer(String name) {
    Level level = Fixtures.open(name).level();
    for (Exhibit exhibit : level.tour().exhibits()) {
      Frame take = Plan.of(Fixtures.open(exhibit.name())).frameAt(0);
      assertThat(take.looks()).extracting(LabelledLook::look).isEqualTo(exhibit.looks());
      FrameSize size = exhibit.looks().stream().anyMatch(level::isTraced) ? TRACED_SIZE : SIZE;
      List<Bitmap> panes =
          exhibit.looks().stream()
              .map(
                  look ->
                      TestGpu.picture(
                          level, Frame.single(quick(level, exhibit, look), take.view(), size)))
              .toList();
      for (int i = 0; i < panes.size(); i++) {
        for (int j = 0; j < i; j++) {
          assertThat(Pixels.shareDiffering(panes.get(i), panes.get(j), 6))
              .as("%s, panes %d and %d", exhibit.name(), j, i)
              .isGreaterThan(0.004);
        }
      }
    }
  }

  /** Every lightmap but the level's own, which the build has baked, is made small. */
  private static Look quick(Level level, Exhibit exhibit, Look look) {
    boolean comparesSizes =
        exhibit.looks().stream()
                .map(each -> level.paneLook(each).get(Settings.LIGHTMAP_SIZE))
                .distinct()
                .count()
            > 1;
    int size = level.paneLook(look).get(Settings.LIGHTMAP_SIZE);
    return level.isBaked(look) && size != level.settings().get(Settings.LIGHTMAP_SIZE)
        ? look.then(Look.parse("lightmap.size=" + (comparesSizes ? size / 2 : 128)))
        : look;
  }

  @Test
  void everyValueOfEverySettingDrawsAFinitePictureOfItsOwn() {
    Level level = Fixtures.open(Fixtures.materialWithEveryMap(folder)).level();
    // Near the sphere, with the panel and the runway beyond it; scaled past 1, so that wrapping
    // shows.
    View view = new View(new Vec3(2.6, 1.3, 2.2), new Vec3(0.6, 0.7, -1), 70);
    Look base = Look.parse("uv.scale=1.3", "lightmap.size=48");
    // Tested elsewhere: the first and last are slow, and the others' ends draw alike here by
    // design.
    List<Setting<?>> exempt =
        List.of(
            Settings.SAMPLES,
            Settings.FILTER_SAMPLER,
            Settings.TEXTURE_SYNTHESIS,
            Settings.UV_ROTATION,
            Settings.SHADOWS_EXTRUDE,
            Settings.SHADOWS_COUNT,
            Settings.LIGHTMAP_BOUNCES,
            Settings.LIGHTMAP_SIZE);
    for (Setting<?> setting :
        Settings.all().stream()
            .filter(each -> !exempt.contains(each) && !Choices.NEED_FILES.contains(each))
            .toList()) {

      Set<FloatBuffer> pictures = new HashSet<>();
      for (Look value : Choices.of(setting)) {
        float[] light =
            TestGpu.radiance(
                    level,
                    Frame.single(
                        base.then(Choices.enabling(setting)).then(value),
                        view,
                        new FrameSize(96, 54)))
                .floats();
        assertThat(
                IntStream.range(0, light.length)
                    .allMatch(i -> Float.isFinite(light[i]) && light[i] >= 0))
            .as("%s is finite", value)
            .isTrue();
        assertThat(pictures.add(FloatBuffer.wrap(light)))
            .as("%s differs from the values before it", value)
            .isTrue();
      }
    }
  }
}
