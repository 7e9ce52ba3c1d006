package org.texelarium.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.texelarium.math.FrameSize;
import org.texelarium.settings.Look;
import org.texelarium.testing.TestGpu;
import org.texelarium.util.Clock;

class ShadowBenchTest {
  @Test
  void theMeasureThatBothSidesCastTheSameShadowsFailsWithoutOurs() {
    SideBySide sideBySide = new SideBySide(TestGpu.get(), Clock.SYSTEM, new FrameSize(96, 54), 1);

    BenchResult bare = ShadowBench.run(sideBySide, TestGpu.textures(), Look.parse("shadows=none"));

    assertThat(bare.details().get("shadow_overlap")).isZero();
    assertThat(bare.details().get("picture_difference"))
        .isGreaterThan(0.04 * bare.details().get("picture_mean"));
  }
}
