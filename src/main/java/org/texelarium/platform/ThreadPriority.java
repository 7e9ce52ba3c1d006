package org.texelarium.platform;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** Lets work that nobody is waiting for use only the processor time that drawing leaves over. */
public final class ThreadPriority {
  /** For {@code setpriority}: a thread on Linux, and the caller's own when its id is 0. */
  private static final int PRIO_PROCESS = 0;

  private static final int NICEST = 19;

  private ThreadPriority() {}

  /** For good: only a privileged program may raise a thread's priority again. */
  @SuppressWarnings("ThreadPriorityCheck") // Only smoothness depends on it.
  public static void lowerForThisThread() {
    Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
    // Java on Linux ignores its own priorities.
    if (Platform.get() == Platform.LINUX) {
      try (SharedLibrary libc = APIUtil.apiCreateLibrary("libc.so.6")) {
        JNI.invokeI(PRIO_PROCESS, 0, NICEST, APIUtil.apiGetFunctionAddress(libc, "setpriority"));
      } catch (UnsatisfiedLinkError notGlibc) {
        // Then the work merely competes as an equal.
      }
    }
  }

  /** Threads of the lowest priority. A parallel stream that one of them starts stays among them. */
  public static ForkJoinPool newIdlePool() {
    return new ForkJoinPool(
        Runtime.getRuntime().availableProcessors(),
        pool ->
            new ForkJoinWorkerThread(pool) {
              @Override
              protected void onStart() {
                lowerForThisThread();
              }
            },
        null,
        false);
  }
}
