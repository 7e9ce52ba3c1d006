package org.texelarium.render.impostor;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.texelarium.impostor.Sheet;
import org.texelarium.impostor.Standing;
import org.texelarium.impostor.Subject;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.QuadStream;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Show;

/** Draws piles of plants or people by any technique, for one look. */
final class Brush {
  /**
   * A blend of three views is seldom whole where they disagree, and would thin at the usual cutoff.
   */
  private static final float BLENDED_CUTOFF = 0.45f;

  /** The metres by which an impostor's baked depth may miss a mesh's or another view's. */
  private static final double DEPTH_ERROR = 0.06;

  /** How one batch differs from another of the same technique. */
  record Manner(boolean depthOnly, boolean crowded, Optional<Vector4f> fade) {}

  private record Key(Object kind, Manner manner) {}

  private record Sheets(Impostors technique, Sheet.Grid grid) {}

  private final Gpu gpu;
  private final Grove grove;
  private final QuadStream quads;
  private final Look paneLook;
  private final Lighting lighting;
  private final Geometry plantGeometry = new Geometry("plant");
  private final Map<Key, Material> materials = new HashMap<>();

  Brush(Gpu gpu, Grove grove, QuadStream quads, Look paneLook, Lighting lighting) {
    this.gpu = gpu;
    this.grove = grove;
    this.quads = quads;
    this.paneLook = paneLook;
    this.lighting = lighting;
  }

  Census impostors(
      Pile pile,
      Impostors technique,
      Sheet.Grid grid,
      Manner manner,
      ObjDoubleConsumer<Geometry> painter) {
    if (pile.end == 0) {
      return Census.NONE;
    }
    Material material =
        material(
            new Sheets(technique, grid),
            manner,
            fresh -> {
              grove.setSheets(fresh, grid, paneLook.get(Settings.IMPOSTORS));
              Jme.choose(fresh, "", technique, Impostors.FIXED);
              fresh.setFloat(
                  "Cutoff", technique == Impostors.OCTAHEDRAL ? BLENDED_CUTOFF : Sheet.CUTOFF);
            });
    material.setTexture("Stream", quads.stream(pile.floats, pile.end));
    int each = technique == Impostors.CROSSED ? 2 : 1;
    double slack =
        2 * DEPTH_ERROR * grove.subjects(grid).get(Standing.layer(pile.floats[3])).radius();
    int calls =
        quads.draw(material, 0, pile.count(), each, geometry -> painter.accept(geometry, slack));
    boolean people = grid == Sheet.Grid.POSES;
    return new Census(
        0, people ? 0 : pile.count(), people ? pile.count() : 0, 2L * each * pile.count(), calls);
  }

  Census meshes(Pile pile, int plant, Manner manner, ObjDoubleConsumer<Geometry> painter) {
    Texture2D stream = quads.stream(pile.floats, pile.end);
    Subject subject = grove.subjects(Sheet.Grid.SIDES).get(plant);
    for (Grove.Part part : grove.parts(plant)) {
      Material material =
          material(
              part.mesh(),
              manner,
              fresh -> {
                grove.setExtents(fresh, Sheet.Grid.SIDES);
                fresh.setBoolean("Mesh", true);
                part.map().ifPresent(map -> fresh.setTexture("Map", map));
                fresh.setColor("Colour", Jme.colour(part.piece().tint()));
                fresh.setFloat("Cutoff", (float) part.piece().cutoff());
              });
      material.setTexture("Stream", stream);
      part.mesh().count = pile.count();
      plantGeometry.setMesh(part.mesh());
      plantGeometry.setMaterial(material);
      painter.accept(plantGeometry, DEPTH_ERROR * subject.radius());
    }
    return new Census(
        pile.count(), 0, 0, (long) subject.triangleCount() * pile.count(), subject.pieces().size());
  }

  /** People move, and casting them would redraw every shadow map each frame. */
  Census blobs(Pile people, ObjDoubleConsumer<Geometry> painter) {
    Material material =
        material(
            "blobs",
            new Manner(false, false, Optional.empty()),
            fresh -> {
              grove.setExtents(fresh, Sheet.Grid.POSES);
              fresh.setBoolean("Blob", true);
              fresh.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
              fresh.getAdditionalRenderState().setDepthWrite(false);
            });
    material.setTexture("Stream", quads.stream(people.floats, people.end));
    return new Census(
        0,
        0,
        0,
        2L * people.count(),
        quads.draw(material, 0, people.count(), 1, geometry -> painter.accept(geometry, 0)));
  }

  private Material material(Object kind, Manner manner, Consumer<Material> setting) {
    return materials.computeIfAbsent(
        new Key(kind, manner),
        unused -> {
          Material material = gpu.material("Impostor");
          Jme.setAir(material, lighting);
          material.setBoolean("DepthOnly", manner.depthOnly());
          material.setBoolean("Crowded", manner.crowded());
          manner.fade().ifPresent(fade -> material.setVector4("Fade", fade));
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
