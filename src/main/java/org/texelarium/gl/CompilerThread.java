package org.texelarium.gl;

import com.google.common.util.concurrent.Uninterruptibles;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.platform.ThreadPriority;
import org.texelarium.util.Background;
import org.texelarium.util.Clock;

/** A thread with an OpenGL context of its own, which fills the driver's shader cache. */
final class CompilerThread implements AutoCloseable {
  private final BlockingDeque<Pipeline> queue = new LinkedBlockingDeque<>();
  private final Consumer<Pipeline> onCompiled;
  private final long window;
  private final Thread thread;

  // Both belong to that thread.
  private @Nullable Renderer renderer;
  private @Nullable Gpu gpu;

  /**
   * Call on the main thread. {@code window} is hidden, and its context is not current. {@code
   * onCompiled} is called on the new thread, whether or not the driver accepted the pipeline.
   */
  CompilerThread(long window, boolean idle, Consumer<Pipeline> onCompiled) {
    this.window = window;
    this.onCompiled = onCompiled;
    thread = Background.thread("shader-compiler", () -> run(idle));
    thread.start();
  }

  void add(Pipeline pipeline) {
    queue.add(pipeline);
  }

  void remove(Pipeline pipeline) {
    queue.remove(pipeline);
  }

  /** Call on the main thread. It waits for the pipeline that is being compiled. */
  @Override
  public void close() {
    thread.interrupt();
    Uninterruptibles.joinUninterruptibly(thread);
    GLFW.glfwDestroyWindow(window);
  }

  private void run(boolean idle) {
    if (idle) {
      ThreadPriority.lowerForThisThread();
    }
    try {
      while (true) {
        Pipeline next = queue.take();
        try {
          compile(next);
        } catch (RuntimeException refused) {
          // The frame that needs the pipeline compiles it then, and reports any failure.
        }
        onCompiled.accept(next);
      }
    } catch (InterruptedException closed) {
      GLFW.glfwMakeContextCurrent(MemoryUtil.NULL);
    }
  }

  private void compile(Pipeline pipeline) {
    if (renderer == null) {
      GLFW.glfwMakeContextCurrent(window);
      GL.createCapabilities();
      renderer = CoreProfile.newRenderer();
    }
    if (gpu == null) {
      gpu = new Gpu(Gpu.newAssetManager(), new RenderManager(renderer), Clock.SYSTEM, unused -> {});
    }
    WarmUpDraw.run(gpu, pipeline);
    renderer.postFrame();
    // Only the cache needed the programs.
    if (queue.isEmpty()) {
      renderer.cleanup();
      gpu = null;
    }
  }
}
