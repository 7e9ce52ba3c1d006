package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.MeshCache;
import org.texelarium.mapping.DisplacementMesh;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.UvInterpolation;
import org.texelarium.settings.UvSource;

/** The surface shader's parameters for relief, and the form of mesh that goes with them. */
public final class ReliefStage {
  private static final float EDGE_PIXELS = 5;
  private static final float REFERENCE_EDGE_PIXELS = 2;

  private ReliefStage() {}

  public static MeshCache.Form meshForm(Gpu gpu, Appearance appearance) {
    return appearance.isBakedLit() ? ownForm(gpu, appearance).unshared() : ownForm(gpu, appearance);
  }

  private static MeshCache.Form ownForm(Gpu gpu, Appearance appearance) {
    Look look = appearance.look();
    if (appearance.relief().movesTheSurface()) {
      return gpu.capabilities().tessellates() && look.get(Settings.RELIEF_TESSELLATION) == Switch.ON
          ? MeshCache.Form.PATCHES
          : MeshCache.Form.DIVIDED;
    }
    boolean quads = look.effective(Settings.UV_INTERPOLATION) == UvInterpolation.BILINEAR_QUAD;
    if (usesVertexTangents(appearance)) {
      return quads ? MeshCache.Form.QUADS_AND_TANGENTS : MeshCache.Form.TANGENTS;
    }
    return quads ? MeshCache.Form.QUADS : MeshCache.Form.PLAIN;
  }

  /** The height in metres by which displacement moves a face; 0 for any other relief. */
  public static double displacement(Appearance appearance, double levelScale) {
    return appearance.relief().movesTheSurface()
        ? appearance.look().get(Settings.RELIEF_SCALE) * levelScale
        : 0;
  }

  static void set(
      Gpu gpu,
      Material material,
      MeshCache meshes,
      SceneObject object,
      Appearance appearance,
      double levelScale) {
    Relief relief = appearance.relief();
    Optional<MapSpec> normals = appearance.material().map(MapSlot.NORMAL);
    material.setFloat(
        "ReliefScale", (float) (appearance.look().get(Settings.RELIEF_SCALE) * levelScale));
    material.setFloat("NormalStrength", normals.map(MapSpec::strength).orElse(1.0).floatValue());
    material.setBoolean("NormalsFromHeight", relief == Relief.NORMAL && normals.isEmpty());
    material.setBoolean("VertexTangents", usesVertexTangents(appearance));
    material.setBoolean("ReliefParallax", relief == Relief.PARALLAX);
    material.setBoolean("ReliefOcclusion", relief == Relief.OCCLUSION);
    if (!relief.movesTheSurface()) {
      return;
    }
    MeshCache.Form form = meshForm(gpu, appearance);
    Image heights =
        material.getTextureParam(ShaderMap.HEIGHT.parameter()).getTextureValue().getImage();
    Vec2 scale = appearance.look().get(Settings.UV_SCALE);
    double uvPerLength =
        appearance.look().get(Settings.UV_SOURCE) == UvSource.AUTHORED
            ? DisplacementMesh.uvPerLength(object.mesh())
            : 1 / meshes.projectionBounds(object).triplanarSize(levelScale);
    material.setBoolean("ReliefDisplacement", true);
    material.setFloat(
        "TexelDensity",
        (float)
            (uvPerLength
                * Math.sqrt(
                    Math.abs(scale.x() * scale.y()) * heights.getWidth() * heights.getHeight())));
    material.setFloat("FinestSpacing", (float) meshes.get(object, form).spacing());
    material.setFloat(
        "EdgePixels", relief == Relief.REFERENCE ? REFERENCE_EDGE_PIXELS : EDGE_PIXELS);
    if (form == MeshCache.Form.PATCHES) {
      material.selectTechnique("Tessellated", gpu.renderManager());
    } else if (appearance.look().get(Settings.RELIEF_TESSELLATION) == Switch.ON) {
      gpu.warn(
          "tessellation needs OpenGL 4, and this graphics driver gives "
              + gpu.capabilities().version()
              + "; displaced meshes are divided once instead, as with relief.tessellation=off");
    }
  }

  /** A map that was baked against the mesh's own UVs needs the tangent frame it was baked in. */
  private static boolean usesVertexTangents(Appearance appearance) {
    return appearance.relief() == Relief.NORMAL
        && appearance
            .material()
            .map(MapSlot.NORMAL)
            .filter(map -> !map.textureTransform().secondSet())
            .isPresent()
        && appearance.look().get(Settings.UV_SOURCE) == UvSource.AUTHORED;
  }
}
