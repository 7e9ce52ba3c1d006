package org.texelarium.gl;

import com.jme3.texture.Image;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.LightmapCache;
import org.texelarium.image.Bitmap;
import org.texelarium.image.ImagePyramid;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.ResamplingKernel;
import org.texelarium.image.RipMap;
import org.texelarium.image.VolumeImage;
import org.texelarium.io.cache.ImageCache;
import org.texelarium.math.Vec2;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.procedural.texture.ColourRamps;
import org.texelarium.procedural.texture.GlobeCubeMap;
import org.texelarium.procedural.texture.SolidTextures;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.DerivedImages;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.SkySource;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Look;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.MipKernel;
import org.texelarium.settings.RampInput;
import org.texelarium.settings.Settings;
import org.texelarium.settings.SolidPattern;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.Wrap;
import org.texelarium.trace.ImageSupply;
import org.texelarium.util.Background;
import org.texelarium.util.Warnings;

/**
 * Decodes each image once and uploads each of its mip chains or rip-maps once, however many
 * materials, panes and filters use it. The slow work runs in the background and needs no OpenGL, so
 * it can start before there is a context.
 */
public final class TextureCache implements ImageSupply {
  private static final int VOLUME_SIDE = 128;

  private static final int BYTES_A_FRAME = 16 << 20;

  /** The most memory that the window leaves to textures that no look uses. */
  public static final long UNUSED_BUDGET_BYTES = 512L << 20;

  private record FlatKey(ImageSource source, MipFilter filter, boolean ripMapped) {}

  private final ImageCache disk;
  private final BitmapCache bitmaps;
  private final Warnings warnings;
  private final LightmapCache lightmaps;
  private final Map<FlatKey, CompletableFuture<GlTexture2D>> textures2D = new ConcurrentHashMap<>();
  private final Map<Choice, CompletableFuture<Image>> nonPlanarImages = new ConcurrentHashMap<>();
  private final SkyCache skies;

  /** The loaded textures, the one that has been unused for longest first. */
  private final Set<FlatKey> byLastUse = new LinkedHashSet<>();

  /** {@code warnings} is told of each image that had to be downscaled. */
  public TextureCache(Warnings warnings, Path cache) {
    this.disk = new ImageCache(cache);
    this.bitmaps = new BitmapCache(disk);
    this.skies = new SkyCache(disk);
    this.lightmaps = new LightmapCache(cache, warnings);
    this.warnings = warnings;
  }

  /** Starts loading whatever the appearances need; the result completes when all of it is ready. */
  public CompletableFuture<Void> prepare(Collection<Appearance> appearances) {
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    for (Appearance appearance : appearances) {
      Stream.of(ShaderMap.values()).forEach(map -> request2D(map, appearance).ifPresent(jobs::add));
      requestNonPlanar(appearance).ifPresent(jobs::add);
      appearance.sky().map(skies::request).ifPresent(jobs::add);
    }
    return CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new));
  }

  /** The appearance's colour map, if that is a 2D texture; waits if it is still loading. */
  public Optional<GlTexture2D> texture2D(Appearance appearance) {
    return texture2D(ShaderMap.COLOUR, appearance);
  }

  public Optional<GlTexture2D> texture2D(ShaderMap map, Appearance appearance) {
    return request2D(map, appearance).map(Background::await);
  }

  /** The same on the GPU. */
  public Optional<Image> uploaded(Gpu gpu, ShaderMap map, Appearance appearance) {
    return texture2D(map, appearance).map(texture -> texture.image(gpu, warnings));
  }

  /**
   * Uploads one finished texture ahead of its first frame; false if none is waiting. A user's image
   * may fail, so it is left to that frame.
   */
  public boolean uploadAhead(Gpu gpu) {
    for (Map.Entry<FlatKey, CompletableFuture<GlTexture2D>> entry : textures2D.entrySet()) {
      CompletableFuture<GlTexture2D> job = entry.getValue();
      if (job.isDone()
          && !job.isCompletedExceptionally()
          && !job.join().isUploaded()
          && !entry.getKey().source().isUsers()) {
        job.join().image(gpu, warnings);
        return true;
      }
    }
    return false;
  }

  /**
   * Uploads textures of loaded appearances until a frame's share of bytes has been sent, and
   * returns whether more are left.
   */
  public boolean uploadSome(Gpu gpu, Collection<Appearance> appearances) {
    long sent = 0;
    for (GlTexture2D texture : flatTextures(appearances)) {
      if (!texture.isUploaded()) {
        if (sent >= BYTES_A_FRAME) {
          return true;
        }
        texture.image(gpu, warnings);
        sent += texture.pyramid().base().byteCount();
      }
    }
    return false;
  }

  private List<GlTexture2D> flatTextures(Collection<Appearance> appearances) {
    return appearances.stream()
        .flatMap(
            appearance ->
                Stream.of(ShaderMap.values()).flatMap(map -> texture2D(map, appearance).stream()))
        .toList();
  }

  /** Frees textures from users' files, except those that these appearances need. */
  public void keepOnly(Gpu gpu, Collection<Appearance> appearances) {
    Set<ImageSource> needed =
        appearances.stream()
            .flatMap(
                appearance ->
                    Stream.of(ShaderMap.values()).flatMap(map -> map.in(appearance).stream()))
            .flatMap(BitmapCache::withInputs)
            .collect(Collectors.toSet());
    Predicate<ImageSource> unwanted = source -> source.isUsers() && !needed.contains(source);
    bitmaps.forget(unwanted);
    for (FlatKey key :
        textures2D.keySet().stream().filter(each -> unwanted.test(each.source())).toList()) {
      free(gpu, key);
    }
    skies.keepOnly(
        appearances.stream()
            .flatMap(appearance -> appearance.sky().stream())
            .collect(Collectors.toSet()));
  }

  /**
   * Frees the textures that have been unused for longest, until those that these appearances do not
   * use fit in the budget. Nothing may still be drawn with any other appearance.
   */
  public void evict(Gpu gpu, Collection<Appearance> inUse, long budgetBytes) {
    Set<FlatKey> used =
        inUse.stream()
            .flatMap(
                appearance ->
                    Stream.of(ShaderMap.values()).flatMap(map -> keyOf(map, appearance).stream()))
            .collect(Collectors.toSet());
    byLastUse.addAll(textures2D.keySet());
    byLastUse.removeAll(used);
    long unused = byLastUse.stream().mapToLong(this::bytesOf).sum();
    for (FlatKey key : List.copyOf(byLastUse)) {
      long bytes = bytesOf(key);
      if (unused > budgetBytes && bytes > 0) {
        unused -= bytes;
        free(gpu, key);
        Set<ImageSource> sources = BitmapCache.withInputs(key.source()).collect(Collectors.toSet());
        used.forEach(other -> BitmapCache.withInputs(other.source()).forEach(sources::remove));
        bitmaps.forget(sources::contains);
        bitmaps.forgetChain(key.source(), key.filter());
      }
    }
    byLastUse.addAll(used);
  }

  private long bytesOf(FlatKey key) {
    return loaded(textures2D.get(key)).map(texture -> texture.pyramid().byteCount()).orElse(0L);
  }

  private void free(Gpu gpu, FlatKey key) {
    byLastUse.remove(key);
    loaded(textures2D.remove(key)).ifPresent(texture -> texture.free(gpu));
  }

  private static Optional<GlTexture2D> loaded(@Nullable CompletableFuture<GlTexture2D> job) {
    return job != null && job.isDone() && !job.isCompletedExceptionally()
        ? Optional.of(job.join())
        : Optional.empty();
  }

  /** The appearance's ramp, volume or cube map; waits if it is still loading. */
  public Optional<Image> nonPlanar(Appearance appearance) {
    return requestNonPlanar(appearance).map(Background::await);
  }

  /** The number of images and mip chains that are still being read or generated. */
  public long pending() {
    return Stream.concat(bitmaps.jobs().stream(), textures2D.values().stream())
        .filter(job -> !job.isDone())
        .count();
  }

  public LightmapCache lightmaps() {
    return lightmaps;
  }

  @Override
  public Bitmap loaded(ImageSource source) {
    return Background.await(bitmap(source));
  }

  @Override
  public Panorama sky(SkySource source) {
    return skies.panorama(source);
  }

  @Override
  public List<Bitmap> cached(String identity, Supplier<List<Bitmap>> maker) {
    return disk.obtain(identity, maker);
  }

  @Override
  public MipChain chain(ImageSource source, MipFilter filter) {
    return source.isUsers()
        ? ImageSupply.super.chain(source, filter)
        : Background.await(bitmaps.chain(source, filter));
  }

  public SkyCache skies() {
    return skies;
  }

  /** The image alone, without mips. */
  public CompletableFuture<Bitmap> bitmap(ImageSource source) {
    return bitmaps.get(source);
  }

  private Optional<CompletableFuture<GlTexture2D>> request2D(ShaderMap map, Appearance appearance) {
    return keyOf(map, appearance).map(key -> textures2D.computeIfAbsent(key, this::load2D));
  }

  private static Optional<FlatKey> keyOf(ShaderMap map, Appearance appearance) {
    Look look = appearance.look();
    return map.in(appearance)
        .map(
            source -> {
              MipFilter filter =
                  look.effective(Settings.MIP_KERNEL) == MipKernel.BOX
                      ? MipFilter.BOX
                      : new MipFilter(
                          ResamplingKernel.LANCZOS,
                          look.get(Settings.WRAP_U) == Wrap.REPEAT,
                          look.get(Settings.WRAP_V) == Wrap.REPEAT);
              Alpha alpha = look.get(Settings.ALPHA);
              if (map == ShaderMap.COLOUR && alpha != Alpha.OPAQUE) {
                MaterialSpec.Transparency transparency = appearance.material().transparency();
                filter =
                    filter.withAlpha(
                        alpha == Alpha.CUTOUT && transparency.cutoff() < transparency.opacity()
                            ? OptionalDouble.of(transparency.cutoff() / transparency.opacity())
                            : OptionalDouble.empty());
              }
              // A height map is never a rip-map, since the relief shader chooses its mip levels
              // itself.
              return new FlatKey(
                  source,
                  filter,
                  map != ShaderMap.HEIGHT
                      && look.effective(Settings.FILTER_MIN) == MinFilter.RIPMAP);
            });
  }

  private CompletableFuture<GlTexture2D> load2D(FlatKey key) {
    CompletableFuture<? extends ImagePyramid> pyramid =
        key.ripMapped()
            ? bitmap(key.source())
                .thenApplyAsync(image -> RipMap.of(image, key.filter()), BitmapCache.WORKERS)
            : bitmaps.chain(key.source(), key.filter());
    CompletableFuture<Vec2> repeats =
        key.source() instanceof DerivedImages.Synthesised part
            ? bitmap(part.whole())
                .thenCombine(bitmap(part), (whole, used) -> DerivedImages.repeats(whole, used))
            : CompletableFuture.completedFuture(new Vec2(1, 1));
    return pyramid.thenCombine(
        repeats, (made, times) -> new GlTexture2D(key.source().name(), made, times));
  }

  private Optional<CompletableFuture<Image>> requestNonPlanar(Appearance appearance) {
    RampInput input = appearance.look().get(Settings.TEXTURE_RAMP);
    SolidPattern pattern = appearance.look().get(Settings.TEXTURE_PATTERN);
    return switch (appearance.look().get(Settings.TEXTURE_KIND)) {
      case ONE_D -> nonPlanar(input, () -> faces(List.of(ColourRamps.of(input))));
      case CUBE -> nonPlanar(TextureKind.CUBE, () -> faces(GlobeCubeMap.faces()));
      case THREE_D ->
          nonPlanar(
              pattern,
              () ->
                  JmeConversions.image(
                      VOLUME_SIDE,
                      VOLUME_SIDE,
                      VOLUME_SIDE,
                      List.of(
                          VolumeImage.of(
                                  VOLUME_SIDE, (x, y, z) -> SolidTextures.at(pattern, x, y, z))
                              .levels())));
      default -> Optional.empty();
    };
  }

  private Optional<CompletableFuture<Image>> nonPlanar(Choice key, Supplier<Image> maker) {
    return Optional.of(
        nonPlanarImages.computeIfAbsent(
            key, unused -> CompletableFuture.supplyAsync(maker, BitmapCache.WORKERS)));
  }

  private static Image faces(List<Bitmap> faces) {
    return JmeConversions.image(
        faces.get(0).width(),
        faces.get(0).height(),
        0,
        faces.stream().map(face -> MipChain.of(face, MipFilter.BOX).levels()).toList());
  }
}
