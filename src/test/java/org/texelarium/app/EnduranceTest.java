package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL15C;
import org.lwjgl.opengl.GL20C;
import org.lwjgl.opengl.GL30C;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.NativeHeap;

/**
 * With -Dsoak it goes round the built-in levels, which takes minutes, instead of two small ones.
 */
class EnduranceTest {
  private static final String LEVEL =
      """
      format = 1
      settings = { "shadows.size" = 64, flare = "on", weather = "snow", "particles.count" = 100 }
      objects = [
        { name = "floor", shape = "plane", size = [30, 0, 30], material = "checker" },
        { name = "ball", shape = "sphere", size = [1, 1, 1], position = [0, 1, 0], material = "%s" },
      ]
      tags = [{ text = "%<s", position = [1, 1, 0] }]
      views = [{ name = "start", camera = [0, 1.65, 3], target = [0, 1.5, 0] }]
      """;
  private static final List<String> MATERIALS = List.of("checker", "mosaic", "water", "emblem");

  private record Holdings(long heap, long direct, long allocated, long resident, long glObjects) {}

  @TempDir Path folder;

  @Test
  void levelChangesAndMaterialSwapsLeaveNothingBehind() throws IOException {
    List<String> levels =
        System.getProperty("soak") != null
            ? SceneReader.levelsInOrder()
            : Stream.of("water", "mosaic").map(this::level).toList();
    try (Player player = new Player(levels.get(0), folder.resolve("captures"), 64, 48, 1)) {
      exercise(player, levels, 2 * levels.size());
      Holdings before = holdings(player);
      exercise(player, levels, (200 + levels.size() - 1) / levels.size() * levels.size());
      Holdings after = holdings(player);
      System.out.println(before + " then " + after);

      assertThat(after.glObjects()).isLessThanOrEqualTo(before.glObjects() + 10);
      assertThat(after.heap() - before.heap()).isLessThan(10_000_000);
      assertThat(after.direct() - before.direct()).isLessThan(5_000_000);
      assertThat(after.allocated() - before.allocated()).isLessThan(30_000_000);
      assertThat(after.resident() - before.resident()).isLessThan(400_000_000);
    }
  }

  private String level(String material) {
    return Fixtures.write(folder.resolve(material + ".toml"), LEVEL.formatted(material)).toString();
  }

  /** Ten swaps in each level. */
  private static void exercise(Player player, List<String> levels, int changes) {
    for (int change = 1; change <= changes; change++) {
      player.assembly().loader().open(levels.get(change % levels.size()));
      player.until("the level", () -> !player.assembly().loader().isLoading());
      Level level = player.lookEditor().level();
      // A baked object would be baked again.
      String object =
          level.editableObjects().stream()
              .filter(each -> !level.isBaked(Look.EMPTY) || !each.traits().baked())
              .findFirst()
              .orElseThrow()
              .name();
      for (int swap = 0; swap < 10; swap++) {
        player
            .lookEditor()
            .set(ObjectMaterialSetting.of(object), MATERIALS.get(swap % MATERIALS.size()));
        player.until("the material", () -> !player.assembly().loader().isLoading());
      }
    }
  }

  private Holdings holdings(Player player) throws IOException {
    player.awaitPhysics();
    for (int round = 0; round < 4; round++) {
      System.gc();
      player.frames(25);
    }
    int newest = GL15C.glGenBuffers();
    GL15C.glDeleteBuffers(newest);

    Path status = Path.of("/proc/self/statm");
    return new Holdings(
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
        ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum(),
        NativeHeap.bytesInUse(folder.resolve("malloc.xml")),
        Files.exists(status)
            ? 4096 * Long.parseLong(Files.readString(status).split(" ", -1)[1])
                - Runtime.getRuntime().totalMemory()
            : 0,
        Stream.<IntPredicate>of(
                GL11C::glIsTexture,
                GL15C::glIsBuffer,
                GL30C::glIsFramebuffer,
                GL30C::glIsRenderbuffer,
                GL30C::glIsVertexArray,
                GL20C::glIsProgram)
            .mapToLong(kind -> IntStream.rangeClosed(1, newest + 100_000).filter(kind).count())
            .sum());
  }
}
