package org.texelarium.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.util.UserError;

class SettingsTest {
  @Test
  void everyValueThatAControlOffersReadsBackAsWritten() {
    for (Setting<?> setting : Settings.all()) {
      List<String> offered =
          setting.type() instanceof ValueType.OneOf<?> oneOf
              ? oneOf.choices().stream().map(Choice::key).toList()
              : setting.type().stops();
      for (String text : offered) {
        assertThat(setting.textIn(Look.EMPTY.withText(setting, text))).isEqualTo(text);
      }
      assertThat(setting.help()).as(setting.key()).endsWith(".");
    }
  }

  @Test
  void aLaterLookWinsOnlyWhereItIsSet() {
    Look merged =
        Look.parse("filter.min=nearest", "wrap.u=clamp").then(Look.parse("Filter.Min = BILINEAR"));
    assertThat(merged.toString()).isEqualTo("filter.min=bilinear wrap.u=clamp");
    assertThat(merged.get(Settings.WRAP_V)).isEqualTo(Wrap.REPEAT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "filter.mim=nearest | did you mean 'filter.min'",
        "filter.min=trilinaer | filter.min: unknown value 'trilinaer'; did you mean 'trilinear'",
        "filter.min=aniso | did you mean 'anisotropic'",
        "filter.anisotropy=17 | 17 is out of range; it takes 1 to 16",
        "filter.anisotropy=2.5 | not a whole number",
        "exposure=NaN | not a number",
        "exposure=1,5 | not a number",
        "wrap.border=red | write #rrggbb",
        "shading | write shading=VALUE"
      })
  void aMistakeNamesItsCause(String typed, String message) {
    assertThatThrownBy(() -> Look.parse(typed))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }
}
