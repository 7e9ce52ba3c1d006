package org.texelarium.render.reference;

import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.JmeConversions;
import org.texelarium.image.FloatImage;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.Redraw;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.PathTracer;
import org.texelarium.trace.WorldTriangles;
import org.texelarium.util.Background;

/**
 * A pane's picture from the path tracer. In the window it is traced in the background, coarse at
 * first.
 */
public final class ProgressivePathTracer implements AutoCloseable {
  /** About as many pixels as can be traced between two frames. */
  private static final int DRAFT_PIXELS = 12_000;

  private record Pose(double time, Map<Light, Vec3> movedLights) {}

  private record Order(Pose pose, View view, FrameSize size, PixelRect clip) {}

  private record Result(Order order, FloatImage mean, int samples) {}

  private final Level level;
  private final ImageSupply images;
  private final Look look;
  private final int samples;
  private final boolean moves;
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(job -> Background.thread("path-tracer", job));
  private volatile @Nullable Order wanted;
  private volatile @Nullable Result latest;
  private CompletableFuture<?> job = CompletableFuture.completedFuture(null);
  private @Nullable Result shown;
  private long version;
  private Texture2D texture = JmeConversions.floatTexture(new FloatImage(1, 1));

  /** Used only by the worker thread. */
  private final Map<Pose, PathTracer> tracers = new HashMap<>();

  private final Map<Double, WorldTriangles> meshes = new HashMap<>();

  public ProgressivePathTracer(Level level, ImageSupply images, Look look, int samples) {
    this.level = level;
    this.images = images;
    this.look = look;
    this.samples = samples;
    moves = level.lightingIn(look).moves() || hasMovers();
  }

  public Redraw redrawFor(FrameState frameState) {
    Order order = wanted;
    return order != null
            && order.view().equals(frameState.view())
            && order.pose().equals(poseAt(frameState))
        ? Redraw.NOTHING
        : Redraw.EVERYTHING;
  }

  public long version() {
    return version;
  }

  public int samplesShown() {
    return shown != null && shown.order().equals(wanted) ? shown.samples() : 0;
  }

  public Texture2D draw(FrameState frameState, FrameSize size, PixelRect visible, RenderMode mode) {
    boolean complete = mode == RenderMode.COMPLETE;
    Order order =
        new Order(
            poseAt(frameState), frameState.view(), size, complete ? visible : PixelRect.of(size));
    if (!order.equals(wanted)) {
      wanted = order;
      job = CompletableFuture.runAsync(() -> trace(order, complete), worker);
    }
    if (complete || job.isDone()) {
      Background.await(job);
    }
    Result result = latest;
    if (result != null && !result.equals(shown)) {
      shown = result;
      version++;
      texture.getImage().dispose();
      texture = JmeConversions.floatTexture(result.mean());
    }
    return texture;
  }

  @Override
  public void close() {
    wanted = null;
    worker.shutdown();
    texture.getImage().dispose();
  }

  private Pose poseAt(FrameState frameState) {
    return new Pose(moves ? frameState.time() : 0, frameState.movedLights());
  }

  private void trace(Order order, boolean complete) {
    BooleanSupplier overtaken = () -> !order.equals(wanted);
    if (overtaken.getAsBoolean()) {
      return;
    }
    PathTracer tracer = tracer(order.pose());
    FrameSize size = order.size();
    int coarsest =
        complete
            ? 1
            : (int) Math.ceil(Math.sqrt((double) size.width() * size.height() / DRAFT_PIXELS));
    for (int block = coarsest;
        block > 1 && (block == coarsest || !overtaken.getAsBoolean());
        block /= 3) {
      // The first draft is never cancelled, or a moving camera would never see a picture.
      FloatImage draft =
          new FloatImage(Math.max(1, size.width() / block), Math.max(1, size.height() / block));
      tracer.add(
          order.view(),
          draft,
          new PathTracer.Span(0, draft.width()),
          new PathTracer.Span(0, draft.height()),
          new PathTracer.Span(0, 1),
          () -> false);
      latest = new Result(order, spread(draft, 1, size), 0);
    }
    FloatImage sum = new FloatImage(size.width(), size.height());
    PixelRect clip = order.clip();
    for (int done = 0, batch = complete ? samples : 1;
        done < samples && !overtaken.getAsBoolean();
        done += batch) {
      tracer.add(
          order.view(),
          sum,
          new PathTracer.Span(clip.x(), clip.right()),
          new PathTracer.Span(clip.y(), clip.top()),
          new PathTracer.Span(done, done + batch),
          overtaken);
      if (!overtaken.getAsBoolean()) {
        latest = new Result(order, spread(sum, done + batch, size), done + batch);
      }
    }
  }

  private PathTracer tracer(Pose pose) {
    double meshTime = hasMovers() ? pose.time() : 0;
    tracers.keySet().retainAll(Set.of(pose));
    meshes.keySet().retainAll(Set.of(meshTime));
    WorldTriangles triangles =
        meshes.computeIfAbsent(
            meshTime,
            time -> new WorldTriangles(level.objectsIn(look), object -> object.motionAt(time)));
    return tracers.computeIfAbsent(
        pose,
        unused ->
            new PathTracer(
                level,
                look,
                triangles,
                level.lightingIn(look).at(pose.time(), pose.movedLights()),
                images));
  }

  private boolean hasMovers() {
    return level.objects().stream().anyMatch(SceneObject::moves);
  }

  /** The mean of {@code count} samples, scaled to the pane's size. */
  private static FloatImage spread(FloatImage sum, int count, FrameSize size) {
    FloatImage mean = new FloatImage(size.width(), size.height());
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        mean.setColour(
            x,
            y,
            sum.colour(x * sum.width() / size.width(), y * sum.height() / size.height())
                .times(1.0 / count));
      }
    }
    return mean;
  }
}
