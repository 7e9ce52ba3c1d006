package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.mesh.ShadowVolume;
import org.texelarium.mesh.ShadowVolumeBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Light;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.StencilCounting;
import org.texelarium.settings.VolumeExtrusion;

/** Shadow volumes. Each is rebuilt only when its light has moved relative to its caster. */
public final class VolumeShadows implements StencilMethod {
  /** How far behind its caster a volume starts, in the level's metres. */
  private static final double GAP = 0.004;

  private static final ColorRGBA WIRE = new ColorRGBA(1, 0.55f, 0.1f, 0.5f);

  /** {@code light} is the light's position in the caster's space when the geometry was built. */
  private record Volume(Vector3f light, Geometry geometry) {}

  private final Gpu gpu;
  private final List<ShadowCaster> casters;
  private final Function<TriangleMesh, ShadowVolumeBuilder> volumeBuilders;
  private final StencilCounting counting;
  private final boolean everyTriangle;
  private final double gap;
  private final Material plain;
  private final ShadowVolume corners = new ShadowVolume();
  private final Vector3f local = new Vector3f();
  private final Quaternion unturning = new Quaternion();

  /** For each light, one for each caster. */
  private final List<List<Volume>> volumes = new ArrayList<>();

  /** {@code look} is the pane's. */
  public VolumeShadows(
      Gpu gpu,
      List<ShadowCaster> casters,
      Function<TriangleMesh, ShadowVolumeBuilder> volumeBuilders,
      Look look,
      double metre) {
    this.gpu = gpu;
    this.casters = casters;
    this.volumeBuilders = volumeBuilders;
    counting = look.get(Settings.SHADOWS_COUNT);
    everyTriangle = look.get(Settings.SHADOWS_EXTRUDE) == VolumeExtrusion.TRIANGLES;
    gap = GAP * metre;
    plain = gpu.material("shadow/Depth");
  }

  @Override
  public void mark(int index, Light light, Camera camera) {
    StencilStates.withDepthClamp(
        () -> StencilStates.counting(counting, () -> drawAll(index, light, plain)));
  }

  /** Draws the edges of one light's volumes into the picture. */
  public void outline(int index, Light light) {
    Material wire = gpu.material("debug/Guide");
    wire.setColor("Colour", WIRE);
    wire.getAdditionalRenderState().setWireframe(true);
    drawAll(index, light, wire);
  }

  @Override
  public void close() {
    volumes.stream()
        .flatMap(List::stream)
        .forEach(volume -> MeshCache.free(volume.geometry().getMesh()));
  }

  private void drawAll(int index, Light light, Material material) {
    while (volumes.size() <= index) {
      volumes.add(
          casters.stream().map(unused -> new Volume(Vector3f.NAN.clone(), unbounded())).toList());
    }
    for (int i = 0; i < casters.size(); i++) {
      Geometry volume = refreshed(volumes.get(index).get(i), casters.get(i), light);
      volume.setLocalTransform(casters.get(i).geometry().getLocalTransform());
      volume.setMaterial(material);
      if (volume.getVertexCount() > 0) {
        gpu.draw(volume);
      }
    }
  }

  private Geometry refreshed(Volume volume, ShadowCaster caster, Light light) {
    Transform placing = caster.geometry().getLocalTransform();
    float scale = placing.getScale().x;
    if (light instanceof Light.Lamp lamp) {
      JmeConversions.set(local, lamp.position())
          .subtractLocal(placing.getTranslation())
          .divideLocal(scale);
    } else {
      JmeConversions.set(local, ((Light.Sun) light).direction()).negateLocal();
    }
    unturning.set(placing.getRotation()).inverseLocal().multLocal(local);
    if (!local.equals(volume.light())) {
      volume.light().set(local);
      volumeBuilders
          .apply(caster.object().mesh())
          .extrude(
              corners.litFrom(local.x, local.y, local.z, light instanceof Light.Sun, gap / scale),
              everyTriangle,
              counting == StencilCounting.DEPTH_FAIL);
      Mesh mesh = volume.geometry().getMesh();
      VertexBuffer old = mesh.getBuffer(VertexBuffer.Type.Position);
      FloatBuffer room =
          old != null && old.getData().capacity() >= corners.end()
              ? (FloatBuffer) old.getData()
              : BufferUtils.createFloatBuffer(corners.end() * 3 / 2 + 4);
      mesh.setBuffer(
          VertexBuffer.Type.Position,
          4,
          room.clear().put(corners.floats(), 0, corners.end()).flip());
    }
    return volume.geometry();
  }

  /** It is never culled, and jME could not compute bounds for vertices at infinity. */
  private static Geometry unbounded() {
    Mesh mesh =
        new Mesh() {
          @Override
          public void updateBound() {}
        };
    return new Geometry("volume", mesh);
  }
}
