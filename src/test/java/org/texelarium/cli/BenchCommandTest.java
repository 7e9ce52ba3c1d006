package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.texelarium.testing.Fixtures;

class BenchCommandTest {
  @Test
  void bothSidesCastTheSameShadows() {
    JsonNode outcome = firstOutcome("shadows", "160x90");

    assertThat(outcome.get("shadow_overlap").doubleValue()).isGreaterThan(0.9);
    assertThat(outcome.get("picture_difference").doubleValue())
        .isLessThan(0.03 * outcome.get("picture_mean").doubleValue());
  }

  /** Each side draws other random particles, so their pictures agree only so far. */
  @Test
  void bothSidesDrawTheSameFountain() {
    JsonNode outcome = firstOutcome("particles", "1280x720");

    assertThat(outcome.get("picture_difference").doubleValue())
        .isLessThan(0.1 * outcome.get("picture_mean").doubleValue());
  }

  @Test
  void withoutANameItStartsWithTheFirst() {
    Run run = Run.line("bench --rounds 0");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("running surface", "--rounds");
  }

  @Test
  void aMisspeltNameGetsTheNearest() {
    assertThat(Run.line("bench shadow").err()).contains("did you mean 'shadows'");
  }

  private static JsonNode firstOutcome(String name, String size) {
    return Fixtures.json(
            Run.of("bench", name, "--size", size, "--rounds", 1, "--json").succeeded().out())
        .get(0);
  }
}
