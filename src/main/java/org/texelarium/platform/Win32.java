package org.texelarium.platform;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import org.texelarium.util.MachineError;

/** The few wide-character calls of Windows that Java 17 has no way to make. Windows only. */
final class Win32 {
  static final int STANDARD_OUTPUT = -11;
  static final int STANDARD_ERROR = -12;

  private static final SharedLibrary KERNEL = APIUtil.apiCreateLibrary("kernel32");

  private Win32() {}

  /** The words that this process was started with, from java.exe on. */
  static List<String> commandLine() {
    long line = JNI.invokeP(function(KERNEL, "GetCommandLineW"));
    try (MemoryStack stack = MemoryStack.stackPush();
        SharedLibrary shell = APIUtil.apiCreateLibrary("shell32")) {
      IntBuffer count = stack.callocInt(1);
      long array =
          JNI.invokePPP(line, MemoryUtil.memAddress(count), function(shell, "CommandLineToArgvW"));
      if (array == MemoryUtil.NULL) {
        throw new MachineError("Windows could not split the command line");
      }
      PointerBuffer words = MemoryUtil.memPointerBuffer(array, count.get(0));
      List<String> all = IntStream.range(0, words.limit()).mapToObj(words::getStringUTF16).toList();
      JNI.invokePP(array, function(KERNEL, "LocalFree"));
      return all;
    }
  }

  /** The handle of a standard stream, if that is a console and not a file or a pipe. */
  static OptionalLong console(int stream) {
    long handle = JNI.invokeP(stream, function(KERNEL, "GetStdHandle"));
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long mode = MemoryUtil.memAddress(stack.callocInt(1));
      return JNI.invokePPI(handle, mode, function(KERNEL, "GetConsoleMode")) == 0
          ? OptionalLong.empty()
          : OptionalLong.of(handle);
    }
  }

  /** Writes characters as they are, whatever the console's code page. */
  static void write(long console, CharSequence text) throws IOException {
    ByteBuffer units = MemoryUtil.memUTF16(text, false);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer written = stack.callocInt(1);
      while (units.hasRemaining()) {
        int succeeded =
            JNI.invokePPPPI(
                console,
                MemoryUtil.memAddress(units),
                units.remaining() / Character.BYTES,
                MemoryUtil.memAddress(written),
                MemoryUtil.NULL,
                function(KERNEL, "WriteConsoleW"));
        if (succeeded == 0 || written.get(0) == 0) {
          throw new IOException("the console takes no more text");
        }
        units.position(units.position() + Character.BYTES * written.get(0));
      }
    } finally {
      MemoryUtil.memFree(units.rewind());
    }
  }

  private static long function(SharedLibrary library, String name) {
    return APIUtil.apiGetFunctionAddress(library, name);
  }
}
