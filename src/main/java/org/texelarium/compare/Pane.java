package org.texelarium.compare;

import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.FrameProfile;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelJitter;
import org.texelarium.math.PixelRect;
import org.texelarium.render.PixelTrace;
import org.texelarium.render.SceneRenderer;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.Redraw;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.post.FrameAccumulator;
import org.texelarium.render.post.ToneMapPass;
import org.texelarium.render.reference.ProgressivePathTracer;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Show;

/** One look's HDR picture: rasterised or path-traced, and averaged over its samples. */
final class Pane implements AutoCloseable {
  private final SceneResources resources;
  private final Gpu gpu;
  private final Look look;
  private final Look paneLook;
  private final int samples;
  private final SceneRenderer renderer;
  private final FrameAccumulator accumulator;
  private final Optional<ProgressivePathTracer> traced;

  private int samplesDrawn;
  private @Nullable Texture2D result;
  private long version;
  private boolean timed;
  private Optional<Double> milliseconds = Optional.empty();

  Pane(SceneResources resources, Look look, Image.Format format) {
    this.resources = resources;
    this.gpu = resources.gpu();
    this.look = look;
    this.paneLook = resources.level().paneLook(look);
    this.samples = resources.level().samples(look);
    this.renderer = new SceneRenderer(resources, look, format);
    this.accumulator = new FrameAccumulator(gpu);
    this.traced =
        resources.level().isTraced(look)
            ? Optional.of(
                new ProgressivePathTracer(resources.level(), resources.textures(), look, samples))
            : Optional.empty();
  }

  Look look() {
    return look;
  }

  SceneRenderer renderer() {
    return renderer;
  }

  Redraw redrawFor(FrameState frameState) {
    Redraw redraw =
        traced.isPresent() ? traced.get().redrawFor(frameState) : renderer.redrawFor(frameState);
    // A pane that is being timed draws all of every frame.
    return timed && redraw == Redraw.OVERLAYS ? Redraw.EVERYTHING : redraw;
  }

  /** Whether drawing the same frame again would change nothing. */
  boolean isSettled() {
    return completion() == 1 && (traced.isPresent() || !renderer.canImprove());
  }

  /** The fraction of its samples that the last picture has, 0 to 1. */
  double completion() {
    return (double) traced.map(ProgressivePathTracer::samplesShown).orElse(samplesDrawn) / samples;
  }

  /** Changes whenever the picture may have changed. */
  long version() {
    return version;
  }

  /** The time for all samples of the last timed picture. */
  Optional<Double> milliseconds() {
    return milliseconds;
  }

  /** None in a path-traced pane, which has not marked them. */
  List<RenderInstance> placardsInView() {
    return traced.isPresent() ? List.of() : renderer.placardsInView();
  }

  /** The picture drawn last. */
  ToneMapPass.HdrImage hdrImage() {
    return new ToneMapPass.HdrImage(
        Objects.requireNonNull(result),
        paneLook.effective(Settings.EXPOSURE),
        paneLook.effective(Settings.TONEMAP),
        paneLook.get(Settings.SHOW) == Show.OVERDRAW);
  }

  /** Brings the {@code visible} part of the picture up to date. */
  void draw(FrameState frameState, FrameSize size, PixelRect visible, RenderMode mode) {
    timed = false;
    update(frameState, size, visible, mode);
  }

  private void update(FrameState frameState, FrameSize size, PixelRect visible, RenderMode mode) {
    if (traced.isPresent()) {
      result = traced.get().draw(frameState, size, visible, mode);
      version = traced.get().version();
    } else {
      result = rasterise(frameState, size, visible, mode);
    }
  }

  /** Draws all of the picture, and notes the time that takes. */
  void time(FrameState frameState, FrameSize size, RenderMode mode) {
    if (milliseconds.isEmpty() && traced.isEmpty()) {
      // Warm up first: shaders are compiled and textures uploaded on first use.
      renderer.prepare(frameState, size, PixelRect.of(size), mode);
      drawAgain();
    }
    timed = true;
    long before = version;

    double taken = gpu.milliseconds(() -> update(frameState, size, PixelRect.of(size), mode));
    if (version > before && (mode == RenderMode.COMPLETE || traced.isEmpty())) {
      double whole = mode == RenderMode.COMPLETE ? taken : taken * samples;
      // A figure that changes at every frame of the window cannot be read.
      milliseconds =
          Optional.of(
              mode == RenderMode.COMPLETE
                  ? whole
                  : milliseconds.map(last -> last + (whole - last) / 4).orElse(whole));
    }
  }

  /** The cost of one sample of a frame. A path-traced pane has no passes. */
  FrameProfile profile(FrameState frameState, FrameSize size) {
    if (traced.isPresent()) {
      return FrameProfile.NONE;
    }
    renderer.prepare(frameState, size, PixelRect.of(size), RenderMode.COMPLETE);
    return gpu.profile(this::drawAgain);
  }

  /** The memory of the textures that drawing this view reads. */
  long textureBytes(FrameState frameState, FrameSize size) {
    if (traced.isPresent()) {
      return resources.level().appearances(look).stream()
          .flatMap(
              surface ->
                  Stream.of(ShaderMap.values())
                      .flatMap(map -> resources.textures().texture2D(map, surface).stream()))
          .distinct()
          .mapToLong(texture -> texture.pyramid().base().byteCount())
          .sum();
    }
    return profile(frameState, size).textureBytes();
  }

  /** Draws the prepared frame only to measure its cost. */
  private void drawAgain() {
    renderer.draw(PixelJitter.offset(0, samples), false);
    renderer.forget();
  }

  private Texture2D rasterise(
      FrameState frameState, FrameSize size, PixelRect visible, RenderMode mode) {
    boolean complete = mode == RenderMode.COMPLETE;
    // Samples accumulated over many frames should survive dragging the wipe.
    PixelRect clip = samples > 1 && !complete ? PixelRect.of(size) : visible;
    if (renderer.prepare(frameState, size, clip, mode)) {
      samplesDrawn = 0;
    }
    Texture2D picture = result;
    for (int goal = complete ? samples : Math.min(samples, samplesDrawn + 1);
        samplesDrawn < goal;
        samplesDrawn++, version++) {
      RenderTarget sample =
          renderer.draw(PixelJitter.offset(samplesDrawn, samples), !complete && !timed);
      picture = (samples > 1 ? accumulator.add(sample, clip, samplesDrawn) : sample).texture();
    }
    return Objects.requireNonNull(picture);
  }

  /** How one pixel of the picture came about; empty where there is only sky. */
  Optional<PixelTrace> tracePixel(FrameState frameState, FrameSize size, int x, int y) {
    // The pane may be path-traced, or may have drawn only its side of a wipe.
    renderer.prepare(frameState, size, PixelRect.of(size), RenderMode.PROGRESSIVE);
    return PixelTrace.trace(gpu, renderer, size, new PixelRect(x, y, 1, 1), samples);
  }

  /** An object's reflection map, unfolded; empty if it has none. */
  Optional<Bitmap> unfoldedReflection(SceneObject object, FrameSize size) {
    Material unfold = gpu.material("debug/Unfold");
    List<MatParamTexture> maps =
        renderer.reflecting(object).stream()
            .flatMap(surface -> Stream.of("Radiance", "SphereMap").map(surface::getTextureParam))
            .filter(Objects::nonNull)
            .toList();
    if (maps.isEmpty()) {
      return Optional.empty();
    }
    maps.forEach(map -> unfold.setTexture(map.getName(), map.getTextureValue()));
    try (RenderTarget target = RenderTarget.colour(gpu, size, Image.Format.RGBA8)) {
      gpu.bindTarget2D(target, PixelRect.of(size));
      gpu.drawFullscreen(unfold);
      return Optional.of(target.readBitmap(gpu));
    }
  }

  @Override
  public void close() {
    renderer.close();
    accumulator.close();
    traced.ifPresent(ProgressivePathTracer::close);
  }
}
