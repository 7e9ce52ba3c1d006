package org.texelarium.render;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.FloatImage;
import org.texelarium.importer.ImageCache;
import org.texelarium.report.Background;
import org.texelarium.scene.SkySource;
import org.texelarium.sky.BrdfTable;
import org.texelarium.sky.BuiltInSky;
import org.texelarium.sky.Panorama;
import org.texelarium.sky.Prefiltered;

/**
 * Prepares each sky once, in the background. Texels are full floats, since a sun can outshine a
 * half.
 */
public final class SkyCache {

  /** All that is read of one sky, and the two textures that are the same for every sky. */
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
              : new Panorama(
                  remembered("panorama " + source, () -> List.of(source.load().image())).get(0));
      panoramas.put(source, known);
    }
    return known;
  }

  CompletableFuture<Textures> request(SkySource source) {
    return skies.computeIfAbsent(
        source,
        unused ->
            CompletableFuture.supplyAsync(
                () -> {
                  Panorama sky = panorama(source);
                  Prefiltered prefiltered =
                      source.isUsers()
                          ? Prefiltered.of(sky)
                          : Prefiltered.ofImages(
                              remembered(source.toString(), () -> Prefiltered.of(sky).images()));
                  Texture2D panorama = flat(List.of(sky.image()));
                  panorama.setWrap(Texture.WrapAxis.S, Texture.WrapMode.Repeat);
                  return new Textures(
                      panorama,
                      cube(prefiltered.radiance()),
                      cube(prefiltered.irradiance().stream().map(List::of).toList()),
                      flat(prefiltered.mirrorBall()),
                      fixed().chrome(),
                      fixed().brdfTable());
                },
                Bitmaps.WORKERS));
  }

  /** The engine frees a forgotten sky's textures once nothing draws them. */
  void keepOnly(Set<SkySource> needed) {
    Stream.of(skies, panoramas)
        .forEach(cache -> cache.keySet().removeIf(sky -> sky.isUsers() && !needed.contains(sky)));
  }

  private List<FloatImage> remembered(String identity, Supplier<List<FloatImage>> maker) {
    return disk
        .obtain(identity, () -> maker.get().stream().map(FloatImage::packed).toList())
        .stream()
        .map(FloatImage::unpacked)
        .toList();
  }

  private synchronized Fixed fixed() {
    if (fixed == null) {
      fixed =
          new Fixed(
              flat(remembered("chrome", () -> Prefiltered.ball(BuiltInSky::chrome))),
              flat(remembered("BRDF table", () -> List.of(BrdfTable.compute()))));
    }
    return fixed;
  }

  private static Texture2D flat(List<FloatImage> levels) {
    return smooth(new Texture2D(image(List.of(levels))), levels.size());
  }

  private static TextureCubeMap cube(List<List<FloatImage>> faces) {
    return smooth(new TextureCubeMap(image(faces)), faces.get(0).size());
  }

  private static <T extends Texture> T smooth(T texture, int levels) {
    texture.setMinFilter(
        levels > 1 ? Texture.MinFilter.Trilinear : Texture.MinFilter.BilinearNoMipMaps);
    return texture;
  }

  private static Image image(List<List<FloatImage>> faces) {
    int[] sizes =
        faces.get(0).stream().mapToInt(level -> Float.BYTES * level.floats().length).toArray();
    ArrayList<ByteBuffer> data = new ArrayList<>();
    for (List<FloatImage> levels : faces) {
      ByteBuffer bytes =
          ByteBuffer.allocateDirect(IntStream.of(sizes).sum()).order(ByteOrder.nativeOrder());
      FloatBuffer texels = bytes.asFloatBuffer();
      levels.forEach(level -> texels.put(level.floats()));
      data.add(bytes);
    }
    return new Image(
        Image.Format.RGBA32F,
        faces.get(0).get(0).width(),
        faces.get(0).get(0).height(),
        0,
        data,
        sizes,
        ColorSpace.Linear);
  }
}
