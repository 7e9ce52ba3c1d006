package org.texelarium.bench;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.BillboardControl;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import jme3tools.optimize.GeometryBatchFactory;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.impostor.ForestQuadtree;
import org.texelarium.impostor.ImpostorAtlas;
import org.texelarium.impostor.ImpostorCache;
import org.texelarium.impostor.ImpostorModel;
import org.texelarium.impostor.PackedInstance;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.PixelRect;
import org.texelarium.render.SceneResources;
import org.texelarium.render.foliage.FoliageRenderer;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.util.Background;

/**
 * Ten thousand axial billboards, unlit and with nothing else, beside two competent ways to draw
 * them in stock jME: quads merged into one mesh, and a {@code BillboardControl} each in nested
 * nodes.
 */
public final class BillboardBench {
  private static final double TARGET = 1;

  /** Under one node, nearly all of the stock time would go into that node's bounds. */
  private static final int GROUP = 22;

  /** The rival draws every tree, so ours must not fade the far ones out. */
  private static final Look ALL_TREES = Look.parse("impostors.far=3000");

  /** The middle of a tree's quad, and its scale. */
  private record Tree(Vector3f centre, float scale) {}

  private BillboardBench() {}

  public static List<BenchResult> run(SideBySide sideBySide, TextureCache textures) {
    Gpu gpu = sideBySide.gpu();
    Level level = SceneReader.forBenchmark("billboards");
    try (SceneResources scene = new SceneResources(gpu, textures, level);
        RenderTarget target = sideBySide.target()) {
      FoliageRenderer foliageRenderer =
          new FoliageRenderer(gpu, scene.foliage(), scene.quads(), level, ALL_TREES);
      Camera camera = sideBySide.camera(level);
      DoubleConsumer ours =
          time -> {
            gpu.bindTarget(target, camera, PixelRect.of(sideBySide.size()));
            gpu.clear();
            foliageRenderer.drawPlants(
                camera, ForestQuadtree.Region.EVERYWHERE, (geometry, slack) -> gpu.draw(geometry));
          };
      ImpostorCache impostorCache = scene.foliage().impostorCache();
      ImpostorModel plant = Background.await(impostorCache.plants()).get(0);
      Material material = stockMaterial(impostorCache);
      List<Tree> trees = trees(impostorCache, level, plant);
      Mesh quad = new CenterQuad(2 * (float) plant.halfWidth(), 2 * (float) plant.halfHeight());
      quad.scaleTextureCoordinates(
          new Vector2f(
              1f / ImpostorAtlas.ViewGrid.SIDES.columns, 1f / ImpostorAtlas.ViewGrid.SIDES.rows));

      Node merged = controlled(trees, quad, material);
      Geometry all = merge(merged, material);
      DoubleConsumer drawingAll = sideBySide.stock(sideBySide.port(level, merged, target));
      DoubleConsumer turningAndDrawing =
          time -> {
            turn(all.getMesh(), quad, trees, camera.getLocation());
            drawingAll.accept(time);
          };
      Node nested = grouped(grouped(controlled(trees, quad, material)));
      return List.of(
          withPictures(
              sideBySide.run(
                  "billboards", "quads merged into one mesh", TARGET, ours, turningAndDrawing),
              gpu,
              target,
              ours),
          withPictures(
              sideBySide.run(
                  "billboards-grouped",
                  "a BillboardControl each, in nested nodes",
                  TARGET,
                  ours,
                  sideBySide.stock(sideBySide.port(level, nested, target))),
              gpu,
              target,
              ours));
    }
  }

  /** The target holds the rival's last frame. */
  private static BenchResult withPictures(
      BenchResult result, Gpu gpu, RenderTarget target, DoubleConsumer ours) {
    Bitmap theirs = target.readBitmap(gpu).asData();
    ours.accept(0);
    return result.with(SideBySide.difference(target.readBitmap(gpu).asData(), theirs, 1));
  }

  private static Node grouped(Node flat) {
    List<Spatial> children = List.copyOf(flat.getChildren());
    flat.detachAllChildren();
    for (int from = 0; from < children.size(); from += GROUP) {
      Node group = new Node();
      children.subList(from, Math.min(children.size(), from + GROUP)).forEach(group::attachChild);
      flat.attachChild(group);
    }
    return flat;
  }

  private static Node controlled(List<Tree> trees, Mesh quad, Material material) {
    Node root = new Node();
    for (Tree tree : trees) {
      Geometry geometry = new Geometry("tree", quad, material);
      geometry.setLocalScale(tree.scale());
      geometry.setLocalTranslation(tree.centre());
      BillboardControl turning = new BillboardControl();
      turning.setAlignment(BillboardControl.Alignment.AxialY);
      geometry.addControl(turning);
      root.attachChild(geometry);
    }
    return root;
  }

  /** Replaces the node's geometries with one merged geometry. */
  private static Geometry merge(Node node, Material material) {
    node.updateGeometricState();
    Mesh mesh = new Mesh();
    GeometryBatchFactory.mergeGeometries(node.descendantMatches(Geometry.class), mesh);
    mesh.clearBuffer(VertexBuffer.Type.Normal);
    mesh.getBuffer(VertexBuffer.Type.Position).setUsage(VertexBuffer.Usage.Stream);
    mesh.updateBound();
    Geometry all = new Geometry("trees", mesh, material);
    node.detachAllChildren();
    node.attachChild(all);
    return all;
  }

  /** Turns each quad to the eye, as a game must in every frame. */
  private static void turn(Mesh merged, Mesh quad, List<Tree> trees, Vector3f eye) {
    FloatBuffer corners = quad.getFloatBuffer(VertexBuffer.Type.Position);
    FloatBuffer positions = merged.getFloatBuffer(VertexBuffer.Type.Position).clear();
    for (Tree tree : trees) {
      Vector3f centre = tree.centre();
      float rightX = eye.z - centre.z;
      float rightZ = centre.x - eye.x;
      float across = tree.scale() / (float) Math.sqrt(rightX * rightX + rightZ * rightZ);
      for (int at = 0; at < corners.limit(); at += 3) {
        positions
            .put(centre.x + across * corners.get(at) * rightX)
            .put(centre.y + tree.scale() * corners.get(at + 1))
            .put(centre.z + across * corners.get(at) * rightZ);
      }
    }
    positions.flip();
    merged.getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
  }

  /** Uses our own impostor atlas as its texture. */
  private static Material stockMaterial(ImpostorCache impostorCache) {
    Texture2D atlasTexture =
        JmeConversions.texture(
            Background.await(impostorCache.atlas(ImpostorAtlas.ViewGrid.SIDES, 0)).colour(),
            Texture.WrapMode.EdgeClamp);
    atlasTexture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    Material material = new Material(Gpu.newAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md");
    material.setTexture("ColorMap", atlasTexture);
    material.setFloat("AlphaDiscardThreshold", ImpostorAtlas.CUTOFF);
    return material;
  }

  /** The nearest first, as ours are drawn. */
  private static List<Tree> trees(ImpostorCache impostorCache, Level level, ImpostorModel plant) {
    List<Tree> all = new ArrayList<>();
    Background.await(impostorCache.forest(level.settings().get(Settings.FOREST_TREES)))
        .quadtree()
        .visit(
            (x, y, z, radius) -> true,
            level.tour().spawn().view().position(),
            (trees, end) -> {
              for (int at = 0; at < end; at += PackedInstance.STRIDE) {
                float scale = (float) PackedInstance.scale(trees[at + 3]);
                float middle = trees[at + 1] + scale * (float) plant.halfHeight();
                all.add(new Tree(new Vector3f(trees[at], middle, trees[at + 2]), scale));
              }
            });
    return all;
  }
}
