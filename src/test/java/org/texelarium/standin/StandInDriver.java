package org.texelarium.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texelarium.testing.Launched;
import org.texelarium.testing.VirtualDisplay;

/** Ways to make Mesa stand in for a driver that users have. None is the real thing. */
enum StandInDriver {
  /** macOS: Apple's 4.1 core profile. */
  APPLE("Apple M1", "4.1"),
  /** A driver that gives exactly the version that it is asked for. */
  EXACT_VERSION("llvmpipe", "4.1"),
  /** An old GPU, which refuses anything above 3.3. */
  OPENGL_33("llvmpipe", "3.3"),
  /** llvmpipe under another name, so that none of the code for llvmpipe alone runs. */
  RENAMED("GeForce", "4."),
  /** A second driver: OpenGL over Vulkan. */
  ZINK("zink", "4.");

  private static final String VULKAN = "/usr/share/vulkan/icd.d/lvp_icd.x86_64.json";

  /** How its renderer and its version start. */
  final String renderer;

  final String version;

  StandInDriver(String renderer, String version) {
    this.renderer = renderer;
    this.version = version;
  }

  /** For a process on this display. Anything that has to be compiled goes in {@code folder}. */
  Map<String, String> environment(VirtualDisplay display, Path folder) {
    Map<String, String> all = new HashMap<>(display.environment());
    all.putAll(
        switch (this) {
          case APPLE ->
              Map.of(
                  "LD_AUDIT",
                  library(folder, "APPLE"),
                  "force_gl_renderer",
                  renderer,
                  "MESA_GL_VERSION_OVERRIDE",
                  "4.1FC",
                  "MESA_GLSL_VERSION_OVERRIDE",
                  "410");
          case EXACT_VERSION -> Map.of("LD_AUDIT", library(folder, "EXACT_VERSION"));
          case OPENGL_33 ->
              Map.of("MESA_GL_VERSION_OVERRIDE", "3.3FC", "MESA_GLSL_VERSION_OVERRIDE", "330");
          case RENAMED -> Map.of("force_gl_renderer", renderer);
          case ZINK ->
              Map.of(
                  "force_gl_renderer", renderer,
                  "LIBGL_ALWAYS_SOFTWARE", "1",
                  "GALLIUM_DRIVER", "zink",
                  "MESA_LOADER_DRIVER_OVERRIDE", "zink",
                  "VK_ICD_FILENAMES", VULKAN);
        });
    return all;
  }

  private static String library(Path folder, String macro) {
    Path library = folder.resolve(macro + ".so");
    if (!Files.exists(library)) {
      List<String> command =
          new ArrayList<>(List.of("cc -O2 -Wall -Wextra -Werror -shared -fPIC".split(" ", -1)));
      command.addAll(
          List.of(
              "-D" + macro,
              "-o",
              library.toString(),
              Path.of("src/test/c/stand-in.c").toAbsolutePath().toString()));
      try (Launched compiler = Launched.start(folder, Map.of(), command)) {
        assertThat(compiler.status()).as(compiler.err()).isZero();
      }
    }
    return library.toString();
  }
}
