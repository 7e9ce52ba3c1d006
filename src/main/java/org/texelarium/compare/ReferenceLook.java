package org.texelarium.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.LookReport;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.ValueType;

/**
 * The look that a comparison's errors are measured against.
 *
 * @param pane the one that shows it, if any does
 */
public record ReferenceLook(Look look, OptionalInt pane, String name) {
  private static final String VALUE = "reference";

  /**
   * The first look, with {@code reference} for each compared setting that has such a value here.
   */
  public static ReferenceLook of(Level level, List<LabelledLook> looks, Look display) {
    Look first = looks.get(0).look();
    Optional<Look> asked = DisplaySettings.reference(display);
    Look over =
        asked.orElseGet(
            () ->
                PaneLabels.differing(level, looks).stream()
                    .filter(
                        setting ->
                            setting.type() instanceof ValueType.OneOf<?> values
                                && values.choices().stream()
                                    .anyMatch(value -> value.key().equals(VALUE)))
                    .map(setting -> Look.EMPTY.withText(setting, VALUE))
                    .filter(
                        each ->
                            each.settings().stream()
                                .allMatch(
                                    setting ->
                                        new LookReport(level, first.then(each))
                                            .values(setting)
                                            .contains(VALUE)))
                    .reduce(Look.EMPTY, Look::then));
    OptionalInt pane =
        IntStream.range(0, looks.size())
            .filter(i -> looks.get(i).look().equals(looks.get(i).look().then(over)))
            .findFirst();
    return pane.isPresent()
        ? new ReferenceLook(
            looks.get(pane.getAsInt()).look(),
            pane,
            PaneLabels.oneLine(PaneLabels.of(level, looks).get(pane.getAsInt())))
        : new ReferenceLook(first.then(over), pane, over.toString().replaceFirst("=", " = "));
  }
}
