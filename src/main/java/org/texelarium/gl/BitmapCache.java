package org.texelarium.gl;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.io.cache.ImageCache;
import org.texelarium.scene.ImageSource;
import org.texelarium.util.Background;

/**
 * Decodes or generates each image once, in the background. Generated images are also cached on
 * disk.
 */
final class BitmapCache {
  static final Executor WORKERS =
      Executors.newFixedThreadPool(
          Runtime.getRuntime().availableProcessors(),
          job -> Background.thread("texture-loader", job));

  private record Key(ImageSource source, MipFilter filter) {}

  private final ImageCache disk;
  private final Map<Key, CompletableFuture<MipChain>> chains = new ConcurrentHashMap<>();
  private final Map<ImageSource, CompletableFuture<Bitmap>> made = new ConcurrentHashMap<>();

  BitmapCache(ImageCache disk) {
    this.disk = disk;
  }

  CompletableFuture<Bitmap> get(ImageSource source) {
    return source.isUsers() ? make(source) : chain(source, MipFilter.BOX).thenApply(MipChain::base);
  }

  CompletableFuture<MipChain> chain(ImageSource source, MipFilter filter) {
    return chains.computeIfAbsent(
        new Key(source, filter),
        key ->
            CompletableFuture.supplyAsync(
                    () ->
                        source.isUsers()
                            ? Optional.<List<Bitmap>>empty()
                            : disk.find(key.toString()),
                    WORKERS)
                .thenComposeAsync(
                    found ->
                        found
                            .map(MipChain::new)
                            .map(CompletableFuture::completedFuture)
                            .orElseGet(
                                () ->
                                    make(source)
                                        .thenApplyAsync(
                                            image -> {
                                              MipChain chain = MipChain.of(image, filter);
                                              if (!source.isUsers()) {
                                                disk.store(key.toString(), chain.levels());
                                              }
                                              return chain;
                                            },
                                            WORKERS)),
                    WORKERS));
  }

  Collection<CompletableFuture<Bitmap>> jobs() {
    return made.values();
  }

  void forget(Predicate<ImageSource> unwanted) {
    made.keySet().removeIf(unwanted);
    chains.keySet().removeIf(key -> unwanted.test(key.source()));
  }

  void forgetChain(ImageSource source, MipFilter filter) {
    chains.remove(new Key(source, filter));
  }

  /** An image and all that it is made from. */
  static Stream<ImageSource> withInputs(ImageSource source) {
    return Stream.concat(
        Stream.of(source),
        source instanceof ImageSource.Derived derived
            ? derived.inputs().stream().flatMap(BitmapCache::withInputs)
            : Stream.of());
  }

  private CompletableFuture<Bitmap> make(ImageSource source) {
    // Not computeIfAbsent, since making one image asks for others.
    CompletableFuture<Bitmap> result = new CompletableFuture<>();
    CompletableFuture<Bitmap> earlier = made.putIfAbsent(source, result);
    if (earlier != null) {
      return earlier;
    }
    CompletableFuture<?> unused =
        start(source)
            .whenComplete(
                (image, failure) -> {
                  if (failure == null) {
                    result.complete(image);
                  } else {
                    result.completeExceptionally(failure);
                  }
                });
    return result;
  }

  private CompletableFuture<Bitmap> start(ImageSource source) {
    if (!(source instanceof ImageSource.Derived derived)) {
      return CompletableFuture.supplyAsync(source::load, WORKERS);
    }
    List<CompletableFuture<Bitmap>> inputs = derived.inputs().stream().map(this::make).toList();
    return CompletableFuture.allOf(inputs.toArray(CompletableFuture<?>[]::new))
        .thenApplyAsync(
            unused -> derived.derive(inputs.stream().map(CompletableFuture::join).toList()),
            WORKERS);
  }
}
