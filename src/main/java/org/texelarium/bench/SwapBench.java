package org.texelarium.bench;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.compare.RenderPlan;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.Exhibit;
import org.texelarium.settings.Settings;
import org.texelarium.util.Warnings;

/**
 * How long the picture stands still when something is swapped, and how long an exhibit keeps a
 * lecture waiting. It steps a level as the window does, without the HUD.
 */
public final class SwapBench {
  private static final double MOST_USUAL_FRAMES = 4;
  private static final double MOST_EXHIBIT_SECONDS = 1;
  private static final int FRAMES_TIMED = 9;
  private static final double TURN_DEGREES = 0.1;

  /** The window's frame rate is capped, which leaves a still picture's time to the background. */
  private static final Duration SHORTEST_FRAME = Duration.ofMillis(8);

  private final SideBySide sideBySide;
  private final LevelSession session;
  private final Warnings warnings;

  private SwapBench(SideBySide sideBySide, LevelSession session, Warnings warnings) {
    this.sideBySide = sideBySide;
    this.session = session;
    this.warnings = warnings;
  }

  public static List<BenchResult> run(
      SideBySide sideBySide, TextureCache textures, Warnings warnings, List<String> levels) {
    Gpu gpu = sideBySide.gpu();
    List<BenchResult> results = new ArrayList<>();
    gpu.setPrecompiler(ShaderPrecompiler.start(gpu));
    try {
      for (String name : levels) {
        RenderPlan plan = RenderPlan.of(new SceneReader(warnings).open(name));
        try (LevelSession session =
            new LevelSession(LevelSession.prepare(gpu, textures, plan, plan.frameAt(0).looks()))) {
          results.addAll(new SwapBench(sideBySide, session, warnings).measure(name));
        }
      }
    } finally {
      gpu.precompiler().ifPresent(ShaderPrecompiler::close);
      gpu.setPrecompiler(Optional.empty());
    }
    return results;
  }

  private List<BenchResult> measure(String name) {
    untilShown();
    double usual =
        BenchResult.median(Stream.generate(() -> frame(true)).limit(FRAMES_TIMED).toList());
    LookEditor editor = session.lookEditor();
    Map<String, Double> stalls = new LinkedHashMap<>();
    stalls.put("explosion_ms", longestFrame(session::explode));
    session.levelClock().reset();
    stalls.put("material_ms", longestFrame(() -> editor.setEveryMaterial(Optional.of("brick"))));
    editor.reset();
    stalls.put("setting_ms", longestFrame(() -> editor.set(Settings.FILTER_MAG, "nearest")));
    stalls.put("comparison_ms", longestFrame(editor::toggleSplit));
    editor.reset();

    double start = sideBySide.clock().seconds();
    while (!session.isPreparedAhead()) {
      frame(false);
    }
    double preparing = sideBySide.clock().seconds() - start;
    Map<String, Double> waits = new LinkedHashMap<>();
    for (Exhibit exhibit : session.level().tour().exhibits()) {
      if (exhibit.looks().stream().noneMatch(session.level()::isTraced)) {
        double pressed = sideBySide.clock().seconds();
        session.guide().show(exhibit);
        untilShown();
        waits.put(exhibit.name(), sideBySide.clock().seconds() - pressed);
      }
    }
    double slowest = waits.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    waits.put("prepared_ahead_in", preparing);
    double longest = Collections.max(stalls.values());
    return List.of(
        new BenchResult(
            "stall-" + name,
            "a usual frame",
            "ms in the longest frame",
            longest,
            usual,
            List.of(longest / usual),
            MOST_USUAL_FRAMES,
            stalls),
        new BenchResult(
            "exhibits-" + name,
            "one second",
            "s for the slowest exhibit",
            slowest,
            1,
            List.of(slowest),
            MOST_EXHIBIT_SECONDS,
            waits));
  }

  /** From a change until some frames after it has appeared. */
  private double longestFrame(Runnable change) {
    untilShown();
    double longest = sideBySide.gpu().milliseconds(change);
    longest = Math.max(longest, untilShown());
    for (int frame = 0; frame < FRAMES_TIMED; frame++) {
      longest = Math.max(longest, frame(true));
    }
    return longest;
  }

  /** Returns the longest frame on the way. */
  private double untilShown() {
    double longest = 0;
    do {
      longest = Math.max(longest, frame(false));
    } while (session.isLoading());
    return longest;
  }

  private double frame(boolean turning) {
    if (turning) {
      session.walker().turn(TURN_DEGREES, 0);
    }
    Gpu gpu = sideBySide.gpu();
    double taken =
        gpu.milliseconds(
            () -> {
              session.draw(sideBySide.size(), Optional.empty(), false, warnings);
              session.prepareAhead(true);
              gpu.renderer().postFrame();
            });
    Duration rest = SHORTEST_FRAME.minusMillis((long) taken);
    Uninterruptibles.sleepUninterruptibly(rest);
    session.advance(Math.max(taken, (double) SHORTEST_FRAME.toMillis()) / 1000);
    return taken;
  }
}
