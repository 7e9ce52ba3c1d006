package org.texelarium.image;

import java.util.ArrayList;
import java.util.List;

/** Every halving of an image's width with every halving of its height: four times the memory. */
public record RipMap(List<List<Bitmap>> columns) implements ImagePyramid {
  public RipMap {
    columns = List.copyOf(columns);
  }

  public static RipMap of(Bitmap image, MipFilter filter) {
    List<List<Bitmap>> columns = new ArrayList<>();
    MipPreparation shrinking = new MipPreparation(image, filter);
    LinearRows tallest = shrinking.start();
    while (true) {
      List<Bitmap> column =
          new ArrayList<>(List.of(columns.isEmpty() ? image : shrinking.finish(tallest)));
      for (LinearRows level = tallest; level.height() > 1; ) {
        level = Resampler.shrink(level, level.width(), level.height() / 2, filter);
        column.add(shrinking.finish(level));
      }
      columns.add(List.copyOf(column));
      if (tallest.width() == 1) {
        return new RipMap(columns);
      }
      tallest = Resampler.shrink(tallest, tallest.width() / 2, tallest.height(), filter);
    }
  }

  @Override
  public Bitmap level(int across, int up) {
    return columns.get(across).get(up);
  }

  /** Exactly twice the image's size: narrower copies to the right, shorter ones above. */
  @Override
  public Bitmap atlas() {
    Bitmap atlas = base().blank(2 * base().width(), 2 * base().height());
    int left = 0;
    for (List<Bitmap> column : columns) {
      int bottom = 0;
      for (Bitmap level : column) {
        atlas.paste(level, left, bottom);
        bottom += level.height();
      }
      left += column.get(0).width();
    }
    return atlas;
  }

  @Override
  public long byteCount() {
    return 4 * base().byteCount();
  }

  @Override
  public RipMap within(int side) {
    return new RipMap(
        columns.stream()
            .filter(column -> 2 * column.get(0).width() <= side)
            .map(column -> column.stream().filter(level -> 2 * level.height() <= side).toList())
            .toList());
  }

  @Override
  public List<Bitmap> textureLevels() {
    return List.of(atlas());
  }
}
