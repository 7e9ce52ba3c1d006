package org.texelarium.bench;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11C;
import org.texelarium.gl.CameraFitter;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Level;
import org.texelarium.util.Clock;

/**
 * Times two ways of drawing frames, alternating frame by frame so that both see the same machine
 * load. The first round is only a warm-up.
 */
public record SideBySide(Gpu gpu, Clock clock, FrameSize size, int rounds) {
  static final double FRAME_SECONDS = 1.0 / 30;
  private static final int FRAMES_A_ROUND = 12;

  /** Each side is given the time of its frame. */
  BenchResult run(
      String name, String rival, double target, DoubleConsumer ours, DoubleConsumer theirs) {
    List<Double> ourTimes = new ArrayList<>();
    List<Double> theirTimes = new ArrayList<>();
    for (int round = 0; round <= rounds; round++) {
      double ourSum = 0;
      double theirSum = 0;
      for (int frame = round * FRAMES_A_ROUND; frame < (round + 1) * FRAMES_A_ROUND; frame++) {
        ourSum += milliseconds(ours, frame);
        theirSum += milliseconds(theirs, frame);
      }
      ourTimes.add(ourSum / FRAMES_A_ROUND);
      theirTimes.add(theirSum / FRAMES_A_ROUND);
    }
    return BenchResult.of(name, rival, "ms a frame", ourTimes, theirTimes, target);
  }

  Camera camera(Level level) {
    Camera camera = new Camera(size.width(), size.height());
    new CameraFitter(level).configure(camera, level.tour().spawn().view(), size, Vec2.ZERO);
    return camera;
  }

  RenderTarget target() {
    return RenderTarget.colourAndDepth(gpu, size, Image.Format.RGBA8, 1);
  }

  /** A stock viewport on a scene. */
  ViewPort port(Level level, Node root, RenderTarget target) {
    ViewPort port = new ViewPort("stock", camera(level));
    port.setOutputFrameBuffer(target.frameBuffer());
    port.setClearFlags(true, true, true);
    port.setBackgroundColor(ColorRGBA.Black);
    port.attachScene(root);
    return port;
  }

  /** Draws it as an application does. */
  DoubleConsumer stock(ViewPort port) {
    RenderManager manager = new RenderManager(gpu.renderer());
    return time -> {
      port.getScenes().get(0).updateLogicalState((float) FRAME_SECONDS);
      port.getScenes().get(0).updateGeometricState();
      gpu.renderer().clearClipRect();
      manager.renderViewPort(port, (float) FRAME_SECONDS);
    };
  }

  /**
   * The difference of the means of square blocks of pixels, in linear light. It shows that both
   * drew the same thing.
   */
  static Map<String, Double> difference(Bitmap ours, Bitmap theirs, int block) {
    FloatImage first =
        Resampler.shrink(
            ours,
            Math.max(1, ours.width() / block),
            Math.max(1, ours.height() / block),
            MipFilter.BOX);
    FloatImage second = Resampler.shrink(theirs, first.width(), first.height(), MipFilter.BOX);
    return Map.of(
        "picture_difference",
        IntStream.range(0, first.floats().length)
            .filter(i -> i % 4 < 3)
            .mapToDouble(i -> Math.abs(first.floats()[i] - second.floats()[i]))
            .average()
            .orElseThrow(),
        "picture_mean",
        IntStream.range(0, first.floats().length)
            .filter(i -> i % 4 < 3)
            .mapToDouble(i -> second.floats()[i])
            .average()
            .orElseThrow());
  }

  double milliseconds(DoubleConsumer drawing, int frame) {
    double start = clock.seconds();
    drawing.accept(frame * FRAME_SECONDS);
    GL11C.glFinish();
    return 1000 * (clock.seconds() - start);
  }
}
