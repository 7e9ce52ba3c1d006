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

  public Bitmap image(FilterResult.Level copy) {
    return pyramid.level(copy.across(), copy.up());
  }

  /** The largest level that has at most this many texels a side. */
  public FilterResult.Level copyWithin(int side) {
    Bitmap base = pyramid.base();
    int level = 0;
    while (Math.max(base.width(), base.height()) >> level > Math.max(1, side)) {
      level++;
    }
    return new FilterResult.Level(
        Math.min(level, ImagePyramid.halvings(base.width())),
        Math.min(level, ImagePyramid.halvings(base.height())));
  }

  public Vec2 size(FilterResult.Level copy) {
    return new Vec2(image(copy).width(), image(copy).height());
  }

  public int column(FilterResult.Level copy, long x) {
    return wrap(x, image(copy).width(), look.get(Settings.WRAP_U));
  }

  public int row(FilterResult.Level copy, long y) {
    return wrap(y, image(copy).height(), look.get(Settings.WRAP_V));
  }

  public Rgb colour(FilterResult.Level copy, long x, long y) {
    int column = column(copy, x);
    int row = row(copy, y);
    return column == BORDER || row == BORDER
        ? look.get(Settings.WRAP_BORDER)
        : image(copy).colour(column, row);
  }
}
