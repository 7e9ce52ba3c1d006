package org.texelarium.image;

import java.util.Locale;
import org.texelarium.util.UserError;

/** A colour in linear light, with sRGB's primaries. */
public record Rgb(float r, float g, float b) {
  public static final Rgb BLACK = new Rgb(0, 0, 0);
  public static final Rgb WHITE = new Rgb(1, 1, 1);

  /** From sRGB bytes packed as {@code 0xrrggbb}. */
  public static Rgb hex(int packed) {
    return new Rgb(Srgb.fromByte(packed >> 16), Srgb.fromByte(packed >> 8), Srgb.fromByte(packed));
  }

  /**
   * From sRGB written as {@code #rrggbb}; the # may be left out, as shells take it for a comment.
   */
  public static Rgb parse(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    if (!digits.matches("[0-9a-fA-F]{6}")) {
      throw new UserError("'" + text + "' is not a colour; write #rrggbb, such as #ff8800");
    }
    return hex(Integer.parseInt(digits, 16));
  }

  /** As sRGB bytes packed as {@code 0xrrggbb}. */
  public int packed() {
    return Srgb.toByte(r) << 16 | Srgb.toByte(g) << 8 | Srgb.toByte(b);
  }

  public String toHex() {
    return String.format(Locale.ROOT, "#%06x", packed());
  }

  /** Red, green or blue, by 0, 1 or 2. */
  public float get(int channel) {
    return channel == 0 ? r : channel == 1 ? g : b;
  }

  /** The largest of the three channels. */
  public float brightest() {
    return Math.max(r, Math.max(g, b));
  }

  public Rgb times(double factor) {
    return new Rgb((float) (r * factor), (float) (g * factor), (float) (b * factor));
  }

  public Rgb times(Rgb other) {
    return new Rgb(r * other.r, g * other.g, b * other.b);
  }

  public Rgb plus(Rgb other) {
    return new Rgb(r + other.r, g + other.g, b + other.b);
  }

  /** This colour at 0, {@code other} at 1. */
  public Rgb mix(Rgb other, double amount) {
    float t = (float) amount;
    return new Rgb(r + (other.r - r) * t, g + (other.g - g) * t, b + (other.b - b) * t);
  }
}
