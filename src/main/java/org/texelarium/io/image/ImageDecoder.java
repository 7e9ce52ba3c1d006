package org.texelarium.io.image;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.UserFiles;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/** Decodes image files by their content, and turns failures into readable messages. */
public final class ImageDecoder {
  private static final String NOT_AN_IMAGE =
      "this is not a PNG, JPEG, TGA, BMP, GIF, TIFF, WebP, DDS, HDR, EXR or PFM image";

  private ImageDecoder() {}

  /** Empty if the file is no image. */
  public static Optional<ImageFormat> format(Path file) {
    UserFiles.check(file, FileLimits.FILE_BYTES);
    byte[] start = UserFiles.head(file, ImageFormat.SIGNATURE_BYTES);
    return explaining(UserFiles.describe(file), () -> ImageFormat.of(start));
  }

  /** Whether a file has an image's extension. */
  public static boolean hasImageName(Path file) {
    return UserFiles.name(file).matches("(?is).*\\.(" + ImageFormat.EXTENSIONS + ")");
  }

  /** The header, with the image's size after EXIF rotation. */
  public static ImageHeader header(Path file) {
    ImageFormat format = format(file).orElseThrow(() -> UserFiles.mistake(file, NOT_AN_IMAGE));
    return explaining(
        UserFiles.describe(file),
        () -> {
          try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            ImageHeader stored = format.codec().header(in);
            return Orientation.of(file, format).swapsSides()
                ? new ImageHeader(
                    format,
                    /* width= */ stored.height(),
                    /* height= */ stored.width(),
                    stored.translucent())
                : stored;
          }
        });
  }

  /** The image as stored. */
  static Bitmap decode(String name, byte[] file) {
    return explaining(
        name,
        () -> {
          Codec codec = ImageFormat.of(file).orElseThrow(() -> new UserError(NOT_AN_IMAGE)).codec();
          return codec.decode(file, codec.header(new ByteArrayInputStream(file)));
        });
  }

  private interface Reading<T> {
    T run() throws IOException;
  }

  /** Readers throw all kinds of exception on damaged data, often with the cause inside. */
  private static <T> T explaining(String name, Reading<T> reading) {
    try {
      return reading.run();
    } catch (UserError mistake) {
      throw mistake.at(name);
    } catch (MachineError lack) {
      throw lack;
    } catch (FileSystemException refusal) {
      throw new UserError(name + ": " + Failures.reason(refusal), refusal);
    } catch (IOException | RuntimeException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      if (cause instanceof OutOfMemoryError full) {
        throw full;
      }
      // The second is the PNG reader's name for a chunk that runs past the end of the file.
      boolean cutShort =
          cause instanceof EOFException
              || Failures.message(cause).startsWith("Invalid chunk length");
      throw new UserError(
          name
              + (cutShort
                  ? ": the image is cut short"
                  : ": the image is damaged or cut short (" + Failures.message(cause) + ")"),
          failure);
    }
  }
}
