package org.texelarium.compare;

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

/** Draws a level under one look into its own high-range framebuffer. */
final class Pane implements AutoCloseable {
  private static final int MSAA_SAMPLES = 4;

  /** All that decides the pixels, given the look. */
  private record Picture(Moment moment, FrameSize size, Region clip) {
    Picture at(double time) {
      return new Picture(moment.at(time), size, clip);
    }
  }

  private final SharedScene shared;
  private final Gpu gpu;
  private final Look look;
  private final DressedScene scene;
  private final Look paneLook;
  private final boolean multisamples;
  private final int samples;
  private final Image.Format format;
  private final Camera camera = new Camera(1, 1);
  private final Material accumulate;
  private final KeptSolids kept;
  private final Optional<TracedPicture> traced;
  private @Nullable RenderTarget multisampled;
  private @Nullable RenderTarget frame;
  private @Nullable RenderTarget mean;
  private @Nullable Picture drawn;
  private int samplesDrawn;
  private @Nullable Texture2D result;
  private long edition;
  private boolean timed;
  private Optional<Double> milliseconds = Optional.empty();

  Pane(SharedScene shared, Look look, Image.Format format) {
    this.format = format;
    this.shared = shared;
    this.gpu = shared.gpu();
    this.look = look;
    this.scene = new DressedScene(shared, look);
    this.paneLook = shared.level().paneLook(look);
    this.multisamples =
        paneLook.get(Settings.ANTIALIAS) != Antialias.NONE
            || scene.objects().stream().anyMatch(dressed -> dressed.alpha() == Alpha.COVERAGE);
    this.samples = shared.level().samples(look);
    this.kept = new KeptSolids(gpu, format);
    this.accumulate = gpu.material("Accumulate");
    this.traced =
        shared.level().isTraced(look)
            ? Optional.of(new TracedPicture(shared, look, samples))
            : Optional.empty();
  }

  Look look() {
    return look;
  }

  boolean showsMotion() {
    return traced.map(TracedPicture::moves).orElseGet(scene::showsMotion);
  }

  /** Whether the next moment would cost a whole frame, and not only its particles. */
  boolean showsCostlyMotion() {
    return showsMotion() && !keepsSolids();
  }

  boolean isStale() {
    return scene.isStale();
  }

  Census census() {
    return scene.scenery().census();
  }

  PaneLightmap lightmap() {
    return scene.lightmap();
  }

  List<ShadowMap> shadowMaps() {
    return scene.shadowMaps();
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
      scene.relight(moment, effort);
      drawSample(moment, size, Region.of(size), 0, Runnable::run);
      drawn = null;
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
    drawn = null;
    return TextureTally.during(
        gpu, () -> drawSample(moment, size, Region.of(size), 0, Runnable::run));
  }

  private Texture2D rasterise(Moment moment, FrameSize size, Region visible, Effort effort) {
    // Samples gathered over many frames should outlive a drag of the wipe.
    Picture picture =
        new Picture(
            moment,
            size,
            (samples > 1 && effort != Effort.COMPLETE) || scene.scenery().needsWholePicture()
                ? Region.of(size)
                : visible);
    if (scene.relight(moment, effort)
        || drawn == null
        || !drawn.equals(showsMotion() ? picture : picture.at(drawn.moment().time()))) {
      drawn = picture;
      samplesDrawn = 0;
    }
    int goal = effort == Effort.COMPLETE ? samples : Math.min(samples, samplesDrawn + 1);
    // Asked only as it paints, when the scene knows what is in view.
    Consumer<Runnable> solids =
        painting -> {
          if (effort != Effort.COMPLETE && keepsSolids()) {
            kept.paint(
                Objects.requireNonNull(frame),
                camera,
                picture.clip(),
                List.of(picture.at(0), scene.lightmap().shown()),
                painting);
          } else {
            painting.run();
          }
        };
    for (; samplesDrawn < goal; samplesDrawn++, edition++) {
      RenderTarget single = drawSample(moment, size, picture.clip(), samplesDrawn, solids);
      if (samples > 1) {
        addToMean(single, picture.clip());
      }
    }
    return Objects.requireNonNull(samples > 1 ? mean : frame).texture();
  }

  private boolean keepsSolids() {
    return !timed
        && samples == 1
        && !multisamples
        && paneLook.get(Settings.SHOW) == Show.FINAL
        && scene.scenery().overlayMoves()
        && !scene.solidsMove();
  }

  private RenderTarget drawSample(
      Moment moment, FrameSize size, Region clip, int sample, Consumer<Runnable> solids) {
    RenderTarget single =
        RenderTarget.sized(frame, size, () -> RenderTarget.solid(gpu, size, format, 1));
    frame = single;
    shared.lens().point(camera, moment.view(), size, Jitter.offset(sample, samples));
    drawOnce(single, clip, moment, solids);
    return single;
  }

  /** The working of one pixel of the picture; empty where there is only sky. */
  Optional<PixelWorking> probe(Moment moment, FrameSize size, int x, int y) {
    shared.lens().point(camera, moment.view(), size, Vec2.ZERO);
    return PixelWorking.probe(gpu, scene, camera, new Region(x, y, 1, 1), moment, samples);
  }

  /** The map that an object reflects, laid flat; empty if it reflects none. */
  Optional<Bitmap> unfoldedReflection(SceneObject object, FrameSize size) {
    Material unfold = gpu.material("Unfold");
    List<MatParamTexture> maps =
        scene.reflecting(object).stream()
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

  private void drawOnce(
      RenderTarget target, Region clip, Moment moment, Consumer<Runnable> solids) {
    if (!multisamples) {
      scene.draw(target, camera, clip, moment, solids);
      return;
    }
    multisampled =
        RenderTarget.sized(
            multisampled,
            target.size(),
            () -> RenderTarget.solid(gpu, target.size(), format, MSAA_SAMPLES));
    scene.draw(multisampled, camera, clip, moment, solids);
    gpu.renderer().copyFrameBuffer(multisampled.frameBuffer(), target.frameBuffer(), true, false);
  }

  private void addToMean(RenderTarget sample, Region clip) {
    mean =
        RenderTarget.sized(
            mean, sample.size(), () -> RenderTarget.flat(gpu, sample.size(), Image.Format.RGBA32F));
    gpu.aimFlat(mean, clip);
    if (samplesDrawn == 0) {
      // New memory may hold NaN, which even a weight of 0 keeps.
      gpu.clear();
    }
    accumulate.setTexture("Frame", sample.texture());
    accumulate.setFloat("Share", 1f / (samplesDrawn + 1));
    gpu.fill(accumulate);
  }

  @Override
  public void close() {
    scene.close();
    kept.close();
    traced.ifPresent(TracedPicture::close);
    RenderTarget.release(multisampled);
    RenderTarget.release(frame);
    RenderTarget.release(mean);
  }
}
