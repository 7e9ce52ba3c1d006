package org.texelarium.io.image;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texelarium.util.UserError;

/** The kinds of image file, each recognised by its first bytes. */
public enum ImageFormat {
  PNG("\\x89PNG"),
  JPEG("\\xff\\xd8\\xff"),
  GIF("GIF8[79]a"),
  BMP("BM.{12}[\\x0c\\x28\\x34\\x38\\x40\\x6c\\x7c]\\x00{3}"),
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  WEBP("RIFF....WEBP"),
  DDS("DDS \\x7c"),
  HDR("#\\?(RADIANCE|RGBE)"),
  EXR("v/1\\x01"),
  PFM("P[Ff]\\s+\\d+\\s"),
  /** It has no signature, only a header whose palette, type and depth have few valid values. */
  TGA(".[\\x00\\x01][\\x01-\\x03\\x09-\\x0b].{13}[\\x08\\x0f\\x10\\x18\\x20]");

  /** The names that such files usually have, as a regular expression. */
  public static final String EXTENSIONS =
      "png|jpe?g|jfif|gif|bmp|tiff?|webp|dds|hdr|pic|exr|pfm|tga";

  static final int SIGNATURE_BYTES = 32;

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "\\xabKTX 2",
          "KTX2",
          "\\xabKTX 1",
          "KTX",
          "sB",
          "Basis",
          "8BPS",
          "Photoshop",
          "....ftyp(avi|hei|mif)",
          "AVIF or HEIC",
          "\\xff\\x0a|....JXL ",
          "JPEG XL",
          "....jP  ",
          "JPEG 2000");

  private final String signature;

  ImageFormat(String signature) {
    this.signature = signature;
  }

  /** Empty if it is no image; a {@link UserError} if it is one of a kind that cannot be read. */
  static Optional<ImageFormat> of(byte[] file) {
    String start =
        new String(file, 0, Math.min(file.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    UNSUPPORTED.forEach(
        (signature, name) -> {
          if (begins(start, signature)) {
            throw new UserError(name + " images are not supported; convert it to PNG or EXR");
          }
        });
    return Stream.of(values()).filter(format -> begins(start, format.signature)).findFirst();
  }

  /** Whether it holds linear light with no upper bound. */
  public boolean isHighRange() {
    return this == HDR || this == EXR || this == PFM;
  }

  boolean hasExif() {
    return this == JPEG || this == TIFF || this == WEBP || this == PNG;
  }

  Codec codec() {
    return switch (this) {
      case PNG, JPEG, GIF, BMP, TIFF -> new ImageIoCodec(this);
      case WEBP -> new WebpCodec();
      case DDS -> new DdsCodec();
      case HDR -> new RadianceCodec();
      case EXR -> new ExrCodec();
      case PFM -> new PfmCodec();
      case TGA -> new TgaCodec();
    };
  }

  private static boolean begins(String start, String signature) {
    return Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt();
  }
}
