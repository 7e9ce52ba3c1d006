package org.texelarium.render.lightmap;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.LightProbeGrid;
import org.texelarium.bake.Lightmap;
import org.texelarium.bake.LightmapAtlas;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.MaterialBinding;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.frame.Renderable;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.Switch;

/** One look's baked light: the lightmap for static objects, and light probes for moving ones. */
public final class LightmapBinding implements MaterialBinding, AutoCloseable {
  /** Until the first preview is baked, everything gets this uniform light. */
  private static final float UNBAKED = 0.25f;

  private final Gpu gpu;
  private final BakeJobs bakes;
  private final Level level;
  private final Look look;
  private final List<RenderInstance> instances;
  private final List<Mesh> bare;

  /** The materials that the current lightmap has been bound to. */
  private final Set<Material> given = Collections.newSetFromMap(new IdentityHashMap<>());

  private Optional<BakeRequest> request = Optional.empty();
  private Map<Light, Vec3> moved = Map.of();
  private Optional<Lightmap> shown = Optional.empty();

  /** {@code instances} are all of the look's, in the level's order. */
  public LightmapBinding(
      Gpu gpu, BakeJobs bakes, Level level, Look look, List<RenderInstance> instances) {
    this.gpu = gpu;
    this.bakes = bakes;
    this.level = level;
    this.look = look;
    this.instances = level.isBaked(look) ? instances : List.of();
    this.bare = this.instances.stream().map(instance -> instance.geometry().getMesh()).toList();
  }

  public Optional<BakeRequest> request() {
    return request;
  }

  public Optional<Lightmap> shown() {
    return shown;
  }

  /** Whether a better lightmap has been baked than the one that was drawn. */
  public boolean isStale() {
    return request.isPresent() && !bakes.best(request.get()).equals(shown);
  }

  /** Switches to the best lightmap so far, or waits for the finished one. */
  public void update(Map<Light, Vec3> movedLights, RenderMode mode) {
    if (instances.isEmpty()) {
      return;
    }
    if (request.isEmpty() || !movedLights.equals(moved)) {
      moved = movedLights;
      request = Optional.of(bakes.known(BakeRequest.of(level, look, moved)));
    }
    Optional<BakeJob> bake = bakes.start(request.get(), mode != RenderMode.COMPLETE);
    if (mode == RenderMode.COMPLETE) {
      bake.ifPresent(BakeJob::awaitLast);
    }
    Optional<Lightmap> best = bakes.best(request.get());
    if (best.isPresent() && !best.map(Lightmap::atlas).equals(shown.map(Lightmap::atlas))) {
      placeIn(best.get().atlas());
      request.get().growth(best.get()).ifPresent(gpu::warn);
    }
    if (best.isPresent() && !best.equals(shown)) {
      shown = best;
      given.clear();
    }
  }

  @Override
  public void bind(RenderInstance instance) {
    Renderable renderable = instance.renderable();
    if (instances.isEmpty()
        || given.contains(renderable.material())
        || !renderable.appearance().isBakedLit()) {
      return;
    }
    Material material = renderable.material();
    Look own = renderable.appearance().look();
    material.setBoolean("LightmapGrey", own.get(Settings.LIGHTMAP_COLOUR) == Switch.OFF);
    if (shown.isPresent() && renderable.object().traits().baked()) {
      LightmapTextures textures = bakes.textures(shown.get());
      material.clearParam("Probe");
      material.setTexture("Lightmap", textures.light());
      if (renderable.shadows() != Shadows.NONE) {
        textures.shading().forEach(material::setTexture);
      }
      JmeConversions.enableChoice(
          material,
          own.get(Settings.LIGHTMAP_FILTER),
          MagFilter.BILINEAR,
          "LightmapNearest",
          "LightmapBicubic");
      given.add(material);
      return;
    }
    float[] harmonics =
        shown
            .map(map -> map.probes().at(instance.centre()))
            .orElse(Arrays.copyOf(new float[] {UNBAKED, UNBAKED, UNBAKED}, LightProbeGrid.STRIDE));
    material.setParam(
        "Probe",
        VarType.Vector3Array,
        IntStream.range(0, LightProbeGrid.STRIDE / 3)
            .mapToObj(
                i -> new Vector3f(harmonics[3 * i], harmonics[3 * i + 1], harmonics[3 * i + 2]))
            .toArray(Vector3f[]::new));
  }

  @Override
  public void close() {
    instances.stream()
        .map(instance -> instance.geometry().getMesh().getBuffer(VertexBuffer.Type.Binormal))
        .filter(Objects::nonNull)
        .forEach(VertexBuffer::dispose);
  }

  private void placeIn(LightmapAtlas atlas) {
    close();
    for (int i = 0, first = 0; i < instances.size(); i++) {
      SceneObject object = instances.get(i).renderable().object();
      if (object.traits().baked()) {
        if (instances.get(i).renderable().appearance().isBakedLit()) {
          instances
              .get(i)
              .geometry()
              .setMesh(LightmapTextures.withCoordinates(bare.get(i), object.mesh(), atlas, first));
        }
        first += object.mesh().triangleCount();
      }
    }
  }
}
