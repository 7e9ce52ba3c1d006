package org.texelarium.mapping;

import org.texelarium.image.Bitmap;
import org.texelarium.image.ImagePyramid;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;

/** An image and its mip levels, continued past their edges by a look's wrap modes. */
public record WrappedTexture(ImagePyramid pyramid, Look look) {
  /** What {@link #wrap} gives for a texel of the border. */
  public static final int BORDER = -1;

  /** The texel that stands at an index along an axis of {@code size} texels. */
  public static int wrap(long index, int size, Wrap mode) {
    return switch (mode) {
      case REPEAT -> Math.floorMod(index, size);
      case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
      case CLAMP -> (int) Math.max(0, Math.min(size - 1, index));
      case BORDER -> index >= 0 && index < size ? (int) index : BORDER;
    };
  }

  public Bitmap image(FilterResult.Level mip) {
    return pyramid.level(mip.across(), mip.up());
  }

  /** The largest level that has at most this many texels a side. */
  public FilterResult.Level mipWithin(int side) {
    Bitmap base = pyramid.base();
    int level = 0;
    while (Math.max(base.width(), base.height()) >> level > Math.max(1, side)) {
      level++;
    }
    return new FilterResult.Level(
        Math.min(level, ImagePyramid.halvings(base.width())),
        Math.min(level, ImagePyramid.halvings(base.height())));
  }

  public Vec2 size(FilterResult.Level mip) {
    return new Vec2(image(mip).width(), image(mip).height());
  }

  public int column(FilterResult.Level mip, long x) {
    return wrap(x, image(mip).width(), look.get(Settings.WRAP_U));
  }

  public int row(FilterResult.Level mip, long y) {
    return wrap(y, image(mip).height(), look.get(Settings.WRAP_V));
  }

  public Rgb colour(FilterResult.Level mip, long x, long y) {
    int column = column(mip, x);
    int row = row(mip, y);
    return column == BORDER || row == BORDER
        ? look.get(Settings.WRAP_BORDER)
        : image(mip).colour(column, row);
  }
}
