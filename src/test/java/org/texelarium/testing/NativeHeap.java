package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/**
 * What glibc's allocator has handed out. Resident memory would count what it keeps for reuse too.
 */
public final class NativeHeap {
  private NativeHeap() {}

  /** 0 where there is no glibc. {@code scratch} is written over. */
  public static long bytesInUse(Path scratch) throws IOException {
    if (Platform.get() != Platform.LINUX) {
      return 0;
    }
    try (SharedLibrary libc = APIUtil.apiCreateLibrary("libc.so.6");
        MemoryStack stack = MemoryStack.stackPush()) {
      long file =
          JNI.invokePPP(
              MemoryUtil.memAddress(stack.UTF8(scratch.toString())),
              MemoryUtil.memAddress(stack.ASCII("w")),
              libc.getFunctionAddress("fopen"));
      assertThat(JNI.invokePI(0, file, libc.getFunctionAddress("malloc_info"))).isZero();
      assertThat(JNI.invokePI(file, libc.getFunctionAddress("fclose"))).isZero();
    }
    String report = Files.readString(scratch);
    String totals = report.substring(report.lastIndexOf("</heap>"));
    return size(totals, "current")
        + size(totals, "mmap")
        - size(totals, "fast")
        - size(totals, "rest");
  }

  private static long size(String totals, String type) {
    Matcher found = Pattern.compile("type=\"" + type + "\"[^>]* size=\"(\\d+)\"").matcher(totals);
    assertThat(found.find()).as(type).isTrue();
    return Long.parseLong(found.group(1));
  }
}
