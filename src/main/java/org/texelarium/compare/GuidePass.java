package org.texelarium.compare;

import com.jme3.math.ColorRGBA;
import org.texelarium.render.guide.Ghost;
import org.texelarium.render.Gpu;
import org.texelarium.render.guide.Guides;
import org.texelarium.render.guide.Highlight;
import java.util.IdentityHashMap;
import org.texelarium.render.Jme;
import org.texelarium.scene.Level;
import java.util.List;
import org.texelarium.settings.Look;
import com.jme3.scene.Mesh;
import org.texelarium.geometry.MeshBuilder;
import org.texelarium.render.Meshes;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.settings.Switch;
import org.texelarium.mapping.TwoStep;
import java.util.function.IntUnaryOperator;
/** Draws a technique's workings over the picture: shadow guides, projection shapes and the aimed triangle. */
final class GuidePass implements RenderPass {
  /** A radius in metres. */
  private static final double LARGEST_PROP = 2;

  private static final ColorRGBA HIGHLIGHT = new ColorRGBA(1.6f, 0.75f, 0.08f, 0.75f);
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS, PassInput.HIGHLIGHT);

  private final Gpu gpu;
  private final List<ShadowMethod> shadows;
  private final ShadowGuide shadowGuide;
  private final IdentityHashMap<DressedObject, Ghost> projections = new IdentityHashMap<>();

  GuidePass(Gpu gpu, Level level, Look look, List<DressedObject> objects, List<ShadowMethod> shadows) {
    this.gpu = gpu;
    this.shadows = shadows;
    shadowGuide = level.paneLook(look).get(Settings.SHADOWS_GUIDE);
    for (DressedObject each : objects) {
      if (showsProjection(level, look, each)) {
        projections.put(each, new Ghost(each.object(), TwoStep.of(each.enclosure().get(), each.appearance().look())));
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
    Moment moment = view.inputs().state();
    for (int i = 0; !projections.isEmpty() && i < view.visible().size(); i++) {
      Instance instance = view.visible().get(i);
      Ghost ghost = projections.get(instance.dressed());
      if (ghost != null) {
        ghost.draw(gpu, instance.placement(), moment.view().position());
      }
    }
    if (moment.highlight().isPresent()) {
      draw(moment.highlight().get());
    }
  }

  @Override
  public void close() {
    projections.values().forEach(Ghost::close);
  }

  /** A shape round a floor or a wall would hide all the others, so it must be asked for by name. */
  private static boolean showsProjection(Level level, Look look, DressedObject dressed) {
    SceneObject object = dressed.object();
    boolean isLarge =
        object.role() == SceneObject.Role.BACKDROP || (!level.staged() && object.mesh().bounds().radius() > LARGEST_PROP);
    return dressed.appearance().look().effective(Settings.UV_GHOST) == Switch.ON
        && (!isLarge || object.settings().has(Settings.UV_GHOST) || level.singlesOut(object, look));
  }

  private void draw(Highlight highlight) {
    MeshBuilder builder = new MeshBuilder();
    IntUnaryOperator corner = i -> builder.vertex(highlight.object().mesh().corner(highlight.triangle(), i));
    builder.triangle(corner.applyAsInt(0), corner.applyAsInt(1), corner.applyAsInt(2));
    Mesh mesh = Jme.mesh(builder.build());
    Guides.draw(gpu, mesh, highlight.placement(), HIGHLIGHT, true);
    Meshes.free(mesh);
  }
}
