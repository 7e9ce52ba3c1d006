package org.texelarium.render.debug;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Mesh;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.GuideMeshes;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.mapping.TwoStepMapping;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.Renderable;
import org.texelarium.render.frame.TriangleHighlight;
import org.texelarium.render.shadow.ShadowMethod;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.settings.Switch;

/** Draws guides over the picture: shadow guides, projection shapes and the highlighted triangle. */
public final class GuidePass implements RenderPass {
  /** A radius in metres. */
  private static final double LARGEST_PROP = 2;

  private static final ColorRGBA HIGHLIGHT = new ColorRGBA(1.6f, 0.75f, 0.08f, 0.75f);
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS, PassInput.HIGHLIGHT);

  private final Gpu gpu;
  private final List<ShadowMethod> shadows;
  private final ShadowGuide shadowGuide;
  private final IdentityHashMap<Renderable, ProjectionGuide> projections = new IdentityHashMap<>();

  public GuidePass(
      Gpu gpu, Level level, Look look, List<Renderable> objects, List<ShadowMethod> shadows) {
    this.gpu = gpu;
    this.shadows = shadows;
    shadowGuide = level.paneLook(look).get(Settings.SHADOWS_GUIDE);
    for (Renderable each : objects) {
      if (showsProjection(level, look, each)) {
        projections.put(
            each,
            new ProjectionGuide(
                each.object(),
                TwoStepMapping.of(each.projectionBounds().get(), each.appearance().look())));
      }
    }
  }

  @Override
  public String name() {
    return "guides";
  }

  @Override
  public Dependencies dependencies() {
    return DEPENDENCIES;
  }

  @Override
  public void draw(RenderView view) {
    if (shadowGuide != ShadowGuide.NONE) {
      shadows.forEach(method -> method.drawGuide(view, shadowGuide));
    }
    FrameState frameState = view.inputs().state();
    for (int i = 0; !projections.isEmpty() && i < view.visible().size(); i++) {
      RenderInstance instance = view.visible().get(i);
      ProjectionGuide projectionGuide = projections.get(instance.renderable());
      if (projectionGuide != null) {
        projectionGuide.draw(gpu, instance.placement(), frameState.view().position());
      }
    }
    if (frameState.highlight().isPresent()) {
      draw(frameState.highlight().get());
    }
  }

  @Override
  public void close() {
    projections.values().forEach(ProjectionGuide::close);
  }

  /**
   * A projection shape round a floor or a wall would hide all the others, so it must be requested
   * for that object by name.
   */
  private static boolean showsProjection(Level level, Look look, Renderable renderable) {
    SceneObject object = renderable.object();
    boolean isLarge =
        object.role() == SceneObject.Role.BACKDROP
            || (!level.staged() && object.mesh().bounds().radius() > LARGEST_PROP);
    return renderable.appearance().look().effective(Settings.UV_GHOST) == Switch.ON
        && (!isLarge || object.settings().has(Settings.UV_GHOST) || level.singlesOut(object, look));
  }

  private void draw(TriangleHighlight highlight) {
    MeshBuilder builder = new MeshBuilder();
    IntUnaryOperator corner =
        i -> builder.vertex(highlight.object().mesh().corner(highlight.triangle(), i));
    builder.triangle(corner.applyAsInt(0), corner.applyAsInt(1), corner.applyAsInt(2));
    Mesh mesh = JmeConversions.mesh(builder.build());
    GuideMeshes.draw(gpu, mesh, highlight.placement(), HIGHLIGHT, true);
    MeshCache.free(mesh);
  }
}
