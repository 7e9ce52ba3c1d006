package org.texelarium.gl;

import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Quad;
import com.jme3.shader.plugins.GLSLLoader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL13C;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.math.PixelRect;
import org.texelarium.util.Clock;
import org.texelarium.util.MachineError;
import org.texelarium.util.Warnings;

/** jME on one OpenGL context, with the few operations that every pass needs. */
public final class Gpu {
  private static final LightList NO_LIGHTS = new LightList(null);

  private static final int LARGEST_RETAINED_BLOCK = 31 << 20;

  /**
   * For {@link DebugViews}: each draw into one target multiplies it by a factor, and a clear gives
   * this colour or does nothing. {@code state} is refilled for each draw.
   */
  record DebugStyle(
      RenderTarget target,
      float factor,
      Optional<ColorRGBA> clear,
      boolean edges,
      RenderState state) {}

  private @Nullable DebugStyle debugStyle;
  private @Nullable RenderTarget boundTarget;
  private AssetManager assets;
  private final RenderManager renderManager;
  private final Mesh unitSquare = new Quad(1, 1);
  private final LightList drawLights = new LightList(null);
  private final Camera pixelCamera = new Camera(1, 1);
  private final Geometry screen = new Geometry("screen", unitSquare);

  private final AssetManager firstAssets;
  private final Capabilities capabilities;
  private final boolean llvmpipe;
  private final Clock clock;
  private final Warnings warnings;
  private int errorCount;
  private final Set<String> warned = new HashSet<>();
  private Optional<ShaderPrecompiler> precompiler = Optional.empty();
  private @Nullable Set<Pipeline> dryRun;
  private boolean alphaToCoverage;
  private @Nullable Profiler profiler;

  /** {@code clock} times drawing, and {@code warnings} is told what the driver cannot do. */
  public Gpu(AssetManager assets, RenderManager renderManager, Clock clock, Warnings warnings) {
    this.clock = clock;
    this.warnings = warnings;
    this.assets = assets;
    this.firstAssets = assets;
    this.renderManager = renderManager;
    this.capabilities = Capabilities.of(renderer());
    this.llvmpipe = capabilities.isLlvmpipe();
    // Every draw is given its lights explicitly, and jME's light filter would allocate for each
    // camera.
    renderManager.setLightFilter(null);
    if (llvmpipe) {
      // The driver allocates megabytes for each frame. Until glibc has seen a large block freed, it
      // returns them to the system every time, which takes a third of the frame.
      MemoryUtil.memFree(MemoryUtil.memAlloc(LARGEST_RETAINED_BLOCK));
    }
    // Textures decode sRGB as they are read; the compositor encodes it again itself.
    renderer().setLinearizeSrgbImages(true);
    renderer().setMainFrameBufferSrgb(false);
    // jME assumes that a new context blends additively, and would skip setting that mode.
    RenderState blended = new RenderState();
    blended.setBlendMode(RenderState.BlendMode.Alpha);
    renderer().applyRenderState(blended);
  }

  /**
   * Only the loaders that materials need: the default list is slow to start and warns of missing
   * ones.
   */
  public static AssetManager newAssetManager() {
    return newAssetManager("/", ClasspathLocator.class);
  }

  static AssetManager newAssetManager(String root, Class<? extends AssetLocator> locator) {
    AssetManager assets = new DesktopAssetManager(false);
    assets.registerLocator(root, locator);
    assets.registerLoader(J3MLoader.class, "j3md");
    assets.registerLoader(GLSLLoader.class, "vert", "tsctrl", "tseval", "frag", "glsllib", "glsl");
    return assets;
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  Clock clock() {
    return clock;
  }

  /** Present where frames are shown as they are drawn, and so must not stall. */
  public Optional<ShaderPrecompiler> precompiler() {
    return precompiler;
  }

  public void setPrecompiler(Optional<ShaderPrecompiler> other) {
    precompiler = other;
  }

  /** Runs code that draws, but binds and draws nothing. Returns the pipelines that it would use. */
  public Set<Pipeline> dryRun(Runnable drawing) {
    Set<Pipeline> used = new LinkedHashSet<>();
    dryRun = used;
    try {
      drawing.run();
    } finally {
      dryRun = null;
    }
    return used;
  }

  /** In a dry run, a pass leaves out nothing for being out of view. */
  public boolean isDryRun() {
    return dryRun != null;
  }

  /** Tells the user, once, that something is not drawn as it was asked for. */
  public void warn(String message) {
    if (dryRun == null && warned.add(message)) {
      warnings.warn(message);
    }
  }

  /** OpenGL ignores a call that fails, and says so only when it is asked. */
  public void checkErrors() {
    int error = GL11C.glGetError();
    if (error == GL11C.GL_OUT_OF_MEMORY) {
      throw new MachineError(
          "the graphics driver is out of memory; try a smaller size, shadows.size or lightmap.size");
    }
    if (error != GL11C.GL_NO_ERROR) {
      errorCount++;
      warn(Driver.refusal("a call, with error 0x" + Integer.toHexString(error)));
    }
  }

  /** How many errors {@link #checkErrors} has found. */
  public int errorCount() {
    return errorCount;
  }

  /**
   * The time from an idle GPU until it has finished {@code drawing}. Timer queries will not do:
   * Apple's timestamp is always 0, and llvmpipe's elapsed time leaves out the vertex work.
   */
  public double milliseconds(Runnable drawing) {
    GL11C.glFinish();
    double start = clock.seconds();
    drawing.run();
    GL11C.glFinish();
    return 1000 * (clock.seconds() - start);
  }

  public RenderManager renderManager() {
    return renderManager;
  }

  public Renderer renderer() {
    return renderManager.getRenderer();
  }

  /** Whether a fragment shader reads a flat input much faster than a uniform. */
  public boolean prefersFlatInputs() {
    return llvmpipe;
  }

  /** Loads materials through another asset manager from now on, and returns the previous one. */
  AssetManager swapAssets(AssetManager other) {
    AssetManager before = assets;
    assets = other;
    return before;
  }

  /** jME's own switch does nothing unless the window itself is multisampled. */
  public void setAlphaToCoverage(boolean on) {
    alphaToCoverage = on;
    if (on) {
      GL11C.glEnable(GL13C.GL_SAMPLE_ALPHA_TO_COVERAGE);
    } else {
      GL11C.glDisable(GL13C.GL_SAMPLE_ALPHA_TO_COVERAGE);
    }
  }

  public Mesh unitSquare() {
    return unitSquare;
  }

  /** A new material of the definition with this name in {@code matdefs/}. */
  public Material material(String definition) {
    return materialAt("matdefs/" + definition + ".j3md");
  }

  Material materialAt(String path) {
    return new Material(assets, path);
  }

  /** Like {@link #material}, but never reloaded, so that a shader error can still be shown. */
  Material fixedMaterial(String definition) {
    return new Material(firstAssets, "matdefs/" + definition + ".j3md");
  }

  /** Binds a target and a camera, and limits drawing to {@code clip}. */
  public void bindTarget(RenderTarget target, Camera camera, PixelRect clip) {
    bindTarget(target, camera, false, clip);
  }

  /** The same, in the target's pixel coordinates. */
  public void bindTarget2D(RenderTarget target, PixelRect clip) {
    pixelCamera.resize(target.size().width(), target.size().height(), false);
    bindTarget(target, pixelCamera, true, clip);
  }

  /** Changes only the camera. */
  public void setCamera(Camera camera) {
    int[] clip = new int[4];
    GL11C.glGetIntegerv(GL11C.GL_SCISSOR_BOX, clip);
    renderManager.setCamera(camera, false);
    renderer().setClipRect(clip[0], clip[1], clip[2], clip[3]);
  }

  /** Draws with one render state in place of every material's own. */
  public void withRenderState(@Nullable RenderState state, Runnable drawing) {
    renderManager.setForcedRenderState(state);
    try {
      drawing.run();
    } finally {
      renderManager.setForcedRenderState(null);
    }
  }

  /** Counts what {@code drawing} draws, and times the passes that it ends. */
  public FrameProfile profile(Runnable drawing) {
    Profiler own = new Profiler(clock);
    profiler = own;
    try {
      drawing.run();
    } finally {
      profiler = null;
    }
    return own.finish();
  }

  /** While profiling, the time since the last pass ended is put down to this name. */
  public void endPass(String name) {
    if (profiler != null && dryRun == null) {
      profiler.endPass(name);
    }
  }

  void withDebugStyle(DebugStyle style, Runnable drawing) {
    debugStyle = style;
    try {
      drawing.run();
    } finally {
      debugStyle = null;
    }
  }

  public void clear() {
    ColorRGBA colour =
        debugStyle != null && debugStyle.target().equals(boundTarget)
            ? debugStyle.clear().orElse(null)
            : ColorRGBA.Black;
    if (colour != null) {
      renderer().setBackgroundColor(colour);
      clearBuffers(true, true, false);
    }
  }

  public void clearBuffers(boolean colour, boolean depth, boolean stencil) {
    if (dryRun == null) {
      renderer().clearBuffers(colour, depth, stencil);
    }
  }

  /** Copies within the bound clip, and resolves several samples into one. */
  public void copy(RenderTarget from, RenderTarget to, boolean colour, boolean depth) {
    if (dryRun == null) {
      renderer().copyFrameBuffer(from.frameBuffer(), to.frameBuffer(), colour, depth);
    }
  }

  public void draw(Geometry geometry) {
    draw(geometry, NO_LIGHTS);
  }

  public void draw(Geometry geometry, LightList lights) {
    if (debugStyle == null || !debugStyle.target().equals(boundTarget)) {
      render(geometry, lights);
    } else if (!geometry.getMaterial().getAdditionalRenderState().isColorWrite()) {
      // A draw of depth alone is no overdraw, and a wireframe already has its depth.
      if (!debugStyle.edges()) {
        render(geometry, lights);
      }
    } else if (!debugStyle.edges() || !geometry.equals(screen)) {
      DebugViews.draw(this, debugStyle, geometry.getMaterial(), () -> render(geometry, lights));
    }
  }

  private void render(Geometry geometry, LightList lights) {
    geometry.updateGeometricState();
    // The first of the lights is the ambient one.
    int batch = Math.max(1, lights.size() - 1);
    if (dryRun != null) {
      dryRun.add(
          Pipeline.of(
              geometry,
              batch,
              renderManager.getForcedRenderState(),
              alphaToCoverage,
              Objects.requireNonNull(boundTarget)));
      return;
    }
    renderManager.setSinglePassLightBatchSize(batch);
    if (llvmpipe && geometry.getMesh().getMode() == Mesh.Mode.Patch) {
      for (int part = 0, count = PatchBatches.count(geometry.getMesh()); part < count; part++) {
        geometry.setLodLevel(part);
        submit(geometry, lights);
      }
    } else {
      submit(geometry, lights);
    }
  }

  private void submit(Geometry geometry, LightList lights) {
    renderManager.renderGeometry(geometry, copied(lights));
    if (profiler != null) {
      profiler.count(geometry);
    }
  }

  /** jME removes the ambient light from the list that it is given. */
  private LightList copied(LightList lights) {
    drawLights.clear();
    for (int i = 0; i < lights.size(); i++) {
      drawLights.add(lights.get(i));
    }
    return drawLights;
  }

  /** Runs a material whose vertex shader is {@code Screen.vert} on every pixel of the clip. */
  public void drawFullscreen(Material material) {
    screen.setMaterial(material);
    draw(screen);
  }

  private void bindTarget(RenderTarget target, Camera camera, boolean flat, PixelRect clip) {
    boundTarget = target;
    if (dryRun == null) {
      renderer().setFrameBuffer(target.frameBuffer());
    }
    renderManager.setCamera(camera, flat);
    renderer().setViewPort(0, 0, target.size().width(), target.size().height());
    renderer().setClipRect(clip.x(), clip.y(), clip.width(), clip.height());
  }
}
