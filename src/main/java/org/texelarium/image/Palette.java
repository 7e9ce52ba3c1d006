package org.texelarium.image;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few colours that suit some pictures, by median cut (Heckbert 1982) and then Lloyd's (1982)
 * iteration.
 */
public final class Palette {
  private static final int BITS = 6;
  private static final int ROUNDS = 4;

  /** How far, in 255ths, dithering moves a colour each way. */
  private static final int DITHER = 3;

  /** Bayer's (1973) pattern: it stands still, so it adds no flicker. */
  private static final int[] ORDER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

  /** Pixels of nearly one colour: their count, and the sums of their channels. */
  private record Bin(double count, double r, double g, double b) {
    Bin plus(Bin other) {
      return new Bin(count + other.count, r + other.r, g + other.g, b + other.b);
    }

    double mean(int channel) {
      return (channel == 0 ? r : channel == 1 ? g : b) / count;
    }

    int packed() {
      return (int) (Math.round(mean(0)) << 16 | Math.round(mean(1)) << 8 | Math.round(mean(2)));
    }
  }

  private record Box(List<Bin> heaps, int longest, double error) {
    static Box of(List<Bin> heaps) {
      Bin all = sum(heaps);
      double[] errors =
          IntStream.range(0, 3)
              .mapToDouble(
                  channel ->
                      heaps.stream()
                          .mapToDouble(
                              heap ->
                                  heap.count * Math.pow(heap.mean(channel) - all.mean(channel), 2))
                          .sum())
              .toArray();
      int longest = errors[0] > Math.max(errors[1], errors[2]) ? 0 : errors[1] >= errors[2] ? 1 : 2;
      return new Box(heaps, longest, heaps.size() > 1 ? errors[longest] : 0);
    }
  }

  private final int[] colours;

  /**
   * For each quantised colour looked up so far, the index of the nearest palette colour, plus 1.
   */
  private final short[] nearest = new short[1 << (3 * BITS)];

  private Palette(int[] colours) {
    this.colours = colours;
  }

  /** At most {@code size} colours for the pictures, which are read only once. */
  public static Palette of(Stream<Bitmap> pictures, int size) {
    List<Bin> heaps = histogram(pictures);
    PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.error));
    boxes.add(Box.of(heaps));
    while (boxes.size() < size && boxes.element().error > 0) {
      Box box = boxes.remove();
      double middle = sum(box.heaps).mean(box.longest);
      box.heaps.stream()
          .collect(Collectors.partitioningBy(heap -> heap.mean(box.longest) < middle))
          .values()
          .stream()
          .filter(half -> !half.isEmpty())
          .forEach(half -> boxes.add(Box.of(half)));
    }
    int[] colours = boxes.stream().mapToInt(box -> sum(box.heaps).packed()).toArray();
    for (int round = 0; round < ROUNDS; round++) {
      Palette last = new Palette(colours);
      colours =
          heaps.stream()
              .collect(
                  Collectors.groupingBy(
                      heap -> last.search(heap.packed()), TreeMap::new, Collectors.toList()))
              .values()
              .stream()
              .mapToInt(group -> sum(group).packed())
              .toArray();
    }
    return new Palette(colours);
  }

  public int size() {
    return colours.length;
  }

  /** As {@code 0xrrggbb}. */
  public int colour(int index) {
    return colours[index];
  }

  /**
   * The index that stands for a pixel of an eight-bit picture. A colour that the palette has is not
   * dithered.
   */
  public int index(Bitmap picture, int x, int y) {
    int rgb = picture.argb(x, y);
    int plain = lookUp(rgb);
    if (distance(rgb, colours[plain]) <= 3) {
      return plain;
    }
    int shift = Math.round(DITHER * (ORDER[4 * (y % 4) + x % 4] - 7.5f) / 7.5f);
    int moved = 0;
    for (int at = 0; at < 24; at += 8) {
      moved |= Math.max(0, Math.min(255, (rgb >> at & 0xff) + shift)) << at;
    }
    return lookUp(moved);
  }

  private int lookUp(int rgb) {
    int cell = cell(rgb);
    if (nearest[cell] == 0) {
      // By the cell's middle, so that the answer does not depend on which pixel asked first.
      nearest[cell] = (short) (1 + search((rgb & 0xfcfcfc) | 0x020202));
    }
    return nearest[cell] - 1;
  }

  private int search(int rgb) {
    int best = 0;
    for (int i = 1, least = distance(rgb, colours[0]); i < colours.length; i++) {
      int distance = distance(rgb, colours[i]);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }

  private static int distance(int first, int second) {
    int r = (first >> 16 & 0xff) - (second >> 16 & 0xff);
    int g = (first >> 8 & 0xff) - (second >> 8 & 0xff);
    int b = (first & 0xff) - (second & 0xff);
    return r * r + g * g + b * b;
  }

  private static int cell(int rgb) {
    return (rgb >> 18 & 63) << (2 * BITS) | (rgb >> 10 & 63) << BITS | (rgb >> 2 & 63);
  }

  private static List<Bin> histogram(Stream<Bitmap> pictures) {
    long[] sums = new long[4 << (3 * BITS)];
    pictures.forEachOrdered(
        picture -> {
          for (int i = 0; i < picture.width() * picture.height(); i++) {
            int rgb = picture.argb(i % picture.width(), i / picture.width());
            int at = 4 * cell(rgb);
            sums[at]++;
            sums[at + 1] += rgb >> 16 & 0xff;
            sums[at + 2] += rgb >> 8 & 0xff;
            sums[at + 3] += rgb & 0xff;
          }
        });
    return IntStream.range(0, sums.length / 4)
        .filter(cell -> sums[4 * cell] > 0)
        .mapToObj(
            cell ->
                new Bin(
                    (double) sums[4 * cell],
                    (double) sums[4 * cell + 1],
                    (double) sums[4 * cell + 2],
                    (double) sums[4 * cell + 3]))
        .toList();
  }

  private static Bin sum(List<Bin> heaps) {
    return heaps.stream().reduce(Bin::plus).orElseThrow();
  }
}
