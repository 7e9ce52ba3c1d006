package org.texelarium.compare;

import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.JmeConversions;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.metrics.ErrorMap;
import org.texelarium.metrics.Flip;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.post.ToneMapPass;
import org.texelarium.settings.Tonemap;
import org.texelarium.util.Background;

/**
 * Keeps each pane's FLIP error up to date. In the window it is worked out in the background, and
 * lags a little.
 */
final class FlipErrorTracker implements AutoCloseable {
  private record Result(double mean, Optional<Bitmap> heatMap) {}

  /** What was measured: a pane, and the version of its picture. */
  private record Versions(Pane pane, long number) {}

  private List<Object> measured = List.of();
  private @Nullable CompletableFuture<Map<Pane, Result>> job;
  private boolean behind;
  private Map<Pane, Result> verdicts = Map.of();
  private final Map<Pane, Texture2D> heatMaps = new HashMap<>();

  /** Whether a later call of {@link #update} would give other results for the same pictures. */
  boolean isBusy() {
    return job != null || behind;
  }

  void update(
      Pane reference,
      List<Pane> panes,
      Function<Pane, Bitmap> printer,
      boolean mapped,
      RenderMode mode) {
    collect(mode);
    List<Object> wanted =
        List.of(
            mapped,
            Stream.concat(Stream.of(reference), panes.stream())
                .map(pane -> new Versions(pane, pane.version()))
                .toList());
    behind = !wanted.equals(measured);
    if (!behind || job != null) {
      return;
    }
    measured = wanted;
    behind = false;
    Bitmap truth = printer.apply(reference);
    Map<Pane, Bitmap> pictures = panes.stream().collect(Collectors.toMap(pane -> pane, printer));
    job =
        CompletableFuture.supplyAsync(
            () ->
                pictures.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey,
                            each -> {
                              ErrorMap errors = Flip.of(truth, each.getValue());
                              return new Result(
                                  errors.mean(),
                                  mapped ? Optional.of(errors.heatMap()) : Optional.empty());
                            })),
            work -> Background.start("flip", work));
    collect(mode);
  }

  Optional<Double> mean(Pane pane) {
    return Optional.ofNullable(verdicts.get(pane)).map(Result::mean);
  }

  /** Empty until there is one of this size. */
  Optional<ToneMapPass.HdrImage> heatMap(Pane pane, FrameSize size) {
    return Optional.ofNullable(verdicts.get(pane))
        .flatMap(Result::heatMap)
        .filter(map -> map.width() == size.width() && map.height() == size.height())
        .map(
            map ->
                new ToneMapPass.HdrImage(
                    heatMaps.computeIfAbsent(
                        pane,
                        unused -> JmeConversions.texture(List.of(map), Texture.WrapMode.EdgeClamp)),
                    0,
                    Tonemap.NONE,
                    false));
  }

  /** Clears all state. The object can still be used afterwards. */
  @Override
  public void close() {
    job = null;
    behind = false;
    measured = List.of();
    replace(Map.of());
  }

  private void collect(RenderMode mode) {
    CompletableFuture<Map<Pane, Result>> running = job;
    if (running != null && (mode == RenderMode.COMPLETE || running.isDone())) {
      job = null;
      replace(Background.await(running));
    }
  }

  private void replace(Map<Pane, Result> newer) {
    heatMaps.values().forEach(texture -> texture.getImage().dispose());
    heatMaps.clear();
    verdicts = newer;
  }
}
