package org.texelarium.render.post;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.PixelRect;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.settings.Tonemap;

/** Draws the faces of placards again over a stretched picture, so that their text stays sharp. */
public final class PlacardOverlay {
  private final Gpu gpu;
  private final Map<Tonemap, Material> materials = new EnumMap<>(Tonemap.class);

  public PlacardOverlay(Gpu gpu) {
    this.gpu = gpu;
  }

  /**
   * The pane lies at {@code picture}, and only {@code shown} of it is drawn.
   *
   * @param placards the nearest first
   */
  public void draw(
      RenderTarget canvas,
      PixelRect picture,
      PixelRect shown,
      ToneMapPass.HdrImage pane,
      Camera camera,
      List<RenderInstance> placards) {
    Material material = materials.computeIfAbsent(pane.curve(), this::newMaterial);
    material.setTexture("Pane", pane.light());
    material.setFloat("Gain", (float) Math.pow(2, pane.exposureStops()));
    gpu.bindTarget(canvas, camera, shown);
    gpu.renderer().setViewPort(picture.x(), picture.y(), picture.width(), picture.height());
    for (int i = placards.size() - 1; i >= 0; i--) {
      Geometry face = placards.get(i).geometry();
      Material own = face.getMaterial();
      material.setTexture("Face", own.getTextureParam("ColourMap").getTextureValue());
      face.setMaterial(material);
      gpu.draw(face);
      face.setMaterial(own);
    }
  }

  private Material newMaterial(Tonemap curve) {
    Material material = gpu.material("post/Placard");
    JmeConversions.enableChoice(material, curve, Tonemap.NONE, "TonemapReinhard", "TonemapFilmic");
    return material;
  }
}
