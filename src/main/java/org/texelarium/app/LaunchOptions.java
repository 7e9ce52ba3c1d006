package org.texelarium.app;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.FirstScene;
import org.texelarium.app.session.Notices;
import org.texelarium.gl.TextureCache;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Clock;

/**
 * What the sandbox starts with.
 *
 * @param textures may already be loading what the first scene needs
 * @param shaderFolder the sources of {@code matdefs/}, reloaded when they change; it need not exist
 * @param onSaved told the path of each finished capture, on any thread
 * @param program the words that start the command line in another process
 */
public record LaunchOptions(
    FirstScene first,
    FrameSize size,
    boolean fullScreen,
    TextureCache textures,
    Preferences preferences,
    Path captureFolder,
    Path shaderFolder,
    Clock clock,
    Notices notices,
    Consumer<Path> onSaved,
    List<String> program) {}
