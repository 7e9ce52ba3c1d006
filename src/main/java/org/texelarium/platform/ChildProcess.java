package org.texelarium.platform;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.texelarium.util.Background;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;

/**
 * Both ends of running this program from itself. The arguments go through the child's standard
 * input, which keeps every letter on every system. Closing that input asks the child to finish:
 * Windows has no signal that a process could answer, and a parent that dies closes it too.
 */
public final class ChildProcess {
  /** In the child's environment. */
  private static final String MARK = "TEXELARIUM_CHILD";

  /** As after SIGTERM. */
  private static final int STOPPED = 143;

  private ChildProcess() {}

  /** {@code program} are the words that start it. Its standard output is discarded. */
  public static Process start(List<String> program, List<String> arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(program).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put(MARK, "1");
    Process child = builder.start();
    DataOutputStream pipe = new DataOutputStream(child.getOutputStream());
    pipe.writeInt(arguments.size());
    for (String argument : arguments) {
      pipe.writeUTF(argument);
    }
    pipe.flush();
    return child;
  }

  /** Has it exit as it would at Ctrl-C, with its output finished. */
  public static void stop(Process child) {
    try {
      child.getOutputStream().close();
    } catch (IOException alreadyGone) {
      // Then there is nothing left to stop.
    }
  }

  /** The parent's arguments, if this process is such a child. It exits when it is stopped. */
  public static Optional<String[]> attach() {
    if (System.getenv(MARK) == null) {
      return Optional.empty();
    }
    DataInputStream pipe = new DataInputStream(System.in);
    try {
      String[] arguments = new String[pipe.readInt()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = pipe.readUTF();
      }
      Background.start("parent-watch", () -> exitAtEndOf(pipe));
      return Optional.of(arguments);
    } catch (IOException failure) {
      throw new MachineError("the window sent no command: " + Failures.reason(failure), failure);
    }
  }

  @SuppressWarnings("SystemExitOutsideMain") // It stands in for a signal.
  private static void exitAtEndOf(InputStream pipe) {
    try {
      pipe.readAllBytes();
    } catch (IOException brokenPipe) {
      // Which is its end too.
    }
    System.exit(STOPPED);
  }
}
