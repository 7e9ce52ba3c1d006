package org.texelarium.gl;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/**
 * Gets pipelines ready before a frame needs them, so that the picture does not stall. Another
 * context compiles each into the driver's cache, which is the slow part. The drawing context then
 * loads a few from there in each frame.
 */
public final class ShaderPrecompiler implements AutoCloseable {
  /** How soon a pipeline is wanted. */
  public enum Urgency {
    /** The user is waiting for it. */
    NOW,
    /** It may be wanted later, and is compiled only with processor time that is left over. */
    LATER
  }

  /** No further pipeline is loaded in a frame that has spent this long on loading them. */
  private static final double SECONDS_A_FRAME = 0.03;

  private final Gpu gpu;
  private final Map<Urgency, CompilerThread> threads = new EnumMap<>(Urgency.class);
  private final Map<Pipeline, Urgency> asked = new HashMap<>();
  private final Set<Pipeline> compiled = ConcurrentHashMap.newKeySet();
  private final Set<Pipeline> ready = new HashSet<>();

  private ShaderPrecompiler(Gpu gpu) {
    this.gpu = gpu;
  }

  /**
   * Call on the main thread, with GLFW's hints still those of the drawing context. Empty if the
   * driver gives no further contexts; frames then compile what they need themselves.
   */
  public static Optional<ShaderPrecompiler> start(Gpu gpu) {
    ShaderPrecompiler precompiler = new ShaderPrecompiler(gpu);
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    for (Urgency urgency : Urgency.values()) {
      long window =
          GLFW.glfwCreateWindow(1, 1, "Shader compiler", MemoryUtil.NULL, MemoryUtil.NULL);
      if (window == MemoryUtil.NULL) {
        precompiler.close();
        return Optional.empty();
      }
      precompiler.threads.put(
          urgency, new CompilerThread(window, urgency == Urgency.LATER, precompiler.compiled::add));
    }
    return Optional.of(precompiler);
  }

  /** Asks for those of the pipelines that are not ready, and returns whether all are. */
  public boolean request(Collection<Pipeline> pipelines, Urgency urgency) {
    boolean all = true;
    for (Pipeline pipeline : pipelines) {
      if (ready.contains(pipeline)) {
        continue;
      }
      all = false;
      Urgency before = asked.get(pipeline);
      if (before == null || (before == Urgency.LATER && urgency == Urgency.NOW)) {
        asked.put(pipeline, urgency);
        threads.values().forEach(thread -> thread.remove(pipeline));
        if (!compiled.contains(pipeline)) {
          Objects.requireNonNull(threads.get(urgency)).add(pipeline);
        }
      }
    }
    return all;
  }

  /** Call once a frame. Pipelines for later are loaded only when {@code idle}. */
  public void update(boolean idle) {
    double start = gpu.clock().seconds();
    for (Iterator<Pipeline> each = compiled.iterator();
        each.hasNext() && gpu.clock().seconds() - start < SECONDS_A_FRAME; ) {
      Pipeline pipeline = each.next();
      if (idle || asked.get(pipeline) != Urgency.LATER) {
        each.remove();
        asked.remove(pipeline);
        if (ready.add(pipeline)) {
          load(pipeline);
        }
      }
    }
  }

  @Override
  public void close() {
    threads.values().forEach(CompilerThread::close);
  }

  private void load(Pipeline pipeline) {
    try {
      WarmUpDraw.run(gpu, pipeline);
    } catch (RuntimeException refused) {
      // The frame that needs the pipeline compiles it then, and reports any failure.
    }
  }
}
