package org.texelarium.bench;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.geometry.Placement;
import org.texelarium.importer.Scenes;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Meshes;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Our shadow maps beside jME's {@code DirectionalLightShadowRenderer}. */
public final class ShadowBench {
  private static final double TARGET = 0.5;

  private ShadowBench() {}

  public static Outcome run(Duel duel, TextureCache textures) {
    Level level = Scenes.forBenchmark("spheres");
    try (SharedScene scene = new SharedScene(duel.gpu(), textures, level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
        RenderTarget target = duel.target()) {
      DirectionalLight sun = new DirectionalLight();
      DoubleConsumer turning =
          time ->
              sun.setDirection(
                  Jme.vector(level.lighting().at(time, Map.of()).sun().orElseThrow().direction()));
      DoubleConsumer theirs = turning.andThen(duel.stock(stockView(duel, scene, sun, target)));
      Outcome outcome =
          duel.run(
              "shadows",
              "DirectionalLightShadowRenderer",
              TARGET,
              time -> draw(compositor, level, duel, time),
              theirs);
      theirs.accept(0);
      return outcome.with(
          Duel.difference(
              draw(compositor, level, duel, 0).readBitmap(duel.gpu()),
              target.readBitmap(duel.gpu()).asData(),
              1));
    }
  }

  private static RenderTarget draw(Compositor compositor, Level level, Duel duel, double time) {
    return compositor.draw(
        Frame.single(Look.EMPTY, level.tour().spawn().view(), duel.size()).at(time),
        Effort.COMPLETE);
  }

  /** The same meshes, texture, light and camera, with Lighting.j3md. */
  private static ViewPort stockView(
      Duel duel, SharedScene scene, DirectionalLight sun, RenderTarget target) {
    Level level = scene.level();
    AssetManager assets = Gpu.newAssetManager();
    Texture2D map =
        new Texture2D(
            scene
                .textures()
                .uploaded(duel.gpu(), ShaderMap.COLOUR, level.appearances(Look.EMPTY).get(0))
                .orElseThrow());
    map.setWrap(Texture.WrapMode.Repeat);
    map.setMinFilter(Texture.MinFilter.Trilinear);
    Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
    material.setTexture("DiffuseMap", map);
    Node root = new Node();
    for (SceneObject object : level.objects()) {
      Mesh mesh = Jme.mesh(object.mesh());
      for (Placement placement : object.placements()) {
        Geometry geometry = Meshes.place(mesh, placement);
        geometry.setMaterial(material);
        geometry.setShadowMode(
            object.castsShadow()
                ? RenderQueue.ShadowMode.CastAndReceive
                : RenderQueue.ShadowMode.Receive);
        root.attachChild(geometry);
      }
    }
    sun.setColor(Jme.colour(level.lighting().sun().orElseThrow().lux().times(1 / Math.PI)));
    root.addLight(sun);
    root.addLight(new AmbientLight(Jme.colour(level.lighting().ambientAbove())));
    ViewPort port = duel.port(level, root, target);
    DirectionalLightShadowRenderer shadows =
        new DirectionalLightShadowRenderer(
            assets,
            level.settings().get(Settings.SHADOWS_SIZE),
            level.settings().get(Settings.SHADOWS_CASCADES));
    shadows.setLight(sun);
    shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
    port.addProcessor(shadows);
    return port;
  }
}
