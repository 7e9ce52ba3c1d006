package org.texelarium.bench;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.BillboardControl;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.texelarium.compare.SharedScene;
import org.texelarium.geometry.Vec3;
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
 * Ten thousand axial billboards, unlit and with nothing else, beside a {@code BillboardControl} for
 * each.
 */
public final class BillboardBench {
  private static final double TARGET = 1.0 / 20;

  private static final int GROUP = 22;

  private BillboardBench() {}

  /**
   * Under one node most of the stock time goes into bounds, so the same is also timed with the
   * trees in small groups.
   */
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
      Outcome plain =
          duel.run(
              "billboards",
              "a BillboardControl each",
              TARGET,
              ours,
              duel.stock(duel.port(level, stockForest(scene.grove().nursery(), level), target)));
      Bitmap theirs = target.readBitmap(gpu).asData();
      ours.accept(0);
      return List.of(
          plain.with(Duel.difference(target.readBitmap(gpu).asData(), theirs, 1)),
          duel.run(
              "billboards-grouped",
              "the same in nested nodes",
              1,
              ours,
              duel.stock(
                  duel.port(
                      level,
                      grouped(grouped(stockForest(scene.grove().nursery(), level))),
                      target))));
    }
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

  /** The same trees and sheet, with one mesh and one material for all. */
  private static Node stockForest(Nursery nursery, Level level) {
    Subject plant = Background.await(nursery.plants()).get(0);
    Texture2D sheet =
        Jme.texture(
            Background.await(nursery.sheet(Sheet.Grid.SIDES, 0)).colour(),
            Texture.WrapMode.EdgeClamp);
    sheet.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    Material material = new Material(Gpu.newAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md");
    material.setTexture("ColorMap", sheet);
    material.setFloat("AlphaDiscardThreshold", Sheet.CUTOFF);
    Mesh quad = new CenterQuad(2 * (float) plant.halfWidth(), 2 * (float) plant.halfHeight());
    quad.scaleTextureCoordinates(
        new Vector2f(1f / Sheet.Grid.SIDES.columns, 1f / Sheet.Grid.SIDES.rows));
    Node root = new Node();
    Background.await(nursery.forest(level.settings().get(Settings.FOREST_TREES)))
        .woodland()
        .visit(
            (x, y, z, radius) -> true,
            Vec3.ZERO,
            (trees, end) -> {
              for (int at = 0; at < end; at += Standing.STRIDE) {
                float scale = (float) Standing.scale(trees[at + 3]);
                Geometry tree = new Geometry("tree", quad, material);
                tree.setLocalScale(scale);
                tree.setLocalTranslation(
                    trees[at], trees[at + 1] + scale * (float) plant.halfHeight(), trees[at + 2]);
                BillboardControl turning = new BillboardControl();
                turning.setAlignment(BillboardControl.Alignment.AxialY);
                tree.addControl(turning);
                root.attachChild(tree);
              }
            });
    return root;
  }
}
