package org.texelarium.io.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.FileStamp;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;

/** Users' images as sources for a material. */
public final class ImageFiles {
  private ImageFiles() {}

  /** The image in a file, upright. Its header is checked now, and the rest when it is loaded. */
  public static ImageSource upright(Path file, LoadContext loadContext) {
    ImageHeader header = ImageDecoder.header(loadContext.watch(file));
    return source(file, Orientation.of(file, header.format()));
  }

  /** The same with any EXIF orientation ignored, as glTF asks. */
  public static ImageSource asStored(Path file, LoadContext loadContext) {
    ImageDecoder.header(loadContext.watch(file));
    return source(file, Orientation.AS_STORED);
  }

  /** The content of an image file that was inside another file. */
  public static ImageSource embedded(String name, byte[] file) {
    return new Embedded(name, new Content(file), 1);
  }

  /** The source again, as its file is now. One whose file has gone stays as it was. */
  public static ImageSource refreshed(ImageSource source, LoadContext loadContext) {
    return source instanceof OnDisk old
            && Files.exists(loadContext.watch(old.path()))
            && !FileStamp.of(old.path()).equals(old.stamp())
        ? upright(old.path(), loadContext)
        : source;
  }

  /** The image that a model refers to, or what stands in for it. */
  public static Optional<ImageSource> referred(
      Path from, String written, MapSlot slot, LoadContext loadContext) {
    return FileReferences.find(from, written, loadContext)
        .map(file -> upright(file, loadContext))
        .or(() -> missing(FileReferences.whyMissing(from, written), slot, loadContext));
  }

  /** Warns of a missing image, and returns its placeholder. Only a colour map gets one. */
  public static Optional<ImageSource> missing(String why, MapSlot slot, LoadContext loadContext) {
    loadContext.warn(
        why
            + "; a magenta chequerboard stands in for a missing colour map, and any other is left out");
    return slot == MapSlot.COLOUR ? Optional.of(new StandIn()) : Optional.empty();
  }

  /** Links and dots are resolved, so that every name for a file is the same source. */
  private static ImageSource source(Path file, Orientation orientation) {
    if (!UserFiles.isOnDisk(file)) {
      return new Embedded(
          UserFiles.describe(file),
          new Content(UserFiles.bytes(file, FileLimits.FILE_BYTES)),
          orientation.code());
    }
    try {
      return new OnDisk(file.toRealPath(), FileStamp.of(file), orientation.code());
    } catch (IOException failure) {
      throw UserFiles.unreadable(file, failure);
    }
  }

  /** One version of a file; {@code orientation} is the EXIF code of the rotation to undo. */
  public record OnDisk(Path path, FileStamp stamp, int orientation) implements ImageSource {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public boolean isUsers() {
      return true;
    }

    @Override
    public Bitmap load() {
      return new Orientation(orientation)
          .upright(ImageDecoder.decode(name(), UserFiles.bytes(path, FileLimits.FILE_BYTES)));
    }
  }

  /** An image file inside a model or a zip. */
  public record Embedded(@Override String name, Content content, int orientation)
      implements ImageSource {
    @Override
    public boolean isUsers() {
      return true;
    }

    @Override
    public Bitmap load() {
      return new Orientation(orientation).upright(ImageDecoder.decode(name, content.bytes));
    }

    /** The usual extension of its format. */
    public String extension() {
      return ImageFormat.of(content.bytes)
          .map(
              format -> format == ImageFormat.JPEG ? "jpg" : format.name().toLowerCase(Locale.ROOT))
          .orElse("bin");
    }
  }

  /** A file's bytes, hashed once: sources are keys that are looked up all the time. */
  public static final class Content {
    private final byte[] bytes;
    private final int hash;

    private Content(byte[] bytes) {
      this.bytes = bytes;
      this.hash = Arrays.hashCode(bytes);
    }

    /** Not a copy. */
    public byte[] bytes() {
      return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Content content && Arrays.equals(bytes, content.bytes);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** A placeholder that cannot be mistaken for a real texture. */
  public record StandIn() implements ImageSource {
    private static final int SIDE = 128;

    @Override
    public String name() {
      return "missing";
    }

    @Override
    public Bitmap load() {
      Bitmap image = new Bitmap(SIDE, SIDE);
      for (int i = 0; i < SIDE * SIDE; i++) {
        image.setArgb(
            i % SIDE, i / SIDE, (i / 16 + i / (16 * SIDE)) % 2 == 0 ? 0xffff00ff : 0xff303030);
      }
      return image;
    }
  }
}
