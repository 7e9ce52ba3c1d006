package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  @ParameterizedTest
  @CsvSource({"shadows, 160x90", "particles, 1280x720"})
  void bothSidesDrawTheSamePicture(String name, String size) {
    JsonObject outcome =
        JsonParser.parseString(
                Run.of("bench", name, "--size", size, "--rounds", 1, "--json").succeeded().out())
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertThat(outcome.get("picture_difference").getAsDouble())
        .isLessThan(0.15 * outcome.get("picture_mean").getAsDouble());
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
}
