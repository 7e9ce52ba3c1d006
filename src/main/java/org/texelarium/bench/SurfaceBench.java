package org.texelarium.bench;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import java.util.List;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.render.SceneResources;
import org.texelarium.render.surface.SurfaceMaterial;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Settings;

/** Surface.j3md beside jME's own materials, each on the same stock scene with the same maps. */
public final class SurfaceBench {
  private static final double TARGET = 0.9;
  private static final String PHONG = "Lighting.j3md";
  private static final String PBR = "PBRLighting.j3md";

  private SurfaceBench() {}

  public static List<BenchResult> run(SideBySide sideBySide, TextureCache textures) {
    try (SceneResources scene =
        new SceneResources(sideBySide.gpu(), textures, SceneReader.forBenchmark("surfaces"))) {
      Look matte = Look.parse("shading=lambert", "relief=none", "maps.occlusion=off");
      Look plain = Look.parse("shading=phong", "relief=none", "maps.shininess=off");
      Look bumpy = Look.parse("shading=phong", "relief=normal", "maps.shininess=off");
      Look physical = Look.parse("shading=pbr", "relief=normal");
      return List.of(
          compare(sideBySide, scene, "surface-diffuse", PHONG, matte, diffuse(scene, matte)),
          compare(sideBySide, scene, "surface-specular", PHONG, plain, phong(scene, plain)),
          compare(
              sideBySide,
              scene,
              "surface-normal",
              PHONG,
              bumpy,
              withNormals(scene, bumpy, phong(scene, bumpy))),
          compare(
              sideBySide,
              scene,
              "surface-pbr",
              PBR,
              physical,
              withNormals(scene, physical, pbr(scene, physical))));
    }
  }

  private static BenchResult compare(
      SideBySide sideBySide,
      SceneResources scene,
      String name,
      String rival,
      Look look,
      Material theirs) {
    Level level = scene.level();
    SceneObject object = level.objects().get(0);
    Material ours =
        SurfaceMaterial.create(
            sideBySide.gpu(),
            scene.textures(),
            scene.meshes(),
            level,
            object,
            level.appearance(object, look),
            level.lighting());
    // Matches jME's materials: one ambient colour, and the mesh's tangents.
    ours.clearParam("AmbientBelow");
    ours.clearParam("NormalsFromHeight");
    ours.setBoolean("VertexTangents", look.get(Settings.RELIEF) == Relief.NORMAL);
    // jME's materials leave the division by π to the light.
    try (StockScene first = new StockScene(sideBySide, level, ours, 1);
        StockScene second = new StockScene(sideBySide, level, theirs, 1 / Math.PI)) {
      return sideBySide
          .run(name, rival, TARGET, first::draw, second::draw)
          .with(SideBySide.difference(first.picture(0), second.picture(0), 1));
    }
  }

  private static Material diffuse(SceneResources scene, Look look) {
    return StockScene.lit(StockScene.map(scene, ShaderMap.COLOUR, look));
  }

  private static Material phong(SceneResources scene, Look look) {
    MaterialSpec.Reflectance reflectance = scene.level().objects().get(0).material().reflectance();
    Material material = diffuse(scene, look);
    material.setBoolean("UseMaterialColors", true);
    material.setColor("Ambient", ColorRGBA.White);
    material.setColor("Diffuse", ColorRGBA.White);
    material.setColor(
        "Specular",
        ColorRGBA.White.mult((float) (reflectance.specular() * (reflectance.shininess() + 2) / 2)));
    material.setFloat("Shininess", (float) reflectance.shininess());
    return material;
  }

  private static Material pbr(SceneResources scene, Look look) {
    Material material = new Material(Gpu.newAssetManager(), "Common/MatDefs/Light/" + PBR);
    material.setTexture("BaseColorMap", StockScene.map(scene, ShaderMap.COLOUR, look));
    material.setTexture("MetallicRoughnessMap", StockScene.map(scene, ShaderMap.FINISH, look));
    material.setFloat("Metallic", 0);
    return material;
  }

  private static Material withNormals(SceneResources scene, Look look, Material material) {
    material.setTexture("NormalMap", StockScene.map(scene, ShaderMap.NORMAL, look));
    material.setFloat("NormalType", 1);
    return material;
  }
}
