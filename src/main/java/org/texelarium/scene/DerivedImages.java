package org.texelarium.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.image.SlopeMaps;
import org.texelarium.math.Vec2;
import org.texelarium.procedural.texture.ImageQuilter;
import org.texelarium.procedural.texture.SolidTextures;
import org.texelarium.settings.SolidPattern;
import org.texelarium.settings.Synthesis;
import org.texelarium.util.UserError;

/** The images that the shader reads, as they are made from a material's maps. */
public final class DerivedImages {
  private DerivedImages() {}

  /**
   * One channel of an image, mapped so that 0 gives {@code atBlack} and 1 gives {@code atWhite}.
   */
  public record Channel(ImageSource source, int index, float atBlack, float atWhite) {
    static Channel of(ImageSource source, int index) {
      return new Channel(source, index, 0, 1);
    }

    static Channel of(MapSpec map) {
      return new Channel(map.source(), map.channel(), (float) (1 - map.strength()), 1);
    }

    Channel inverted() {
      return new Channel(source, index, 1 - atBlack, 1 - atWhite);
    }
  }

  /** An image taken as numbers, without a copy. */
  record Data(ImageSource image) implements ImageSource.Derived {
    @Override
    public List<ImageSource> inputs() {
      return List.of(image);
    }

    @Override
    public Bitmap derive(List<Bitmap> images) {
      return images.get(0).asData();
    }
  }

  /** Four channels from any images in one, as large as the largest; a missing one is 1. */
  public record Packed(List<Optional<Channel>> channels, boolean data)
      implements ImageSource.Derived {
    @Override
    public List<ImageSource> inputs() {
      return channels.stream().flatMap(Optional::stream).map(Channel::source).distinct().toList();
    }

    @Override
    public Bitmap derive(List<Bitmap> images) {
      int width = images.stream().mapToInt(Bitmap::width).max().orElseThrow();
      int height = images.stream().mapToInt(Bitmap::height).max().orElseThrow();
      // A colour's bit depth determines its encoding, so an alpha map must not change it.
      BitDepth depth =
          data
              ? images.stream().map(Bitmap::depth).max(Comparator.naturalOrder()).orElseThrow()
              : images.get(0).depth();
      Bitmap packed = new Bitmap(width, height, depth);
      for (int into = 0; into < 4; into++) {
        Optional<Channel> channel = channels.get(into);
        Bitmap image = images.get(channel.map(each -> inputs().indexOf(each.source())).orElse(0));
        copy(image, channel.orElse(new Channel(this, 0, 1, 1)), packed, into);
      }
      return data ? packed.asData() : packed;
    }

    private static void copy(Bitmap image, Channel channel, Bitmap packed, int into) {
      int[] columns =
          IntStream.range(0, packed.width())
              .map(x -> (int) ((long) x * image.width() / packed.width()))
              .toArray();
      float range = channel.atWhite() - channel.atBlack();
      for (int y = 0; y < packed.height(); y++) {
        int row = (int) ((long) y * image.height() / packed.height());
        for (int x = 0; x < columns.length; x++) {
          packed.store(
              x,
              y,
              into,
              channel.atBlack() + range * image.stored(columns[x], row, channel.index()));
        }
      }
    }
  }

  record NormalsFromHeight(ImageSource height) implements ImageSource.Derived {
    @Override
    public List<ImageSource> inputs() {
      return List.of(height);
    }

    @Override
    public Bitmap derive(List<Bitmap> images) {
      return SlopeMaps.normalMap(images.get(0));
    }
  }

  record DerivativesOfHeight(ImageSource height) implements ImageSource.Derived {
    @Override
    public List<ImageSource> inputs() {
      return List.of(height);
    }

    @Override
    public Bitmap derive(List<Bitmap> images) {
      return SlopeMaps.derivativeMap(images.get(0));
    }
  }

  record Slice(SolidPattern pattern) implements ImageSource {
    @Override
    public String name() {
      return pattern.key();
    }

    @Override
    public Bitmap load() {
      return SolidTextures.slice(pattern, 512);
    }
  }

  /**
   * The UV scale that keeps the texels of a sample or a quilt the same size as in the whole image.
   */
  public static Vec2 repeats(ImageSource source, Function<ImageSource, Bitmap> images) {
    if (!(source instanceof Synthesised part)) {
      return new Vec2(1, 1);
    }
    return repeats(images.apply(part.whole()), images.apply(part));
  }

  public static Vec2 repeats(Bitmap whole, Bitmap used) {
    return new Vec2((double) whole.width() / used.width(), (double) whole.height() / used.height());
  }

  /** The middle of an image, as it is or quilted. */
  public record Synthesised(ImageSource whole, Synthesis synthesis) implements ImageSource.Derived {
    private static final int SAMPLE_SIDE = 256;
    private static final int QUILT_SIDE = 1024;

    @Override
    public List<ImageSource> inputs() {
      return List.of(whole);
    }

    @Override
    public Bitmap derive(List<Bitmap> images) {
      Bitmap image = images.get(0);
      int width = Math.min(SAMPLE_SIDE, image.width());
      int height = Math.min(SAMPLE_SIDE, image.height());
      Bitmap sample =
          image.crop((image.width() - width) / 2, (image.height() - height) / 2, width, height);
      try {
        return synthesis == Synthesis.SAMPLE
            ? sample
            : ImageQuilter.quilt(
                sample, QUILT_SIDE, QUILT_SIDE, ImageQuilter.defaultPatch(sample), 0);
      } catch (UserError tooSmall) {
        throw tooSmall.at(name());
      }
    }
  }
}
