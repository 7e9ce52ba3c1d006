package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void bothSidesCastTheSameShadows() {
    JsonObject outcome = firstOutcome("shadows", "160x90");

    assertThat(outcome.get("shadow_overlap").getAsDouble()).isGreaterThan(0.9);
    assertThat(outcome.get("picture_difference").getAsDouble())
        .isLessThan(0.03 * outcome.get("picture_mean").getAsDouble());
  }

  /** Each side draws other random particles, so their pictures agree only so far. */
  @Test
  void bothSidesDrawTheSameFountain() {
    JsonObject outcome = firstOutcome("particles", "1280x720");

    assertThat(outcome.get("picture_difference").getAsDouble())
        .isLessThan(0.1 * outcome.get("picture_mean").getAsDouble());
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

  private static JsonObject firstOutcome(String name, String size) {
    return JsonParser.parseString(
            Run.of("bench", name, "--size", size, "--rounds", 1, "--json").succeeded().out())
        .getAsJsonArray()
        .get(0)
        .getAsJsonObject();
  }
}
