package org.texelarium.gl;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.io.cache.ImageCache;
import org.texelarium.procedural.sky.BrdfTable;
import org.texelarium.procedural.sky.BuiltInSky;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.procedural.sky.PrefilteredEnvironment;
import org.texelarium.scene.SkySource;
import org.texelarium.util.Background;

/**
 * Prepares each sky once, in the background. Texels are 32-bit floats, since a sun can overflow a
 * half float.
 */
public final class SkyCache {

  /** The textures of one sky, and the two that all skies share. */
  public record Textures(
      Texture2D panorama,
      TextureCubeMap radiance,
      TextureCubeMap irradiance,
      Texture2D mirrorBall,
      Texture2D chrome,
      Texture2D brdfTable) {}

  private record Fixed(Texture2D chrome, Texture2D brdfTable) {}

  private final Map<SkySource, CompletableFuture<Textures>> skies = new ConcurrentHashMap<>();
  private final Map<SkySource, Panorama> panoramas = new ConcurrentHashMap<>();
  private @Nullable Fixed fixed;

  private final ImageCache disk;

  SkyCache(ImageCache disk) {
    this.disk = disk;
  }

  /** Waits if the sky is still loading. */
  public Textures get(SkySource source) {
    return Background.await(request(source));
  }

  /** Loads it on this thread, the first time. */
  Panorama panorama(SkySource source) {
    Panorama known = panoramas.get(source);
    if (known == null) {
      known =
          source.isUsers()
              ? source.load()
              : new Panorama(FloatImage.unpacked(builtInPanorama(source).get(0)));
      panoramas.put(source, known);
    }
    return known;
  }

  CompletableFuture<Textures> request(SkySource source) {
    return skies.computeIfAbsent(
        source, unused -> CompletableFuture.supplyAsync(() -> load(source), BitmapCache.WORKERS));
  }

  private Textures load(SkySource source) {
    if (source.isUsers()) {
      Panorama sky = panorama(source);
      return textures(
          JmeConversions.floatTexture(sky.image()),
          packed(PrefilteredEnvironment.of(sky).images()));
    }
    List<Bitmap> bits = builtInPanorama(source);
    return textures(
        flat(bits),
        cached(
            source.toString(),
            () ->
                PrefilteredEnvironment.of(new Panorama(FloatImage.unpacked(bits.get(0))))
                    .images()));
  }

  private Textures textures(Texture2D panorama, List<Bitmap> prefiltered) {
    panorama.setWrap(Texture.WrapAxis.S, Texture.WrapMode.Repeat);
    PrefilteredEnvironment.Parts<Bitmap> parts = PrefilteredEnvironment.parts(prefiltered);
    return new Textures(
        panorama,
        cube(parts.radiance()),
        cube(parts.irradiance().stream().map(List::of).toList()),
        flat(parts.mirrorBall()),
        fixed().chrome(),
        fixed().brdfTable());
  }

  private List<Bitmap> builtInPanorama(SkySource source) {
    return cached("panorama " + source, () -> List.of(source.load().image()));
  }

  /** jME frees a dropped sky's textures once nothing draws them. */
  void keepOnly(Set<SkySource> needed) {
    Stream.of(skies, panoramas)
        .forEach(cache -> cache.keySet().removeIf(sky -> sky.isUsers() && !needed.contains(sky)));
  }

  /** Left packed, so that they go from the cache file to the GPU without a copy. */
  private List<Bitmap> cached(String identity, Supplier<List<FloatImage>> maker) {
    return disk.obtain(identity, () -> packed(maker.get()));
  }

  private static List<Bitmap> packed(List<FloatImage> images) {
    return images.stream().map(FloatImage::packed).toList();
  }

  private synchronized Fixed fixed() {
    if (fixed == null) {
      fixed =
          new Fixed(
              flat(cached("chrome", () -> PrefilteredEnvironment.ball(BuiltInSky::chrome))),
              flat(cached("BRDF table", () -> List.of(BrdfTable.compute()))));
    }
    return fixed;
  }

  private static Texture2D flat(List<Bitmap> levels) {
    return smooth(new Texture2D(image(List.of(levels))), levels.size());
  }

  private static TextureCubeMap cube(List<List<Bitmap>> faces) {
    return smooth(new TextureCubeMap(image(faces)), faces.get(0).size());
  }

  private static <T extends Texture> T smooth(T texture, int levels) {
    texture.setMinFilter(
        levels > 1 ? Texture.MinFilter.Trilinear : Texture.MinFilter.BilinearNoMipMaps);
    return texture;
  }

  private static Image image(List<List<Bitmap>> packedFaces) {
    Bitmap base = packedFaces.get(0).get(0);
    Image image = JmeConversions.image(base.width() / Float.BYTES, base.height(), 0, packedFaces);
    image.setFormat(Image.Format.RGBA32F);
    image.setColorSpace(ColorSpace.Linear);
    return image;
  }
}
