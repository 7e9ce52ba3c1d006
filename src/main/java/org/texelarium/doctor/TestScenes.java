package org.texelarium.doctor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.texelarium.capture.StillFormat;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.util.Warnings;

/** Writes the checks' small levels into a folder, and draws them. */
final class TestScenes {
  /** Of every picture, in pixels. */
  static final int SIDE = 64;

  /** Parallel, from +Z, onto the square from -1 to 1. */
  static final View FRONT = parallel(new Vec3(0, 0, 5), Vec3.ZERO);

  /** A panel of the material {@code test} that just fills {@link #FRONT}. */
  static final String PANEL =
      """
      [[objects]]
      name = "panel"
      shape = "panel"
      size = [2, 2, 0]
      position = [0, -1, 0]
      material = "test"
      """;

  /** A number for each pixel. */
  interface PerPixel {
    double at(int x, int y);
  }

  private final Gpu gpu;
  private final Path folder;
  private final Warnings warnings;
  private final TextureCache textures;

  TestScenes(Gpu gpu, Path folder, Warnings warnings) {
    this.gpu = gpu;
    this.folder = folder;
    this.warnings = warnings;
    // Not the user's cache, so that nothing here rests on an earlier run.
    this.textures = new TextureCache(warnings, folder.resolve("cache"));
  }

  /** A parallel view that is two metres wide and high. */
  static View parallel(Vec3 position, Vec3 target) {
    return new View(position, target, View.DEFAULT_FOV, Optional.of(new Vec2(2, 2)), 0);
  }

  /** How far the middle of a column or row of pixels is from the middle of such a view. */
  static double metres(int pixel) {
    return 2 * (pixel + 0.5) / SIDE - 1;
  }

  static double mean(PerPixel value) {
    return IntStream.range(0, SIDE * SIDE).mapToDouble(i -> value.at(i % SIDE, i / SIDE)).sum()
        / (SIDE * SIDE);
  }

  static double worst(PerPixel value) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToDouble(i -> value.at(i % SIDE, i / SIDE))
        .max()
        .orElseThrow();
  }

  /** The largest difference in any channel. */
  static double distance(Rgb a, Rgb b) {
    return Math.max(
        Math.abs(a.r() - b.r()), Math.max(Math.abs(a.g() - b.g()), Math.abs(a.b() - b.b())));
  }

  /** {@code settings} are {@code KEY=VALUE}, with spaces between them. */
  static Look look(String settings) {
    return Look.parse(("tonemap=none " + settings).split(" ", -1));
  }

  /** Opaque, from each texel's {@code 0xrrggbb}. */
  static Bitmap image(int width, int height, IntBinaryOperator rgb) {
    Bitmap image = new Bitmap(width, height);
    for (int i = 0; i < width * height; i++) {
      image.setArgb(i % width, i / width, 0xff000000 | rgb.applyAsInt(i % width, i / width));
    }
    return image;
  }

  Gpu gpu() {
    return gpu;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(String name, Bitmap image) {
    new PendingFile(file(name)).write(StillFormat.png(image));
  }

  void write(String name, String text) {
    new PendingFile(file(name)).write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A level with no light but what {@code toml} gives it. */
  Level level(String toml) {
    write("level.toml", "format = 1\nambient.intensity = 0\n" + toml);
    return new SceneReader(warnings).open(file("level.toml").toString()).level();
  }

  FloatImage radiance(Level level, View view, String settings) {
    return radiance(level, frame(view, settings));
  }

  FloatImage radiance(Level level, Frame frame) {
    return with(
        level,
        Compositor.Output.LINEAR_FLOATS,
        compositor -> compositor.draw(frame, RenderMode.COMPLETE).readFloats(gpu));
  }

  static Frame frame(View view, String settings) {
    return Frame.single(look(settings), view, new FrameSize(SIDE, SIDE));
  }

  <T> T with(Level level, Compositor.Output output, Function<Compositor, T> drawing) {
    gpu.renderer().postFrame();
    try (SceneResources scene = new SceneResources(gpu, textures, level);
        Compositor compositor = new Compositor(scene, output)) {
      return drawing.apply(compositor);
    }
  }
}
