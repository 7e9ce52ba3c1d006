package org.texelarium.measure;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.compare.PaneLabels;
import org.texelarium.compare.ReferenceLook;
import org.texelarium.compare.RenderPlan;
import org.texelarium.gl.FrameProfile;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Vec3;
import org.texelarium.metrics.ErrorMap;
import org.texelarium.metrics.Flip;
import org.texelarium.metrics.SignalMetrics;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;

/** Draws each look of a plan alone at the plan's size, and measures it. */
public final class Measurer {
  private static final int TIMED_ROUNDS = 7;

  /** A look is not timed again once it has taken this long. */
  private static final double ENOUGH_MILLISECONDS = 2000;

  private final RenderPlan plan;
  private final Gpu gpu;
  private final Compositor compositor;
  private final Set<Metric> metrics;
  private final List<Double> times;
  private final Frame first;
  private final ReferenceLook referenceLook;
  private int nudges;

  /** The looks, and after them the reference if it is needed and is none of them. */
  private final List<LabelledLook> panes;

  /** Errors are those at the first of {@code times}, and flicker is that across them all. */
  public Measurer(
      RenderPlan plan, Gpu gpu, Compositor compositor, Set<Metric> metrics, List<Double> times) {
    this.plan = plan;
    this.gpu = gpu;
    this.compositor = compositor;
    this.metrics = metrics;
    this.times = metrics.contains(Metric.FLICKER) ? times : times.subList(0, 1);
    first = plan.frameAt(times.get(0));
    referenceLook = ReferenceLook.of(plan.level(), first.looks(), first.display());
    panes =
        Stream.concat(
                first.looks().stream(),
                Stream.of(LabelledLook.of(referenceLook.look()))
                    .filter(unused -> needsReference() && referenceLook.pane().isEmpty()))
            .toList();
  }

  /** How many times {@link #run} reports progress. */
  public int steps() {
    return times.size() * panes.size();
  }

  public Scores run(IntConsumer progress) {
    int looks = first.looks().size();
    int reference = referenceLook.pane().orElse(panes.size() - 1);
    List<Bitmap> stills = pictures(0, progress);
    List<Map<Metric, Double>> figures =
        Stream.<Map<Metric, Double>>generate(() -> new EnumMap<>(Metric.class))
            .limit(looks)
            .toList();
    List<Optional<ErrorMap>> errors =
        stills.stream()
            .limit(looks)
            .map(
                still ->
                    metrics.contains(Metric.FLIP)
                        ? Optional.of(Flip.of(stills.get(reference), still))
                        : Optional.<ErrorMap>empty())
            .toList();
    for (int look = 0; look < looks; look++) {
      if (errors.get(look).isPresent()) {
        figures.get(look).put(Metric.FLIP, errors.get(look).get().mean());
      }
      if (metrics.contains(Metric.PSNR)) {
        figures
            .get(look)
            .put(Metric.PSNR, SignalMetrics.psnr(stills.get(reference), stills.get(look)));
      }
      figures.get(look).put(Metric.MEMORY, (double) compositor.textureBytes(look));
    }
    List<Bitmap> before = stills;
    for (int step = 1; step < times.size(); step++) {
      List<Bitmap> after = pictures(step, progress);
      for (int look = 0; look < looks; look++) {
        double flicker =
            SignalMetrics.flicker(
                before.get(reference), after.get(reference), before.get(look), after.get(look));
        figures.get(look).merge(Metric.FLICKER, flicker / (times.size() - 1), Double::sum);
      }
      before = after;
    }
    if (metrics.contains(Metric.TIME)) {
      List<Double> milliseconds = frameTimes();
      IntStream.range(0, looks)
          .forEach(look -> figures.get(look).put(Metric.TIME, milliseconds.get(look)));
    }
    List<String> labels = PaneLabels.of(plan.level(), first.looks());
    return new Scores(
        plan.level().name(),
        referenceLook.name(),
        needsReference() ? Optional.of(stills.get(reference)) : Optional.empty(),
        metrics.stream().sorted().toList(),
        IntStream.range(0, looks)
            .mapToObj(
                look ->
                    new Scores.Row(
                        PaneLabels.oneLine(labels.get(look)),
                        panes.get(look).look(),
                        figures.get(look),
                        metrics.contains(Metric.TIME)
                            ? compositor.profile(look, nudged())
                            : FrameProfile.NONE,
                        stills.get(look),
                        errors.get(look)))
            .toList(),
        facts());
  }

  private boolean needsReference() {
    return metrics.stream().anyMatch(Metric::isError);
  }

  private List<Bitmap> pictures(int step, IntConsumer progress) {
    List<Bitmap> pictures = new ArrayList<>();
    for (int pane = 0; pane < panes.size(); pane++) {
      pictures.add(
          draw(pane, step == 0 ? first.frameState() : moving(times.get(step))).readBitmap(gpu));
      progress.accept(step * panes.size() + pane + 1);
    }
    return pictures;
  }

  /**
   * The median of rounds in which the looks take turns. Each draw uses a different camera, so that
   * none reuses another's shadow maps.
   */
  private List<Double> frameTimes() {
    List<List<Double>> taken =
        Stream.<List<Double>>generate(ArrayList::new).limit(first.looks().size()).toList();
    for (int round = 0; round < TIMED_ROUNDS; round++) {
      for (int look = 0; look < taken.size(); look++) {
        double last = compositor.milliseconds(look);
        if (last * (round + 1) < ENOUGH_MILLISECONDS) {
          draw(look, nudged());
          taken.get(look).add(compositor.milliseconds(look));
        }
      }
    }
    return IntStream.range(0, taken.size())
        .mapToObj(
            look ->
                taken.get(look).isEmpty()
                    ? compositor.milliseconds(look)
                    : Quantiles.median().compute(taken.get(look)))
        .toList();
  }

  /** The first frame, from a camera that no earlier frame has had. */
  private FrameState nudged() {
    View view = first.view();
    Vec3 nudge = view.right().times(++nudges * 1e-4 * plan.level().scale());
    return first
        .frameState()
        .with(
            new View(
                view.position().plus(nudge),
                view.target().plus(nudge),
                view.fov(),
                view.orthographic(),
                view.roll()));
  }

  /** A camera that has no path sways about its view. */
  private FrameState moving(double time) {
    FrameState frameState = plan.frameAt(time).frameState();
    return sways()
        ? frameState.with(CameraPath.swaying(first.view()).at(time - times.get(0)))
        : frameState;
  }

  private boolean sways() {
    return plan.shot().path().isEmpty() && first.view().orthographic().isEmpty();
  }

  private RenderTarget draw(int pane, FrameState frameState) {
    gpu.renderer().postFrame();
    Look alone =
        Look.EMPTY
            .with(DisplaySettings.LAYOUT, Layout.TOGGLE)
            .with(DisplaySettings.FRONT, Optional.of(pane + 1))
            .with(DisplaySettings.READOUT, Readout.TIME);
    return compositor.draw(
        new Frame(panes, alone, frameState, plan.size(), false, ""), RenderMode.COMPLETE);
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("scene", plan.level().name());
    facts.put("size", plan.size().toString());
    facts.put("time", times.get(0));
    facts.put("pixels_per_degree", Flip.PIXELS_PER_DEGREE);
    if (metrics.contains(Metric.FLICKER)) {
      facts.put("flicker_frames", times.size());
      facts.put(
          "flicker_camera",
          sways() ? "swaying" : plan.shot().path().isPresent() ? "path" : "still");
    }
    facts.put("renderer", gpu.capabilities().renderer());
    return facts;
  }
}
