package org.texelarium.render.foliage;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.QuadStream;
import org.texelarium.impostor.ImpostorAtlas;
import org.texelarium.impostor.ImpostorModel;
import org.texelarium.impostor.PackedInstance;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Show;

/** Draws lists of plant or person instances by any technique, for one look. */
final class ImpostorBatch {
  /**
   * A blend of three views is seldom fully opaque where they disagree, and would look thin at the
   * usual alpha cutoff.
   */
  private static final float BLENDED_CUTOFF = 0.45f;

  /** How far, in metres, an impostor's baked depth may differ from the mesh's or another view's. */
  private static final double DEPTH_ERROR = 0.06;

  private static final Comparator<ImpostorModel> BY_RADIUS =
      Comparator.comparingDouble(ImpostorModel::radius);

  /** How one batch differs from another of the same technique. */
  record Variant(boolean depthOnly, boolean crowded, boolean shadowed, Optional<Vector4f> fade) {
    static final Variant PEOPLE = new Variant(false, false, true, Optional.empty());
  }

  private record Key(Object kind, Variant variant) {}

  private record AtlasKind(Impostors technique, ImpostorAtlas.ViewGrid grid) {}

  private final Gpu gpu;
  private final FoliageResources foliage;
  private final QuadStream quads;
  private final Look paneLook;
  private final Lighting lighting;
  private final Geometry plantGeometry = new Geometry("plant");
  private final Map<Key, Material> materials = new HashMap<>();

  ImpostorBatch(
      Gpu gpu, FoliageResources foliage, QuadStream quads, Look paneLook, Lighting lighting) {
    this.gpu = gpu;
    this.foliage = foliage;
    this.quads = quads;
    this.paneLook = paneLook;
    this.lighting = lighting;
  }

  DrawStats impostors(
      InstanceList instances,
      Impostors technique,
      ImpostorAtlas.ViewGrid grid,
      Variant variant,
      ObjDoubleConsumer<Geometry> painter) {
    if (instances.end == 0) {
      return DrawStats.NONE;
    }
    Material material =
        material(
            new AtlasKind(technique, grid),
            variant,
            fresh -> {
              foliage.setAtlases(fresh, grid, paneLook.get(Settings.IMPOSTORS));
              fresh.setBoolean("Relay", gpu.prefersFlatInputs());
              JmeConversions.enableChoice(
                  fresh,
                  technique,
                  Impostors.FIXED,
                  "Crossed",
                  "Spherical",
                  "Axial",
                  "Views",
                  "Octahedral");
              fresh.setFloat(
                  "Cutoff",
                  technique == Impostors.OCTAHEDRAL ? BLENDED_CUTOFF : ImpostorAtlas.CUTOFF);
            });
    material.setTexture("Stream", quads.stream(instances.floats, instances.end));
    int each = technique == Impostors.CROSSED ? 2 : 1;
    // A forest's first instance changes as the camera moves, and its shadows must not change with
    // it.
    List<ImpostorModel> models = foliage.models(grid);
    ImpostorModel typical =
        variant.crowded()
            ? Collections.max(models, BY_RADIUS)
            : models.get(PackedInstance.layer(instances.floats[3]));
    double slack = 2 * DEPTH_ERROR * typical.radius();
    int calls =
        quads.draw(
            material, 0, instances.count(), each, geometry -> painter.accept(geometry, slack));
    boolean people = grid == ImpostorAtlas.ViewGrid.POSES;
    return new DrawStats(
        0,
        people ? 0 : instances.count(),
        people ? instances.count() : 0,
        2L * each * instances.count(),
        calls);
  }

  DrawStats meshes(
      InstanceList instances, int plant, Variant variant, ObjDoubleConsumer<Geometry> painter) {
    Texture2D stream = quads.stream(instances.floats, instances.end);
    ImpostorModel model = foliage.models(ImpostorAtlas.ViewGrid.SIDES).get(plant);
    for (FoliageResources.Part part : foliage.parts(plant)) {
      Material material =
          material(
              part.mesh(),
              variant,
              fresh -> {
                foliage.setExtents(fresh, ImpostorAtlas.ViewGrid.SIDES);
                fresh.setBoolean("Mesh", true);
                part.map().ifPresent(map -> fresh.setTexture("Map", map));
                fresh.setColor("Colour", JmeConversions.colour(part.piece().tint()));
                fresh.setFloat("Cutoff", (float) part.piece().cutoff());
              });
      material.setTexture("Stream", stream);
      part.mesh().count = instances.count();
      plantGeometry.setMesh(part.mesh());
      plantGeometry.setMaterial(material);
      painter.accept(plantGeometry, DEPTH_ERROR * model.radius());
    }
    return new DrawStats(
        instances.count(),
        0,
        0,
        (long) model.triangleCount() * instances.count(),
        model.pieces().size());
  }

  /** Blob shadows: people move, so real shadows would redraw every shadow map in each frame. */
  DrawStats blobs(InstanceList people, ObjDoubleConsumer<Geometry> painter) {
    Material material =
        material(
            "blobs",
            Variant.PEOPLE,
            fresh -> {
              foliage.setExtents(fresh, ImpostorAtlas.ViewGrid.POSES);
              fresh.setBoolean("Blob", true);
              fresh.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
              fresh.getAdditionalRenderState().setDepthWrite(false);
            });
    material.setTexture("Stream", quads.stream(people.floats, people.end));
    return new DrawStats(
        0,
        0,
        0,
        2L * people.count(),
        quads.draw(material, 0, people.count(), 1, geometry -> painter.accept(geometry, 0)));
  }

  private Material material(Object kind, Variant variant, Consumer<Material> setting) {
    return materials.computeIfAbsent(
        new Key(kind, variant),
        unused -> {
          Material material = gpu.material("impostor/Impostor");
          JmeConversions.setAmbientAndHaze(material, lighting);
          material.setBoolean("DepthOnly", variant.depthOnly());
          material.setBoolean("NoShadows", !variant.shadowed());
          material.setInt("Suns", Math.min(1, lighting.leadingSunAlone().lights().size()));
          material.setBoolean("NoSpots", !lighting.hasSpot());
          material.setBoolean("Crowded", variant.crowded());
          variant.fade().ifPresent(fade -> material.setVector4("Fade", fade));
          material.setBoolean(
              "Unlit",
              paneLook.get(Settings.SHADING) == Shading.UNLIT
                  || !paneLook.get(Settings.SHOW).isLit());
          material.setBoolean("ShowNormals", paneLook.get(Settings.SHOW) == Show.NORMALS);
          setting.accept(material);
          return material;
        });
  }
}
