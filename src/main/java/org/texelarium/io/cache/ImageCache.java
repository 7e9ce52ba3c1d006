package org.texelarium.io.cache;

import com.google.common.hash.Hashing;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.BuiltInAssets;

/**
 * A disk cache of generated images, as raw texels. Reading one takes a hundredth of the time to
 * generate it.
 */
public final class ImageCache {
  private static final int LARGEST_SIDE = 8192;

  /**
   * The header size of each image. All headers come first, so that a mip chain can be uploaded
   * without rearranging it.
   */
  private static final int HEADER_BYTES = 8;

  private final CacheFolder files;

  /** Stores the images in a folder within {@code cache}. */
  public ImageCache(Path cache) {
    files = new CacheFolder(cache.resolve("images"), "texels");
  }

  /**
   * {@code identity} must include everything that affects the images, apart from this program's
   * code. Empty if they are missing or damaged.
   */
  public Optional<List<Bitmap>> find(String identity) {
    try {
      ByteBuffer file = files.map(key(identity));
      int end = file.limit() - Long.BYTES;
      CRC32C checksum = new CRC32C();
      checksum.update(file.slice(0, Math.max(0, end)));
      if (end <= Integer.BYTES || checksum.getValue() != file.getLong(end)) {
        return Optional.empty();
      }
      List<Bitmap> images = new ArrayList<>();
      int count = file.getInt();
      for (int at = Integer.BYTES + count * HEADER_BYTES; images.size() < count; ) {
        Bitmap image = Bitmap.over(file, at, file.getChar(), file.getChar());
        images.add(file.getInt() == 0 ? image : image.asData());
        at += 4 * image.width() * image.height();
      }
      return Optional.of(images);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Generates and caches the images if they are not found. */
  public List<Bitmap> obtain(String identity, Supplier<List<Bitmap>> maker) {
    return find(identity)
        .orElseGet(
            () -> {
              List<Bitmap> images = maker.get();
              store(identity, images);
              return images;
            });
  }

  /** Only eight-bit images are cached. */
  public void store(String identity, List<Bitmap> images) {
    if (images.stream()
        .anyMatch(
            image ->
                image.depth() != BitDepth.BYTE
                    || Math.max(image.width(), image.height()) > LARGEST_SIDE)) {
      return;
    }
    try {
      files.store(
          key(identity),
          file -> {
            try (CheckedOutputStream checked =
                new CheckedOutputStream(new BufferedOutputStream(file), new CRC32C())) {
              DataOutputStream out = new DataOutputStream(checked);
              out.writeInt(images.size());
              for (Bitmap image : images) {
                out.writeShort(image.width());
                out.writeShort(image.height());
                out.writeInt(image.isData() ? 1 : 0);
              }
              for (Bitmap image : images) {
                out.write(image.bytes());
              }
              out.writeLong(checked.getChecksum().getValue());
            }
          });
    } catch (IOException unwritable) {
      // That costs a second or two at the next start, which is not worth a warning for each image.
    }
  }

  private static String key(String identity) {
    return Hashing.murmur3_128()
        .hashBytes((BuiltInAssets.buildId() + identity).getBytes(StandardCharsets.UTF_8))
        .toString();
  }
}
