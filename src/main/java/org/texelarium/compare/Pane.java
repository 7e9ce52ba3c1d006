package org.texelarium.compare;

import java.util.Map;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Bitmap;
import org.texelarium.render.Gpu;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureTally;
import org.texelarium.render.impostor.Census;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Antialias;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Show;

/** One look's picture in high range: rasterised or path-traced, and averaged over its samples. */
final class Pane implements AutoCloseable {
  private final SharedScene shared;
  private final Gpu gpu;
  private final Look look;
  private final Look paneLook;
  private final int samples;
  private final DressedScene renderer;
  private final FrameAccumulator accumulator;
  private final Optional<TracedPicture> traced;

  private int samplesDrawn;
  private @Nullable Texture2D result;
  private long edition;
  private boolean timed;
  private Optional<Double> milliseconds = Optional.empty();

  Pane(SharedScene shared, Look look, Image.Format format) {
    this.shared = shared;
    this.gpu = shared.gpu();
    this.look = look;
    this.paneLook = shared.level().paneLook(look);
    this.samples = shared.level().samples(look);
    this.renderer = new DressedScene(shared, look, format);
    this.accumulator = new FrameAccumulator(gpu);
    this.traced =
        shared.level().isTraced(look) ? Optional.of(new TracedPicture(shared.level(), shared.textures(), look, samples)) : Optional.empty();
  }

  Look look() {
    return look;
  }

  DressedScene renderer() {
    return renderer;
  }

  Redraw redrawFor(Moment moment) {
    Redraw redraw = traced.isPresent() ? traced.get().redrawFor(moment) : renderer.redrawFor(moment);
    // A pane that is being timed draws all of every frame.
    return timed && redraw == Redraw.OVERLAYS ? Redraw.EVERYTHING : redraw;
  }

  /** Whether drawing the same frame again would change nothing. */
  boolean isSettled() {
    return completion() == 1 && (traced.isPresent() || !renderer.canImprove());
  }

  /** The share of its samples that the last picture has, 0 to 1. */
  double completion() {
    return (double) traced.map(TracedPicture::samplesShown).orElse(samplesDrawn) / samples;
  }

  /** Differs whenever the picture may. */
  long edition() {
    return edition;
  }

  /** What all samples of the last picture that was timed take. */
  Optional<Double> milliseconds() {
    return milliseconds;
  }

  /** The picture drawn last. */
  Developer.Negative negative() {
    return new Developer.Negative(
        Objects.requireNonNull(result),
        paneLook.effective(Settings.EXPOSURE),
        paneLook.effective(Settings.TONEMAP),
        paneLook.get(Settings.SHOW) == Show.OVERDRAW);
  }

  /** Brings the {@code visible} part of the picture up to date. */
  void draw(Moment moment, FrameSize size, Region visible, Effort effort) {
    timed = false;
    update(moment, size, visible, effort);
  }

  private void update(Moment moment, FrameSize size, Region visible, Effort effort) {
    if (traced.isPresent()) {
      result = traced.get().draw(moment, size, visible, effort);
      edition = traced.get().edition();
    } else {
      result = rasterise(moment, size, visible, effort);
    }
  }

  /** Draws all of the picture, and notes the time that takes. */
  void time(Moment moment, FrameSize size, Effort effort) {
    if (milliseconds.isEmpty() && traced.isEmpty()) {
      // Shaders are compiled and textures sent when they are first drawn with.
      renderer.prepare(moment, size, Region.of(size), effort);
      drawAgain();
    }
    timed = true;
    long before = edition;

    double taken = gpu.milliseconds(() -> update(moment, size, Region.of(size), effort));
    if (edition > before && (effort == Effort.COMPLETE || traced.isEmpty())) {
      double whole = effort == Effort.COMPLETE ? taken : taken * samples;
      // A figure that changes at every frame of the window cannot be read.
      milliseconds =
          Optional.of(
              effort == Effort.COMPLETE
                  ? whole
                  : milliseconds.map(last -> last + (whole - last) / 4).orElse(whole));
    }
  }

  /** The milliseconds of each pass, for one sample of a frame. A path-traced pane has no passes. */
  Map<String, Double> timePasses(Moment moment, FrameSize size) {
    if (traced.isPresent()) {
      return Map.of();
    }
    renderer.prepare(moment, size, Region.of(size), Effort.COMPLETE);
    return renderer.timePasses();
  }

  /** Of the textures that drawing this view reads. */
  long textureBytes(Moment moment, FrameSize size) {
    if (traced.isPresent()) {
      return shared.level().appearances(look).stream()
          .flatMap(
              surface ->
                  Stream.of(ShaderMap.values())
                      .flatMap(map -> shared.textures().flat(map, surface).stream()))
          .distinct()
          .mapToLong(texture -> texture.pyramid().base().byteCount())
          .sum();
    }
    renderer.prepare(moment, size, Region.of(size), Effort.COMPLETE);
    return TextureTally.during(gpu, this::drawAgain);
  }

  /** Draws the prepared frame for what that costs, and not for its picture. */
  private void drawAgain() {
    renderer.draw(Jitter.offset(0, samples), false);
    renderer.forget();
  }

  private Texture2D rasterise(Moment moment, FrameSize size, Region visible, Effort effort) {
    boolean complete = effort == Effort.COMPLETE;
    // Samples gathered over many frames should outlive a drag of the wipe.
    Region clip = samples > 1 && !complete ? Region.of(size) : visible;
    if (renderer.prepare(moment, size, clip, effort)) {
      samplesDrawn = 0;
    }
    Texture2D picture = result;
    for (int goal = complete ? samples : Math.min(samples, samplesDrawn + 1); samplesDrawn < goal; samplesDrawn++, edition++) {
      RenderTarget sample = renderer.draw(Jitter.offset(samplesDrawn, samples), !complete && !timed);
      picture = (samples > 1 ? accumulator.add(sample, clip, samplesDrawn) : sample).texture();
    }
    return Objects.requireNonNull(picture);
  }

  /** How one pixel of the picture came about; empty where there is only sky. */
  Optional<PixelWorking> probe(Moment moment, FrameSize size, int x, int y) {
    // The pane may be path-traced, or may have drawn only its side of a wipe.
    renderer.prepare(moment, size, Region.of(size), Effort.PROGRESSIVE);
    return PixelWorking.probe(gpu, renderer, size, new Region(x, y, 1, 1), samples);
  }

  /** The map that an object reflects, laid flat; empty if it reflects none. */
  Optional<Bitmap> unfoldedReflection(SceneObject object, FrameSize size) {
    Material unfold = gpu.material("Unfold");
    List<MatParamTexture> maps =
        renderer.reflecting(object).stream()
            .flatMap(surface -> Stream.of("Radiance", "SphereMap").map(surface::getTextureParam))
            .filter(Objects::nonNull)
            .toList();
    if (maps.isEmpty()) {
      return Optional.empty();
    }
    maps.forEach(map -> unfold.setTexture(map.getName(), map.getTextureValue()));
    try (RenderTarget target = RenderTarget.flat(gpu, size, Image.Format.RGBA8)) {
      gpu.aimFlat(target, Region.of(size));
      gpu.fill(unfold);
      return Optional.of(target.readBitmap(gpu));
    }
  }

  @Override
  public void close() {
    renderer.close();
    accumulator.close();
    traced.ifPresent(TracedPicture::close);
  }
}
