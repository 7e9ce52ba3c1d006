package org.texelarium.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL20C;
import org.texelarium.app.session.LevelSession;
import org.texelarium.compare.RenderPlan;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

class ShaderPrecompilerTest {
  private static final String LEVEL =
      """
      format = 1
      settings = { "shadows.size" = 64 }
      views = [{ name = "start", camera = [0, 2, 5], target = [0, 0, 0] }]
      lights = [{ type = "sun", direction = [1, -2, -1] }]
      objects = [
        { name = "floor", shape = "plane", size = [30, 0, 30], material = "checker" },
        { name = "behind", shape = "sphere", size = [1, 1, 1], position = [0, 1, 20], material = "brick" },
      ]
      """;
  private static final FrameSize SIZE = new FrameSize(64, 48);

  @TempDir Path folder;
  private final Gpu gpu = TestGpu.get();
  private final TextureCache textures = TestGpu.textures();

  @BeforeEach
  void start() {
    gpu.setPrecompiler(ShaderPrecompiler.start(gpu));
  }

  @AfterEach
  void stop() {
    gpu.precompiler().ifPresent(ShaderPrecompiler::close);
    gpu.setPrecompiler(Optional.empty());
  }

  @Test
  @Timeout(120)
  void theOldLookStaysUntilTheNewOneNeedsNoFurtherProgramInAnyDirection() {
    try (LevelSession session = session()) {
      untilShown(session);
      Bitmap before = draw(session);
      session.lookEditor().set(Settings.FILTER_MIN, "ewa");
      session.lookEditor().set(Settings.SHADING, "phong");

      assertThat(Pixels.worst(draw(session), before)).isZero();
      assertThat(session.isLoading()).isTrue();
      assertThat(programsMadeByFramesUntilShown(session)).isZero();
      assertThat(Pixels.worst(draw(session), before)).isPositive();
      session
          .walker()
          .goTo(
              new Viewpoint(
                  new View(new Vec3(0, 1, 16), new Vec3(0, 1, 20), 50), false, Look.EMPTY));
      assertThat(programsMadeByFramesUntilShown(session)).isZero();
    }
  }

  @Test
  @Timeout(120)
  void anExplosionWaitsForItsShadersAndTheNextDoesNot() {
    try (LevelSession session = session()) {
      untilShown(session);
      session.explode();
      assertThat(session.levelClock().blasts()).isEmpty();
      assertThat(programsMadeByFramesUntilShown(session)).isZero();
      assertThat(session.levelClock().blasts()).hasSize(1);

      session.advance(0.1);
      assertThat(programsMadeByFramesUntilShown(session)).isZero();
      session.explode();
      assertThat(session.levelClock().blasts()).hasSize(2);
    }
  }

  private LevelSession session() {
    RenderPlan plan =
        RenderPlan.of(Fixtures.open(Fixtures.write(folder.resolve("level.toml"), LEVEL)));
    return new LevelSession(LevelSession.prepare(gpu, textures, plan, plan.frameAt(0).looks()));
  }

  private void untilShown(LevelSession session) {
    draw(session);
    programsMadeByFramesUntilShown(session);
  }

  /** Those that the precompiler loads between the frames are not counted. */
  private int programsMadeByFramesUntilShown(LevelSession session) {
    int made = 0;
    do {
      int before = programs();
      draw(session);
      made += programs() - before;
      session.prepareAhead(false);
    } while (session.isLoading());
    return made;
  }

  /** OpenGL numbers its programs and shaders in one sequence. */
  private static int programs() {
    int next = GL20C.glCreateProgram();
    GL20C.glDeleteProgram(next);
    return (int) IntStream.range(1, next + 1000).filter(GL20C::glIsProgram).count();
  }

  private Bitmap draw(LevelSession session) {
    return session.draw(SIZE, Optional.empty(), false, warning -> {}).readBitmap(gpu);
  }
}
