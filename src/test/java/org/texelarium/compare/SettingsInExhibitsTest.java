package org.texelarium.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Choices;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.TestGpu;

/** Each value of each setting draws a finite picture of its own, in the exhibit that teaches it. */
class SettingsInExhibitsTest {
  /**
   * A setting, the take of its exhibit, what else it needs there, and its values where the ends of
   * its slider would be slow or alike. One that is not listed is in the first exhibit that compares
   * it.
   */
  private static final String LESSONS =
"""
      filter.min | glancing | |
      filter.anisotropy | glancing | |
      filter.sampler | glancing | filter.min=anisotropic |
      mip.kernel | moire | |
      mip.bias | moire | |
      mip.level | moire | |
      wrap.v | wrapping | |
      wrap.border | wrapping | | #1f4f7a #ff0000
      uv.scale | wrapping | |
      uv.offset | wrapping | wrap.u=repeat | 0 0.3
      uv.rotation | wrapping | | 0 30
      uv.ghost | projections | |
      texture.pattern | solids | |
      texture.size | solids | |
      texture.cut | solids | |
      sun.hour | hours | | 9 12 17
      lighting | truth | lightmap.size=64 |
      shadows | methods | |
      shadows.filter | penumbra | shadows=map |
      shadows.size | cascades | | 128 1024
      shadows.extrude | volumes | shadows.guide=shapes |
      shadows.casters | inside | |
      shadows.count | inside | |
      lightmap.size | texels | | 64 96
      lightmap.bounces | bounces | lightmap.size=64 | 0 all
      lightmap.filter | smoothing | lightmap.size=64 |
      lightmap.shadows | unshadowed | lightmap.size=64 |
      lightmap.sun | sunlight | lightmap.size=64 |
      maps.colour | maps | |
      maps.specular | maps | |
      maps.shininess | maps | |
      maps.metalness | maps | |
      maps.occlusion | maps | |
      relief | relief | |
      relief.scale | relief | relief=occlusion |
      relief.slopes | relief | relief=bump |
      relief.tessellation | relief | |
      reflection | mirrors | lighting=direct |
      reflection.amount | mirrors | |
      reflection.blur | mirrors | reflection=cube |
      impostors | billboards | forest.trees=1000 |
      impostors.near | billboards | forest.trees=1000 impostors=auto | 0 40
      impostors.far | million | forest.trees=10000 | 200 2000
      forest.trees | million | | 1000 10000
      particles.count | sparks | | 100 2000
      show | layers | |
            tonemap | explosions | |
exposure | explosions | | -1 1
      antialias | shimmer | |
      samples | shimmer | | 1 4
      """;

  /** These need a user's file, or name things; their own tests have them. */
  private static final List<Setting<?>> UNTAUGHT =
      List.of(
          Settings.MATERIAL,
          Settings.SCOPE,
          Settings.STAGE,
          Settings.ENVIRONMENT_LAYOUT,
          Settings.MAPS_VERTEX);

  private static final FrameSize SIZE = new FrameSize(96, 54);
  private static final Map<String, List<String>> ROWS =
      LESSONS
          .lines()
          .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
          .collect(Collectors.toMap(row -> row.get(0), row -> row));
  private static final Map<String, SceneResources> SCENES = new LinkedHashMap<>();

  @BeforeAll
  static void openLevels() {
    SceneReader.levelsInOrder()
        .forEach(
            name ->
                SCENES.put(
                    name,
                    new SceneResources(
                        TestGpu.get(), TestGpu.textures(), Fixtures.open(name).level())));
  }

  @AfterAll
  static void closeLevels() {
    SCENES.values().forEach(SceneResources::close);
    SCENES.clear();
  }

  static Stream<Setting<?>> settings() {
    return Settings.all().stream().filter(setting -> !UNTAUGHT.contains(setting));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void eachValueChangesThePicture(Setting<?> setting) {
    List<String> row = ROWS.getOrDefault(setting.key(), List.of("", "", "", ""));
    Predicate<Exhibit> teaches =
        exhibit ->
            row.get(1).isEmpty()
                ? exhibit.compared().stream().anyMatch(look -> look.has(setting))
                    && !exhibit.name().equals("stack")
                : exhibit.name().equals(row.get(1));
    SceneResources scene =
        SCENES.values().stream()
            .filter(each -> each.level().tour().exhibits().stream().anyMatch(teaches))
            .findFirst()
            .orElseThrow();
    Exhibit exhibit =
        scene.level().tour().exhibits().stream().filter(teaches).findFirst().orElseThrow();
    Look base =
        exhibit
            .looks()
            .get(exhibit.looks().size() - 1)
            .then(Look.parse(words(row.get(2)).toArray(String[]::new)));
    Set<FloatBuffer> pictures = new HashSet<>();

    try (Compositor compositor = new Compositor(scene, Compositor.Output.LINEAR_FLOATS)) {
      for (Look value :
          row.get(3).isEmpty()
              ? Choices.of(setting)
              : words(row.get(3)).map(text -> Look.EMPTY.withText(setting, text)).toList()) {
        Look look = base.then(value);
        TestGpu.get().renderer().postFrame();
        float[] light =
            draw(compositor, scene.level(), Frame.single(look, exhibit.viewpoint().view(), SIZE));

        assertThat(
                IntStream.range(0, light.length)
                    .allMatch(i -> Float.isFinite(light[i]) && light[i] >= 0))
            .as("%s is finite", value)
            .isTrue();
        assertThat(pictures.add(FloatBuffer.wrap(light)))
            .as("in %s, %s differs from the values before it", exhibit.name(), value)
            .isTrue();
      }
    }
    assertThat(pictures).hasSizeGreaterThan(1);
  }

  /** A reference is stopped after a few of its samples. */
  private static float[] draw(Compositor compositor, Level level, Frame frame) {
    if (level.samples(frame.looks().get(0).look()) <= 4) {
      return compositor.draw(frame, RenderMode.COMPLETE).readFloats(TestGpu.get()).floats();
    }
    Launched.await(
        "samples",
        () ->
            compositor.draw(frame, RenderMode.PROGRESSIVE) != null
                && compositor.completion() >= 2 / 256.0);
    return compositor.draw(frame, RenderMode.PROGRESSIVE).readFloats(TestGpu.get()).floats();
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }
}
