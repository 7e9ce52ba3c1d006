package org.texelarium.image;

import java.util.ArrayList;
import java.util.List;

/** An image and its mip levels down to one texel (Williams 1983). */
public record MipChain(List<Bitmap> levels) implements ImagePyramid {
  public MipChain {
    levels = List.copyOf(levels);
  }

  /** Each level is made from the unrounded one before it, so eight-bit error does not add up. */
  public static MipChain of(Bitmap image, MipFilter filter) {
    List<Bitmap> levels = new ArrayList<>(List.of(image));
    MipPreparation shrinking = new MipPreparation(image, filter);
    LinearRows level = shrinking.start();
    while (level.width() > 1 || level.height() > 1) {
      level =
          Resampler.shrink(
              level, Math.max(1, level.width() / 2), Math.max(1, level.height() / 2), filter);
      levels.add(shrinking.finish(level));
    }
    return new MipChain(levels);
  }

  @Override
  public Bitmap level(int across, int up) {
    return levels.get(Math.max(across, up));
  }

  /** The image, with the smaller levels down its right side. */
  @Override
  public Bitmap atlas() {
    List<Bitmap> smaller = levels.subList(1, levels.size());
    int top = Math.max(base().height(), smaller.stream().mapToInt(Bitmap::height).sum());
    Bitmap atlas =
        base()
            .blank(base().width() + smaller.stream().mapToInt(Bitmap::width).max().orElse(0), top);
    atlas.paste(base(), 0, top - base().height());
    for (Bitmap level : smaller) {
      top -= level.height();
      atlas.paste(level, base().width(), top);
    }
    return atlas;
  }

  @Override
  public long byteCount() {
    return levels.stream().mapToLong(Bitmap::byteCount).sum();
  }

  @Override
  public MipChain within(int side) {
    return new MipChain(
        levels.stream().filter(level -> Math.max(level.width(), level.height()) <= side).toList());
  }

  @Override
  public List<Bitmap> textureLevels() {
    return levels;
  }
}
