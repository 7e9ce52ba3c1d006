package org.texelarium.bake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.testing.Fixtures;

class TracedMirrorTest {
  @TempDir Path folder;

  @Test
  void aTracedMirrorShowsWhatIsBesideItWhereTheSkysMapCannot() {
    Level level =
        Fixtures.level(
            folder,
            Rooms.DARK
                + "materials.red = { colour = '#000000', emission = '#ff0000' }\n"
                + Rooms.object("mirror", "shape = 'plane'; size = [4, 0, 4]; material = 'mirror'")
                + Rooms.object(
                    "card",
                    "shape = 'panel'; size = [0.2, 0.2, 0]; position = [0, 0.9, -1]; material = 'red'"));
    // The card's image is as far under the mirror as the card is over it.
    View view = new View(new Vec3(0.5, 1, 2), new Vec3(0, -1, -1), 1);
    assertThat(Rooms.draw(level, view, 1, "scope=mirror", "reflection=reference").colour(0, 0).r())
        .isGreaterThan(0.8f);
    assertThat(Rooms.draw(level, view, 1, "scope=mirror", "reflection=cube").colour(0, 0).r())
        .isLessThan(0.1f);
  }
}
