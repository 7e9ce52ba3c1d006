package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.particle.EmitterState;
import org.texelarium.particle.ParticleEffects;
import org.texelarium.particle.ParticleMotion;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

class ParticlesTest {
  private static final int SIDE = 128;
  private static final String DARK = "ambient.intensity = 0\nsettings.tonemap = 'none'\n";
  private static final String SPECK =
      "[[objects]]\nname = 'speck'\nshape = 'box'\nposition = [0, -50, 0]\n";

  /** Sixteen metres across. */
  private static final View FRONT =
      new View(new Vec3(0, 0, 30), Vec3.ZERO, 50, Optional.of(new Vec2(16, 16)), 0);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.8, 5})
  void aParticleIsWhereItsEquationOfMotionTakesIt(double drag) {
    Level level =
        level(
            emitter(
                "count = 1; life = 3; position = [-3, -1, 0]; direction = [3, 4, 0]; spread = 0; speed = [7, 7]; acceleration = [-1, -4, 0]; glow = '#ffffff'; drag = "
                    + drag));
    Vec3 place = new Vec3(-3, -1, 0);
    Vec3 velocity = new Vec3(4.2, 5.6, 0);
    for (int step = 1; step <= 24_000; step++) {
      place = place.plus(velocity.times(1e-4));
      velocity = velocity.plus(new Vec3(-1, -4, 0).minus(velocity.times(drag)).times(1e-4));
      if (step % 6000 == 0) {
        assertThat(
                centroid(draw(level, FRONT, step * 1e-4))
                    .minus(new Vec2(place.x(), place.y()))
                    .length())
            .isLessThan(0.02);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40, 3000})
  void theShaderAndItsTwinDrawTheSameLots(int count) {
    Level level =
        level(
            emitter(
                "life = 1.5; position = [0, 0, 0]; radius = 1; direction = [1, 1, 0]; spread = 70; speed = [1, 4]; drag = 0.3; glow = '#ffffff'; count = "
                    + count));
    for (double time : new double[] {0.4, 7.3}) {
      EmitterState emitterState =
          ParticleEffects.at(level, Look.EMPTY, List.of(), time).emitterStates().get(0);
      IntToDoubleFunction brightness = i -> 1 - (time / 1.5 + (double) i / count) % 1;
      Vec3 mean =
          IntStream.range(0, count)
              .mapToObj(i -> place(emitterState, i).times(brightness.applyAsDouble(i)))
              .reduce(Vec3.ZERO, Vec3::plus)
              .times(1 / IntStream.range(0, count).mapToDouble(brightness).sum());
      assertThat(centroid(draw(level, FRONT, time)).minus(new Vec2(mean.x(), mean.y())).length())
          .isLessThan(0.03 / Math.pow(count, 0.25));
    }
  }

  @Test
  void aFrameIsTheSameDrawnDirectlyOrReachedByPlaying() {
    Level level = Fixtures.open("particles").level();
    Frame start =
        Frame.single(
            Look.parse("weather=snow"), level.tour().spawn().view(), new FrameSize(SIDE, 72));
    Bitmap direct = TestGpu.picture(level, start.at(0.9));
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      for (double time : new double[] {0, 0.3, 0.6, 4}) {
        assertThat(
                Pixels.shareDiffering(
                    compositor.draw(start.at(time), RenderMode.COMPLETE).readBitmap(TestGpu.get()),
                    direct,
                    8))
            .isGreaterThan(0.02);
      }
      assertThat(
              Pixels.worst(
                  compositor.draw(start.at(0.9), RenderMode.COMPLETE).readBitmap(TestGpu.get()),
                  direct))
          .isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"antialias=none", "antialias=msaa"})
  void aSoftParticleFadesByTheDepthBehindIt(String antialias) {
    for (double gap : new double[] {-0.1, 0.35, 0.7, 2}) {
      Level level =
          level(
              "[[objects]]\nname = 'wall'\nshape = 'panel'\nsize = [9, 9, 0]\nposition = [0, -4, 0]\n"
                  + emitter(
                      "count = 1; speed = [0, 0]; size = [4, 4]; glow = '#ffffff'; position = [0, 0, "
                          + gap
                          + "]"));
      View view = new View(new Vec3(0, 0, 12), Vec3.ZERO, 30);
      double hard = centre(draw(level, view, 0.5, antialias, "particles.soft=off")).r();
      double share = Math.max(0, Math.min(1, gap / 1.4));
      assertThat(hard).isCloseTo(gap < 0 ? 0 : 0.75, within(0.02));
      assertThat((double) centre(draw(level, view, 0.5, antialias)).r())
          .isCloseTo(hard * share * share * (3 - 2 * share), within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1500})
  void smokeHidesAGlowBehindItAndNotOneBeforeIt(int glows) {
    Level level =
        level(
            emitter(
                    "count = 1; speed = [0, 0]; size = [6, 6]; sprite = 'glow'; opacity = 0.6; position = [0, 0, 0]")
                + emitter(
                    "speed = [0, 0]; glow = '#ffffff'; position = [0, 0, 2]; count = " + glows));
    double before = centre(draw(level, new View(new Vec3(0, 0, 12), Vec3.ZERO, 8), 0.5)).r();
    assertThat(centre(draw(level, new View(new Vec3(0, 0, -8), Vec3.ZERO, 8), 0.5)).r() / before)
        .isCloseTo(0.4, within(0.02));
  }

  @Test
  void aSparkIsDrawnOutAlongItsVelocity() {
    FloatImage seen =
        draw(
            level(
                emitter(
                    "count = 1; position = [-2, -2, 0]; direction = [1, 1, 0]; spread = 0; speed = [5.657, 5.657]; stretch = 1; glow = '#ffffff'")),
            FRONT,
            0.5);
    assertThat(seen.colour(72, 72).r()).isGreaterThan(0.15f);
    assertThat(seen.colour(72, 55).r()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lighting=direct", "lighting=lightmap"})
  void anExplosionLightsItsSurroundingsAndLeavesAMark(String lighting) {
    Level level =
        Fixtures.level(
            folder,
            "ambient.intensity = 0.5\nsettings = { tonemap = 'none', shading = 'lambert', 'lightmap.size' = 32 }\nobjects = [{ name = 'floor', shape = 'plane', size = [60, 0, 60] }]\nexplosions = [{ position = [0, 0, 0], time = 1 }]\n");
    ToDoubleBiFunction<Double, Double> floor =
        (x, time) ->
            centre(
                    draw(
                        level,
                        new View(new Vec3(x, 0.2, 0.1), new Vec3(x, 0, 0), 5),
                        time,
                        lighting))
                .r();
    double plain = floor.applyAsDouble(0.0, 0.5);
    double nearFlash = floor.applyAsDouble(10.0, 1.1) - plain;
    // Far from it, light on a floor falls off as the cube of the distance.
    assertThat(nearFlash / (floor.applyAsDouble(20.0, 1.1) - plain))
        .isCloseTo(7.6, withinPercentage(5));
    assertThat(floor.applyAsDouble(0.0, 10.0)).isLessThan(0.15 * plain);
    assertThat(floor.applyAsDouble(5.0, 10.0)).isCloseTo(plain, withinPercentage(1));
    assertThat(floor.applyAsDouble(0.0, 70.0)).isCloseTo(plain, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"weather=rain", "weather=snow"})
  void weatherIsAsThickWhereverTheEyeGoes(String weather) {
    Level level =
        Fixtures.level(folder, DARK.replace("= 0", "= 1") + SPECK.replace("-50, 0]", "-50, 900]"));
    Function<Vec3, Double> thickness =
        eye ->
            sum(
                draw(
                    level,
                    new View(eye, eye.minus(Vec3.Z), 60),
                    2,
                    weather,
                    "particles.count=100000"));
    assertThat(thickness.apply(new Vec3(333, 80, -41)))
        .isGreaterThan(30)
        .isCloseTo(thickness.apply(Vec3.ZERO), withinPercentage(20));
  }

  @Test
  void aFlareLiesOnTheLineThroughTheMiddleAndDimsAsTheSunIsHidden() {
    String sun = "[[lights]]\ntype = 'sun'\ndirection = [-0.3, -0.2, 1]\nintensity = 3\n";
    View view = new View(Vec3.ZERO, Vec3.Z.times(-1), 90);
    FloatImage open = draw(level(sun), view, 0, "flare=on");
    assertThat(centroid(open).y() / centroid(open).x()).isCloseTo(2 / 3.0, withinPercentage(3));
    assertThat(open.colour(55, 58).brightest())
        .as("a ghost beyond the middle")
        .isGreaterThan(0.01f);
    assertThat(open.colour(100, 15).brightest()).isZero();
    // A black wall whose edge runs through the sun, and then past it.
    DoubleFunction<Double> hidden =
        edge ->
            sum(
                    draw(
                        level(
                            sun
                                + "[materials.black]\ncolour = '#000000'\n[[objects]]\nname = 'wall'\nshape = 'panel'\nmaterial = 'black'\nsize = [8, 8, 0]\nposition = ["
                                + (edge - 4)
                                + ", 0, -10]\n"),
                        view,
                        0,
                        "flare=on",
                        "shading=unlit"))
                / sum(open);
    assertThat(hidden.apply(3)).isCloseTo(0.5, within(0.15));
    assertThat(hidden.apply(4)).isZero();
  }

  private static String emitter(String keys) {
    return "[[emitters]]\n" + keys.replace("; ", "\n") + "\n";
  }

  private Level level(String toml) {
    return Fixtures.level(folder, DARK + SPECK + toml);
  }

  private static FloatImage draw(Level level, View view, double time, String... settings) {
    return TestGpu.radiance(
        level, Frame.single(Look.parse(settings), view, new FrameSize(SIDE, SIDE)).at(time));
  }

  private static Rgb centre(FloatImage image) {
    return image.colour(SIDE / 2, SIDE / 2);
  }

  private static double sum(FloatImage image) {
    return IntStream.range(0, SIDE * SIDE).mapToDouble(i -> image.floats()[4 * i]).sum();
  }

  /** In the metres of the front view. */
  private static Vec2 centroid(FloatImage image) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToObj(
            i ->
                new Vec2(i % SIDE - 63.5, Math.floorDiv(i, SIDE) - 63.5)
                    .times(image.floats()[4 * i]))
        .reduce(Vec2.ZERO, Vec2::plus)
        .times(16.0 / SIDE / sum(image));
  }

  private static Vec3 place(EmitterState emitterState, int number) {
    ParticleMotion motion = new ParticleMotion();
    assertThat(motion.find(emitterState, number)).isTrue();
    return new Vec3(motion.place(0), motion.place(1), motion.place(2));
  }
}
