package org.texelarium.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramArgumentsTest {
  @ParameterizedTest
  @ValueSource(strings = {"java -Xmx1g -jar t.jar", "java -cp t.jar org.Main"})
  void theWordsAfterTheProgramAreItsArguments(String start) {
    List<String> line = List.of((start + " render -jar карта.png").split(" ", -1));

    assertThat(ProgramArguments.from(line, "org.Main"))
        .contains(List.of("render", "-jar", "карта.png"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"java -jar Программы.jar diff *.png", "java @arguments карта.png"})
  void javasOwnStandWhereTheyAreAsGoodOrTheOnlyOnes(String line) {
    assertThat(ProgramArguments.from(List.of(line.split(" ", -1)), "org.Main")).isEmpty();
  }
}
