package org.texelarium.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.texelarium.report.Clock;
import org.texelarium.scene.FrameSize;
import org.texelarium.settings.Look;
import org.texelarium.testing.TestGpu;

class ShadowBenchTest {
  @Test
  void theMeasureThatBothSidesCastTheSameShadowsFailsWithoutOurs() {
    Duel duel = new Duel(TestGpu.get(), Clock.SYSTEM, new FrameSize(96, 54), 1);

    Outcome bare = ShadowBench.run(duel, TestGpu.textures(), Look.parse("shadows=none"));

    assertThat(bare.details().get("shadow_overlap")).isZero();
    assertThat(bare.details().get("picture_difference"))
        .isGreaterThan(0.04 * bare.details().get("picture_mean"));
  }
}
