package org.texelarium.io.image;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.texelarium.image.Bitmap;

/** The rotation that a camera's EXIF data asks for, by its code from 1 to 8. */
record Orientation(int code) {
  static final Orientation AS_STORED = new Orientation(1);

  /** Metadata that cannot be read leaves the image as stored. */
  static Orientation of(Path file, ImageFormat format) {
    if (!format.hasExif()) {
      return AS_STORED;
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      ExifIFD0Directory exif =
          ImageMetadataReader.readMetadata(in, Files.size(file))
              .getFirstDirectoryOfType(ExifIFD0Directory.class);
      Integer code = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
      return code != null && code >= 1 && code <= 8 ? new Orientation(code) : AS_STORED;
    } catch (IOException | ImageProcessingException | RuntimeException unreadable) {
      return AS_STORED;
    }
  }

  boolean swapsSides() {
    return code >= 5;
  }

  Bitmap upright(Bitmap stored) {
    if (equals(AS_STORED)) {
      return stored;
    }
    Bitmap upright =
        swapsSides()
            ? stored.blank(stored.height(), stored.width())
            : stored.blank(stored.width(), stored.height());
    boolean mirrored = List.of(2, 3, 6, 7).contains(code);
    boolean upsideDown = List.of(3, 4, 7, 8).contains(code);
    for (int row = 0; row < stored.height(); row++) {
      for (int column = 0; column < stored.width(); column++) {
        int across = swapsSides() ? row : column;
        int down = swapsSides() ? column : row;
        for (int channel = 0; channel < 4; channel++) {
          upright.store(
              mirrored ? upright.width() - 1 - across : across,
              upsideDown ? down : upright.height() - 1 - down,
              channel,
              stored.stored(column, stored.height() - 1 - row, channel));
        }
      }
    }
    return upright;
  }
}
