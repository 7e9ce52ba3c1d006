package org.texelarium.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texelarium.app.LaunchOptions;
import org.texelarium.app.Window;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.FirstScene;
import org.texelarium.app.loading.SceneSource;
import org.texelarium.app.session.Notices;
import org.texelarium.compare.RenderPlan;
import org.texelarium.gl.Driver;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.cache.UserFolders;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium} with no command: the window. */
@Command(name = "texelarium", description = "Opens the sandbox in a window.", sortOptions = false)
final class SandboxCommand implements Runnable {
  static final String SCENE_HELP =
      "A built-in level, take or material, or a file: one of those, a model, an image, a texture set or a sky.";

  /** A scene that takes longer than this to read shows its progress in the window. */
  private static final double PATIENCE_SECONDS = 1.5;

  private final Terminal terminal;
  private final List<String> arguments;

  @Parameters(paramLabel = "SCENE", arity = "0..1", description = SCENE_HELP)
  @Nullable String scene;

  @Mixin SceneOptions options = new SceneOptions();

  @Option(
      names = "--captures",
      paramLabel = "DIR",
      description = "Where videos and screenshots go; ./captures by default.")
  Path captures = Path.of("captures");

  @Option(names = "--fullscreen", description = "Fills the screen; F11 switches in the window.")
  boolean fullScreen;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Option(names = "--version", description = "Shows the version.")
  boolean version;

  @Mixin HelpOption help = new HelpOption();

  SandboxCommand(Terminal terminal, List<String> arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
  }

  @Override
  public void run() {
    if (version) {
      terminal.out().println("Texelarium " + Main.version());
    } else {
      open(true);
    }
  }

  /**
   * The fast path for no arguments, or only a built-in level's name. Such a level sets no window
   * size and has no errors, so there is no need to wait for it.
   */
  void runPlainly() {
    scene = arguments.isEmpty() ? null : arguments.get(0);
    open(false);
  }

  private void open(boolean waitsForScene) {
    Notices notices = new Notices(terminal.clock(), terminal);
    TextureCache textures = new TextureCache(notices, terminal.cache());
    FirstScene first =
        new FirstScene(
            new SceneSource(
                scene == null ? SceneReader.START_LEVEL : scene,
                this::plan,
                options.unit(),
                List.of()),
            notices,
            textures,
            PATIENCE_SECONDS);
    if (Driver.hasDisplay()) {
      Preferences preferences = new Preferences(UserFolders.preferences(), notices);
      FrameSize size =
          (waitsForScene ? first.soon() : Optional.<RenderPlan>empty())
              .flatMap(plan -> plan.take().size())
              .or(options::size)
              .orElse(preferences.values().window());
      if (Window.open(
          new LaunchOptions(
              first,
              size,
              fullScreen,
              textures,
              preferences,
              captures,
              shaderFolder(),
              terminal.clock(),
              notices,
              terminal.out()::println,
              Main.program()))) {
        first.rethrow();
        return;
      }
    }
    throw new MachineError(
        "there is no display to open a window on. This works without one:\n  "
            + recordCommand(first.await().plan()));
  }

  /** The jar is built into a folder beside the shaders' sources. */
  private static Path shaderFolder() {
    return BuiltInAssets.program().resolve("../../matdefs").normalize();
  }

  private RenderPlan plan(LoadContext loadContext, Optional<ModelUnit> unit) {
    try {
      return options.plan(
          scene == null ? SceneReader.START_LEVEL : scene, false, loadContext, unit);
    } catch (UserError mistake) {
      if (scene != null
          && spec != null
          && scene.matches("\\w+")
          && Usage.resembles(scene, spec.subcommands().keySet())) {
        throw UserError.unknown("command", scene, spec.subcommands().keySet());
      }
      throw mistake;
    }
  }

  /** The {@code record} command that would make a video of what was asked for. */
  private String recordCommand(RenderPlan plan) {
    List<String> words =
        new ArrayList<>(
            List.of(System.getProperty("texelarium.launcher", "./texelarium"), "record"));
    if (scene == null) {
      words.add(SceneReader.START_LEVEL);
    }
    for (int i = 0; i < arguments.size(); i++) {
      boolean windowOnly =
          arguments.get(i).startsWith("--captures")
              || arguments.get(i).equals("--fullscreen")
              || (i > 0 && arguments.get(i - 1).equals("--captures"));
      if (!windowOnly) {
        words.add(arguments.get(i));
      }
    }
    if (plan.timeline().paneCount() == 1 && options.comparisons.isEmpty()) {
      words.addAll(List.of("--compare", "filter.min=nearest,trilinear"));
    }
    words.addAll(List.of("-o", "out.mp4"));
    return words.stream()
        .map(word -> word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
