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
import org.texelarium.compare.SharedScene;
import org.texelarium.image.Bitmap;
import org.texelarium.importer.Scenes;
import org.texelarium.impostor.Nursery;
import org.texelarium.impostor.Sheet;
import org.texelarium.impostor.Standing;
import org.texelarium.impostor.Subject;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.render.impostor.Planting;
import org.texelarium.report.Background;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/**
 * Ten thousand axial billboards, unlit and with nothing else, beside two competent ways to draw
 * them in stock jME: quads merged into one mesh, and a {@code BillboardControl} each in nested
 * nodes.
 */
public final class BillboardBench {
  private static final double TARGET = 1;

  /** Under one node, nearly all of the stock time would go into that node's bounds. */
  private static final int GROUP = 22;

  /** The middle of a tree's quad, and its scale. */
  private record Tree(Vector3f centre, float scale) {}

  private BillboardBench() {}

  public static List<Outcome> run(Duel duel, TextureCache textures) {
    Gpu gpu = duel.gpu();
    Level level = Scenes.forBenchmark("billboards");
    try (SharedScene scene = new SharedScene(gpu, textures, level);
        RenderTarget target = duel.target()) {
      Planting planting = new Planting(gpu, scene.grove(), scene.quads(), level, Look.EMPTY);
      Camera camera = duel.camera(level);
      DoubleConsumer ours =
          time -> {
            gpu.aim(target, camera, Region.of(duel.size()));
            gpu.clear();
            planting.draw(camera, time, (geometry, slack) -> gpu.draw(geometry));
          };
      Nursery nursery = scene.grove().nursery();
      Subject plant = Background.await(nursery.plants()).get(0);
      Material material = stockMaterial(nursery);
      List<Tree> trees = trees(nursery, level, plant);
      Mesh quad = new CenterQuad(2 * (float) plant.halfWidth(), 2 * (float) plant.halfHeight());
      quad.scaleTextureCoordinates(
          new Vector2f(1f / Sheet.Grid.SIDES.columns, 1f / Sheet.Grid.SIDES.rows));

      Node merged = controlled(trees, quad, material);
      Geometry all = merge(merged, material);
      DoubleConsumer drawingAll = duel.stock(duel.port(level, merged, target));
      DoubleConsumer turningAndDrawing =
          time -> {
            turn(all.getMesh(), quad, trees, camera.getLocation());
            drawingAll.accept(time);
          };
      Node nested = grouped(grouped(controlled(trees, quad, material)));
      return List.of(
          withPictures(
              duel.run("billboards", "quads merged into one mesh", TARGET, ours, turningAndDrawing),
              gpu,
              target,
              ours),
          withPictures(
              duel.run(
                  "billboards-grouped",
                  "a BillboardControl each, in nested nodes",
                  TARGET,
                  ours,
                  duel.stock(duel.port(level, nested, target))),
              gpu,
              target,
              ours));
    }
  }

  /** The target holds the rival's last frame. */
  private static Outcome withPictures(
      Outcome outcome, Gpu gpu, RenderTarget target, DoubleConsumer ours) {
    Bitmap theirs = target.readBitmap(gpu).asData();
    ours.accept(0);
    return outcome.with(Duel.difference(target.readBitmap(gpu).asData(), theirs, 1));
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

  /** Replaces the node's geometries with one of them all. */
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

  /** With our own sheet. */
  private static Material stockMaterial(Nursery nursery) {
    Texture2D sheet =
        Jme.texture(
            Background.await(nursery.sheet(Sheet.Grid.SIDES, 0)).colour(),
            Texture.WrapMode.EdgeClamp);
    sheet.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    Material material = new Material(Gpu.newAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md");
    material.setTexture("ColorMap", sheet);
    material.setFloat("AlphaDiscardThreshold", Sheet.CUTOFF);
    return material;
  }

  /** The nearest first, as ours are drawn. */
  private static List<Tree> trees(Nursery nursery, Level level, Subject plant) {
    List<Tree> all = new ArrayList<>();
    Background.await(nursery.forest(level.settings().get(Settings.FOREST_TREES)))
        .woodland()
        .visit(
            (x, y, z, radius) -> true,
            level.tour().spawn().view().position(),
            (trees, end) -> {
              for (int at = 0; at < end; at += Standing.STRIDE) {
                float scale = (float) Standing.scale(trees[at + 3]);
                float middle = trees[at + 1] + scale * (float) plant.halfHeight();
                all.add(new Tree(new Vector3f(trees[at], middle, trees[at + 2]), scale));
              }
            });
    return all;
  }
}
