package org.texelarium.bench;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Placement;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;

/**
 * A level's meshes, colour map, sun and camera as a stock jME scene. It writes linear light, since
 * encoding sRGB would double its time on llvmpipe.
 */
final class StockScene implements AutoCloseable {
  private final SideBySide sideBySide;
  private final Level level;
  private final DirectionalLight sun = new DirectionalLight();
  private final RenderTarget target;
  private final ViewPort port;
  private final DoubleConsumer drawing;

  /** Every object gets {@code material}, and the sun is multiplied by {@code gain}. */
  StockScene(SideBySide sideBySide, Level level, Material material, double gain) {
    this.sideBySide = sideBySide;
    this.level = level;
    Node root = new Node();
    for (SceneObject object : level.objects()) {
      Mesh mesh = JmeConversions.mesh(object.mesh());
      for (Placement placement : object.placements()) {
        Geometry geometry = MeshCache.place(mesh, placement);
        geometry.setMaterial(material);
        geometry.setShadowMode(
            object.castsShadow()
                ? RenderQueue.ShadowMode.CastAndReceive
                : RenderQueue.ShadowMode.Receive);
        root.attachChild(geometry);
      }
    }
    sun.setColor(JmeConversions.colour(level.lighting().sun().orElseThrow().lux().times(gain)));
    root.addLight(sun);
    root.addLight(new AmbientLight(JmeConversions.colour(level.lighting().ambientAbove())));
    target = sideBySide.target();

    port = sideBySide.port(level, root, target);
    drawing = sideBySide.stock(port);
  }

  /** With Lighting.j3md and the level's colour map. */
  static StockScene plain(SideBySide sideBySide, SceneResources scene) {
    return new StockScene(
        sideBySide, scene.level(), lit(map(scene, ShaderMap.COLOUR, Look.EMPTY)), 1 / Math.PI);
  }

  static Material lit(Texture2D colour) {
    Material material = new Material(Gpu.newAssetManager(), "Common/MatDefs/Light/Lighting.j3md");
    material.setTexture("DiffuseMap", colour);
    return material;
  }

  /** One of the first object's maps, repeating and trilinear. */
  static Texture2D map(SceneResources scene, ShaderMap map, Look look) {
    Texture2D texture =
        new Texture2D(
            scene
                .textures()
                .uploaded(scene.gpu(), map, scene.level().appearances(look).get(0))
                .orElseThrow());
    texture.setWrap(Texture.WrapMode.Repeat);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    return texture;
  }

  ViewPort port() {
    return port;
  }

  DirectionalLight sun() {
    return sun;
  }

  RenderTarget draw(double time) {
    sun.setDirection(
        JmeConversions.vector(level.lighting().at(time, Map.of()).sun().orElseThrow().direction()));

    drawing.accept(time);

    return target;
  }

  Bitmap picture(double time) {
    return draw(time).readBitmap(sideBySide.gpu()).asData();
  }

  Bitmap pictureWithoutSun() {
    ColorRGBA colour = sun.getColor().clone();
    sun.setColor(ColorRGBA.Black);
    Bitmap picture = picture(0);
    sun.setColor(colour);
    return picture;
  }

  @Override
  public void close() {
    target.close();
  }
}
