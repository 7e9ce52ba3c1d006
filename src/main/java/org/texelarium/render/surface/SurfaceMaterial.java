package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.shader.VarType;
import java.util.List;
import org.texelarium.gl.GlTexture2D;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.CutPlane;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Show;
import org.texelarium.settings.Switch;
import org.texelarium.settings.TextureKind;

/** Fills {@code Surface.j3md} for one object's appearance, stage by stage. */
public final class SurfaceMaterial {
  /**
   * Flat inputs cost time at each vertex, which the small triangles of a larger mesh do not repay.
   */
  private static final int MOST_FLAT_TRIANGLES = 500;

  private SurfaceMaterial() {}

  public static Material create(
      Gpu gpu,
      TextureCache textures,
      MeshCache meshes,
      Level level,
      SceneObject object,
      Appearance appearance,
      Lighting lighting) {
    Material material = gpu.material("Surface");
    Look look = appearance.look();
    CoordinateStage.set(
        material,
        appearance,
        () -> meshes.projectionBounds(object),
        level,
        object,
        textures.texture2D(appearance).map(GlTexture2D::repeats).orElse(new Vec2(1, 1)));
    for (ShaderMap map : ShaderMap.values()) {
      textures
          .uploaded(gpu, map, appearance)
          .ifPresent(image -> LookupStage.setTexture2D(gpu, material, appearance, map, image));
    }
    textures
        .nonPlanar(appearance)
        .ifPresent(image -> LookupStage.setNonPlanarTexture(material, appearance, image));
    if (look.get(Settings.TEXTURE_KIND) == TextureKind.PROCEDURAL) {
      LookupStage.setProcedural(material, appearance);
    }
    ReliefStage.set(gpu, material, meshes, object, appearance, level.scale());
    setSurface(material, appearance);
    material.setBoolean(
        "Relay",
        gpu.prefersFlatInputs()
            && object.mesh().triangleCount() <= MOST_FLAT_TRIANGLES
            && !appearance.relief().movesTheSurface());
    LightStage.set(
        material, appearance, lighting, appearance.sky().map(textures.skies()::get), level.room());
    JmeConversions.enableChoice(
        material,
        look.get(Settings.SHOW).drawsAll() ? Show.FINAL : look.get(Settings.SHOW),
        Show.FINAL,
        "ShowUv",
        "ShowMipLevel",
        "ShowFootprint",
        "ShowAlbedo",
        "ShowNormals",
        "ShowLight",
        "ShowLightmapTexels",
        "ShowShadow");
    if (!look.get(Settings.SHOW).drawsAll()) {
      material.setParam("Palette", VarType.Vector3Array, Legend.vectors());
    }
    // Drop false switches: jME visits every parameter at every draw, and they default to off.
    List.copyOf(material.getParams()).stream()
        .filter(parameter -> Boolean.FALSE.equals(parameter.getValue()))
        .forEach(parameter -> material.clearParam(parameter.getName()));
    return material;
  }

  /** Cuts the object open; its back faces must be drawn for the cut face to show. */
  public static void cut(Material material, CutPlane cut) {
    material.setVector4("CutPlane", JmeConversions.plane(cut));
    material.setBoolean("OneSided", false);
    material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
  }

  private static void setSurface(Material material, Appearance appearance) {
    MaterialSpec spec = appearance.material();
    material.setColor(
        "Colour",
        JmeConversions.colour(spec.colour()).setAlpha((float) spec.transparency().opacity()));
    material.setBoolean(
        "NoTint", spec.colour().equals(Rgb.WHITE) && spec.transparency().opacity() == 1);
    material.setBoolean("OneSided", !spec.transparency().doubleSided());
    material.setBoolean("VertexColours", appearance.look().get(Settings.MAPS_VERTEX) == Switch.ON);
    material.setColor("Emission", JmeConversions.colour(appearance.emission()));
    material.setBoolean("NoEmission", appearance.emission().equals(Rgb.BLACK));
    material.setFloat("Roughness", (float) spec.reflectance().roughness());
    material.setFloat("Metalness", (float) spec.reflectance().metalness());
    material.setFloat("Specular", (float) spec.reflectance().specular());
    material.setFloat("Shininess", (float) spec.reflectance().shininess());
    material.setFloat("AlphaCutoff", (float) spec.transparency().cutoff());
    JmeConversions.enableChoice(
        material,
        appearance.look().get(Settings.ALPHA),
        Alpha.OPAQUE,
        "AlphaCutout",
        "AlphaCoverage",
        "AlphaBlend");
    if (spec.transparency().doubleSided()) {
      material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
    }
  }
}
