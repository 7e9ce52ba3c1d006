package org.texelarium.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelarium.bake.BakeRequest;
import org.texelarium.image.Bitmap;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** The built-in exhibits and their takes. */
class ExhibitsTest {
  private static final FrameSize SIZE = new FrameSize(192, 108);
  private static final FrameSize TRACED_SIZE = new FrameSize(40, 24);

  static List<String> levels() {
    return SceneReader.levelsInOrder();
  }

  @ParameterizedTest
  @MethodSource("levels")
  void everyExhibitHasATake(String name) {
    assertThat(Fixtures.open(name).level().tour().exhibits())
        .isNotEmpty()
        .allSatisfy(
            exhibit ->
                assertThat(RenderPlan.of(Fixtures.open(exhibit.name())).frameAt(0).looks())
                    .extracting(LabelledLook::look)
                    .isEqualTo(exhibit.looks()));
  }

  @ParameterizedTest
  @MethodSource("levels")
  @EnabledIfSystemProperty(
      named = "soak",
      matches = ".*",
      disabledReason = "takes two minutes; SettingsInExhibitsTest draws each value")
  void thePanesOfEveryExhibitAllDiffer(String name) {
    try (SceneResources scene =
            new SceneResources(TestGpu.get(), TestGpu.textures(), Fixtures.open(name).level());
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      scene.level().tour().exhibits().forEach(exhibit -> check(compositor, scene.level(), exhibit));
    }
  }

  private static void check(Compositor compositor, Level level, Exhibit exhibit) {
    Frame take = RenderPlan.of(Fixtures.open(exhibit.name())).frameAt(0);
    FrameSize size = exhibit.looks().stream().anyMatch(level::isTraced) ? TRACED_SIZE : SIZE;
    List<Bitmap> panes =
        exhibit.looks().stream()
            .map(
                look -> {
                  TestGpu.get().renderer().postFrame();
                  return compositor
                      .draw(
                          Frame.single(quick(level, exhibit, look), take.view(), size),
                          RenderMode.COMPLETE)
                      .readBitmap(TestGpu.get());
                })
            .toList();
    for (int i = 0; i < panes.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertThat(Pixels.shareDiffering(panes.get(i), panes.get(j), 6))
            .as("%s, panes %d and %d", exhibit.name(), j, i)
            .isGreaterThan(0.004);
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
    boolean shipped =
        BakeRequest.of(level, look, Map.of()).equals(BakeRequest.of(level, Look.EMPTY, Map.of()));
    return level.isBaked(look) && !shipped
        ? look.then(Look.parse("lightmap.size=" + (comparesSizes ? size / 3 : 64)))
        : look;
  }
}
