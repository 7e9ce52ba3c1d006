package org.texelarium.render.surface;

import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.image.Rgb;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.settings.Show;

/** What the false colours of {@code show} mean: a name for each step of the palette. */
public record Legend(String title, List<String> steps) {
  /**
   * Neighbours differ in lightness as well as hue, so they can be told apart without colour vision.
   */
  public static final List<Rgb> PALETTE =
      IntStream.of(
              0x27348b, 0x2f9bd8, 0x14805e, 0xb5d944, 0xe8862a, 0xb3202f, 0xf08fc0, 0x7a35a8,
              0x8fe3dc, 0x6b4a26, 0xf5efd0, 0x3a3a3a)
          .mapToObj(Rgb::hex)
          .toList();

  /** A count that the depth-pass method takes below 0 wraps round to the last colour. */
  public static final Legend COUNTS = new Legend("count", List.of("0", "1", "2", "3", "4", "5+"));

  /** {@code look} is a whole pane's. */
  public static Optional<Legend> of(Look look) {
    return look.effective(Settings.SHADOWS_GUIDE) == ShadowGuide.COUNT
        ? Optional.of(COUNTS)
        : of(look.get(Settings.SHOW));
  }

  /** The palette as a shader takes it. */
  public static Vector3f[] vectors() {
    return PALETTE.stream()
        .map(colour -> new Vector3f(colour.r(), colour.g(), colour.b()))
        .toArray(Vector3f[]::new);
  }

  public static Optional<Legend> of(Show show) {
    return switch (show) {
      case MIP_LEVEL ->
          Optional.of(
              new Legend(
                  "level",
                  IntStream.range(0, PALETTE.size())
                      .mapToObj(level -> level + (level == PALETTE.size() - 1 ? "+" : ""))
                      .toList()));
      case FOOTPRINT ->
          Optional.of(new Legend("stretch", List.of("1×", "2×", "4×", "8×", "16×", "32×+")));
      case OVERDRAW ->
          Optional.of(
              new Legend(
                  "writes",
                  IntStream.rangeClosed(1, PALETTE.size())
                      .mapToObj(count -> count + (count == PALETTE.size() ? "+" : ""))
                      .toList()));
      default -> Optional.empty();
    };
  }
}
