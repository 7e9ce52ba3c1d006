package org.texelarium.settings;

import java.util.List;
import java.util.Optional;
import org.texelarium.math.Vec2;
import org.texelarium.util.UserError;

/**
 * How a frame presents its panes. These are kept in a {@link Look} of their own, so that takes and
 * options layer, time and animate them as they do settings.
 */
public final class DisplaySettings {
  public static final Setting<Layout> LAYOUT =
      of("layout", new ValueType.OneOf<>(Layout.class), Layout.WIPE);

  /** Where the divider between two panes stands, from the left. */
  public static final Setting<Optional<Double>> WIPE =
      of("wipe", new ValueType.WordOr<>("sweep", new ValueType.Real(0, 1, 0.01)), Optional.of(0.5));

  /** The pane that the toggle layout shows, counted from 1. */
  public static final Setting<Optional<Integer>> FRONT =
      of(
          "front",
          new ValueType.WordOr<>("alternate", new ValueType.Count(1, 16)),
          Optional.empty());

  /** What a difference is multiplied by. */
  public static final Setting<Double> GAIN = of("gain", new ValueType.Real(1, 256, 1), 4.0);

  /** The side, in pixels, that the magnifier gives one pixel. */
  public static final Setting<Optional<Integer>> MAGNIFY =
      of("magnify", new ValueType.WordOr<>("off", new ValueType.Count(2, 64)), Optional.empty());

  /** The centre of the magnified area, as fractions of the picture from its top left. */
  public static final Setting<Vec2> SPOT =
      of("spot", new ValueType.Pair(List.of()), new Vec2(0.5, 0.5));

  public static final Setting<Readout> READOUT =
      of("readout", new ValueType.OneOf<>(Readout.class), Readout.NONE);

  public static final String AUTO = "auto";
  public static final String FIRST = "first";

  /** What errors are measured against. */
  public static final Setting<String> REFERENCE =
      of(
          "reference",
          new ValueType.Name("reference", "auto, first, or KEY=VALUE", List.of(AUTO, FIRST)),
          AUTO);

  public static final List<Setting<?>> ALL =
      List.of(LAYOUT, WIPE, FRONT, GAIN, MAGNIFY, SPOT, READOUT, REFERENCE);

  private static final double SWEEP_SECONDS = 4;
  private static final double SWEEP_REACH = 0.35;
  private static final double TOGGLE_SECONDS = 0.75;

  private DisplaySettings() {}

  /** The display settings at a time, with a sweeping wipe and alternating panes resolved. */
  public static Look at(Look display, double time, int panes) {
    return display
        .with(
            WIPE,
            display
                .get(WIPE)
                .or(
                    () ->
                        Optional.of(
                            0.5 + SWEEP_REACH * Math.sin(2 * Math.PI * time / SWEEP_SECONDS))))
        .with(
            FRONT,
            display.get(FRONT).or(() -> Optional.of(1 + (int) (time / TOGGLE_SECONDS) % panes)));
  }

  /** Like {@link Look#withText}, with the checks that a value's type does not make. */
  public static Look read(Look display, Setting<?> setting, String text) {
    Look result = display.withText(setting, text);
    try {
      Numbers.within(result.get(SPOT).x(), 0, 1);
      Numbers.within(result.get(SPOT).y(), 0, 1);
      Optional<Look> unused = reference(result);
    } catch (UserError mistake) {
      throw mistake.at(setting.key());
    }
    return result;
  }

  /**
   * The settings applied over the first look to make the reference; empty if the comparison
   * decides.
   */
  public static Optional<Look> reference(Look display) {
    String text = display.get(REFERENCE);
    return text.equals(AUTO)
        ? Optional.empty()
        : Optional.of(text.equals(FIRST) ? Look.EMPTY : Look.parse(text));
  }

  private static <T> Setting<T> of(String key, ValueType<T> type, T fallback) {
    return new Setting<>(key, SettingGroup.IMAGE, type, fallback, "", List.of());
  }
}
