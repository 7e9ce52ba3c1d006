package org.texelarium.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BakeBenchTest {
  /** Its error falls with the root of its samples, and each sample takes a tenth of a second. */
  private static BakeBench.Trial monteCarlo(int samples) {
    return new BakeBench.Trial(samples, samples / 10.0, 0.3 / Math.sqrt(samples));
  }

  @Test
  void theRivalIsChargedOnlyUntilItCrossesTheError() {
    BakeBench.Trial trial = BakeBench.reaching(0.03, 16, BakeBenchTest::monteCarlo);

    assertThat(trial.effort()).isEqualTo(100);
    assertThat(trial.seconds()).isCloseTo(10, within(1e-9));
  }

  @Test
  void anErrorThatIsNeverReachedIsNotClaimed() {
    assertThat(BakeBench.reaching(0.001, 16, BakeBenchTest::monteCarlo))
        .isEqualTo(monteCarlo(1024));
  }
}
