package org.texelarium.render;

import com.jme3.texture.Image;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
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
import org.texelarium.bake.LightmapCache;
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Kernel;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Pyramid;
import org.texelarium.image.RipMap;
import org.texelarium.image.Volume;
import org.texelarium.importer.ImageCache;
import org.texelarium.report.Background;
import org.texelarium.report.Warnings;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Derivations;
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
import org.texelarium.sky.Panorama;
import org.texelarium.texture.Globe;
import org.texelarium.texture.Ramps;
import org.texelarium.texture.Solids;
import org.texelarium.trace.ImageSupply;

/**
 * Decodes each image once and uploads each pyramid of it once, whatever materials, panes and
 * filters use it. The slow work runs in the background and needs no OpenGL, so it can start before
 * there is a context.
 */
public final class TextureCache implements ImageSupply {
  private static final int VOLUME_SIDE = 128;

  private record FlatKey(ImageSource source, MipFilter filter, boolean ripMapped) {}

  private final ImageCache disk;
  private final Bitmaps bitmaps;
  private final Warnings warnings;
  private final LightmapCache lightmaps;
  private final Map<FlatKey, CompletableFuture<FlatTexture>> flats = new ConcurrentHashMap<>();
  private final Map<Choice, CompletableFuture<Image>> others = new ConcurrentHashMap<>();
  private final SkyCache skies;

  /** {@code warnings} hears of each image that had to be reduced. */
  public TextureCache(Warnings warnings, Path cache) {
    this.disk = new ImageCache(cache);
    this.bitmaps = new Bitmaps(disk);
    this.skies = new SkyCache(disk);
    this.lightmaps = new LightmapCache(cache, warnings);
    this.warnings = warnings;
  }

  /** Starts loading whatever the appearances need; the result completes when all of it is ready. */
  public CompletableFuture<Void> prepare(Collection<Appearance> appearances) {
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    for (Appearance appearance : appearances) {
      Stream.of(ShaderMap.values())
          .forEach(map -> requestFlat(map, appearance).ifPresent(jobs::add));
      requestOther(appearance).ifPresent(jobs::add);
      appearance.sky().map(skies::request).ifPresent(jobs::add);
    }
    return CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new));
  }

  /** The appearance's colour map, if it has a flat one; waits if it is still loading. */
  public Optional<FlatTexture> flat(Appearance appearance) {
    return flat(ShaderMap.COLOUR, appearance);
  }

  public Optional<FlatTexture> flat(ShaderMap map, Appearance appearance) {
    return requestFlat(map, appearance).map(Background::await);
  }

  /** The same on the GPU. */
  public Optional<Image> uploaded(Gpu gpu, ShaderMap map, Appearance appearance) {
    return flat(map, appearance).map(texture -> texture.image(gpu, warnings));
  }

  /**
   * Sends one finished texture to the GPU ahead of its first frame; false if none waits. A user's
   * may fail, and is left to that frame.
   */
  public boolean uploadAhead(Gpu gpu) {
    for (Map.Entry<FlatKey, CompletableFuture<FlatTexture>> entry : flats.entrySet()) {
      CompletableFuture<FlatTexture> job = entry.getValue();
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

  /** Frees what came from users' files, but for what these appearances need. */
  public void keepOnly(Gpu gpu, Collection<Appearance> appearances) {
    Set<ImageSource> needed =
        appearances.stream()
            .flatMap(
                appearance ->
                    Stream.of(ShaderMap.values()).flatMap(map -> map.in(appearance).stream()))
            .flatMap(Bitmaps::withInputs)
            .collect(Collectors.toSet());
    Predicate<ImageSource> unwanted = source -> source.isUsers() && !needed.contains(source);
    bitmaps.forget(unwanted);
    for (FlatKey key :
        flats.keySet().stream().filter(each -> unwanted.test(each.source())).toList()) {
      CompletableFuture<FlatTexture> texture = flats.remove(key);
      if (texture != null && texture.isDone() && !texture.isCompletedExceptionally()) {
        texture.join().free(gpu);
      }
    }
    skies.keepOnly(
        appearances.stream()
            .flatMap(appearance -> appearance.sky().stream())
            .collect(Collectors.toSet()));
  }

  /** Its ramp, volume or cube map, likewise. */
  public Optional<Image> other(Appearance appearance) {
    return requestOther(appearance).map(Background::await);
  }

  /** How many images are still being read or made, and how many mip chains. */
  public long pending() {
    return Stream.concat(bitmaps.jobs().stream(), flats.values().stream())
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
  public List<Bitmap> remembered(String identity, Supplier<List<Bitmap>> maker) {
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

  private Optional<CompletableFuture<FlatTexture>> requestFlat(
      ShaderMap map, Appearance appearance) {
    Look look = appearance.look();
    return map.in(appearance)
        .map(
            source -> {
              MipFilter filter =
                  look.effective(Settings.MIP_KERNEL) == MipKernel.BOX
                      ? MipFilter.BOX
                      : new MipFilter(
                          Kernel.LANCZOS,
                          look.get(Settings.WRAP_U) == Wrap.REPEAT,
                          look.get(Settings.WRAP_V) == Wrap.REPEAT);
              Alpha alpha = look.get(Settings.ALPHA);
              if (map == ShaderMap.COLOUR && alpha != Alpha.OPAQUE) {
                MaterialSpec.Cover cover = appearance.material().cover();
                filter =
                    filter.withAlpha(
                        alpha == Alpha.CUTOUT && cover.cutoff() < cover.opacity()
                            ? OptionalDouble.of(cover.cutoff() / cover.opacity())
                            : OptionalDouble.empty());
              }
              // Heights are read at levels that the relief chooses itself.
              return flats.computeIfAbsent(
                  new FlatKey(
                      source,
                      filter,
                      map != ShaderMap.HEIGHT
                          && look.effective(Settings.FILTER_MIN) == MinFilter.RIPMAP),
                  this::loadFlat);
            });
  }

  private CompletableFuture<FlatTexture> loadFlat(FlatKey key) {
    CompletableFuture<? extends Pyramid> pyramid =
        key.ripMapped()
            ? bitmap(key.source())
                .thenApplyAsync(image -> RipMap.of(image, key.filter()), Bitmaps.WORKERS)
            : bitmaps.chain(key.source(), key.filter());
    CompletableFuture<Vec2> repeats =
        key.source() instanceof Derivations.Synthesised part
            ? bitmap(part.whole())
                .thenCombine(bitmap(part), (whole, used) -> Derivations.repeats(whole, used))
            : CompletableFuture.completedFuture(new Vec2(1, 1));
    return pyramid.thenCombine(
        repeats, (made, times) -> new FlatTexture(key.source().name(), made, times));
  }

  private Optional<CompletableFuture<Image>> requestOther(Appearance appearance) {
    RampInput input = appearance.look().get(Settings.TEXTURE_RAMP);
    SolidPattern pattern = appearance.look().get(Settings.TEXTURE_PATTERN);
    return switch (appearance.look().get(Settings.TEXTURE_KIND)) {
      case ONE_D -> other(input, () -> faces(List.of(Ramps.of(input))));
      case CUBE -> other(TextureKind.CUBE, () -> faces(Globe.faces()));
      case THREE_D ->
          other(
              pattern,
              () ->
                  Jme.image(
                      VOLUME_SIDE,
                      VOLUME_SIDE,
                      VOLUME_SIDE,
                      List.of(
                          Volume.of(VOLUME_SIDE, (x, y, z) -> Solids.at(pattern, x, y, z))
                              .levels())));
      default -> Optional.empty();
    };
  }

  private Optional<CompletableFuture<Image>> other(Choice key, Supplier<Image> maker) {
    return Optional.of(
        others.computeIfAbsent(
            key, unused -> CompletableFuture.supplyAsync(maker, Bitmaps.WORKERS)));
  }

  private static Image faces(List<Bitmap> faces) {
    return Jme.image(
        faces.get(0).width(),
        faces.get(0).height(),
        0,
        faces.stream().map(face -> MipChain.of(face, MipFilter.BOX).levels()).toList());
  }
}
