package org.texelarium.io.image;

import org.texelarium.io.file.FileLimits;
import org.texelarium.util.UserError;

/**
 * What the first bytes of an image file say. The constructor refuses an image that is too large.
 *
 * @param translucent whether it may have alpha
 */
public record ImageHeader(ImageFormat format, int width, int height, boolean translucent) {
  public ImageHeader {
    if (width < 1 || height < 1) {
      throw new UserError(
          "the image is damaged (it claims a size of " + width + "x" + height + ")");
    }
    if (Math.max(width, height) > FileLimits.IMAGE_SIDE
        || (long) width * height > FileLimits.IMAGE_TEXELS) {
      throw new UserError(
          "the image is "
              + width
              + "x"
              + height
              + "; the limit is the area of 16384x16384, and "
              + FileLimits.IMAGE_SIDE
              + " a side");
    }
  }
}
