package org.texelarium.render.foliage;

import com.google.common.primitives.Floats;
import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.QuadStream;
import org.texelarium.impostor.CrowdAnimation;
import org.texelarium.impostor.ForestQuadtree;
import org.texelarium.impostor.ImpostorAtlas;
import org.texelarium.impostor.ImpostorCache;
import org.texelarium.impostor.ImpostorModel;
import org.texelarium.impostor.PackedInstance;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.util.Background;

/**
 * A level's forest, single plants and crowds under one look: chooses a mesh or an impostor for
 * each, and draws it.
 */
public final class FoliageRenderer {
  /**
   * The nearest trees are meshes up to this many triangles a frame; the rest are octahedral
   * impostors.
   */
  public static final int MOST_TRIANGLES = 2_000_000;

  private static final String BUDGET = "two million triangles";

  /** A cross-fade starts at this fraction of the distance at which it ends. */
  private static final double FADE_FROM = 0.78;

  /** Shadow maps hold the forest within this many metres of the eye along each axis. */
  private static final double SHADOW_METRES = 120;

  /** No tree beyond this distance receives a shadow, as in Foliage.glsllib. */
  private static final double SHADOWED_METRES = 150;

  /** A cascade no wider than this resolves single leaves, so it is worth drawing meshes into. */
  private static final double FINE_MAP_METRES = 12;

  private static final double LARGEST_SCALE = 1.32;
  private static final double NEVER = 1e9;

  private record ShadowBounds(Bounds others, double x, double z, Bounds box) {}

  private final Gpu gpu;
  private final Scenery scenery;
  private final Impostors chosen;
  private final double near;
  private final double far;
  private final ImpostorBatch batch;
  private final List<ImpostorModel> plants;
  private final double tallest;
  private final Optional<ImpostorCache.Forest> loadedForest;
  private final List<Texture2D> canopies;
  private final InstanceList impostors = new InstanceList();

  /** Those that stand beyond the shadow maps, and so need no lookup in them. */
  private final InstanceList distantImpostors = new InstanceList();

  private final List<InstanceList> meshes;
  private final float[] crowdInstances;

  /** The individually placed plants, by technique, as {@link PackedInstance}s. */
  private final Map<Impostors, float[]> specimens = new EnumMap<>(Impostors.class);

  private @Nullable ShadowBounds shadowBounds;

  /** Waits for whatever has not been baked yet. */
  public FoliageRenderer(
      Gpu gpu, FoliageResources foliage, QuadStream quads, Level level, Look look) {
    this.gpu = gpu;
    Look pane = level.paneLook(look);
    CompletableFuture<Void> unused = foliage.impostorCache().prepare(pane);
    scenery = level.scenery();
    chosen = pane.get(Settings.IMPOSTORS);

    far = pane.get(Settings.IMPOSTORS_FAR);
    batch = new ImpostorBatch(gpu, foliage, quads, pane, level.lightingIn(look));
    plants = foliage.models(ImpostorAtlas.ViewGrid.SIDES);
    // The eye sees about a quarter of the disc round it.
    double affordable =
        Math.sqrt(
            4
                / Math.PI
                * MOST_TRIANGLES
                / plants.stream().mapToInt(ImpostorModel::triangleCount).max().orElse(1));
    near =
        Math.min(
            pane.get(Settings.IMPOSTORS_NEAR),
            scenery.forest().map(forest -> affordable * forest.spacing()).orElse(NEVER));
    if (chosen == Impostors.AUTO && near < pane.get(Settings.IMPOSTORS_NEAR)) {
      gpu.warn(
          "impostors.near is held to " + Math.round(near) + " m, where meshes reach " + BUDGET);
    }
    tallest =
        LARGEST_SCALE
            * plants.stream()
                .mapToDouble(plant -> plant.halfHeight() + plant.radius())
                .max()
                .orElse(0);
    loadedForest =
        scenery
            .forest()
            .map(
                forest ->
                    Background.await(
                        foliage.impostorCache().forest(pane.get(Settings.FOREST_TREES))));
    canopies =
        loadedForest.stream()
            .flatMap(forest -> Stream.of(forest.near(), forest.far()))
            .map(foliage::canopy)
            .toList();
    meshes = plants.stream().map(plant -> new InstanceList()).toList();
    crowdInstances =
        new float
            [PackedInstance.STRIDE
                * scenery.crowds().stream().mapToInt(Scenery.Crowd::count).max().orElse(0)];
    for (Scenery.Specimen each : scenery.specimens()) {
      Vec3 foot = each.position();
      specimens.merge(
          each.technique().orElse(chosen),
          new float[] {
            (float) foot.x(),
            (float) foot.y(),
            (float) foot.z(),
            PackedInstance.traits(0, 1, each.plant(), 0.5, 0)
          },
          Floats::concat);
    }
  }

  /** Binds the canopy maps to the material of the forest's ground. */
  public void applyCanopy(Material ground) {
    loadedForest.ifPresent(
        forest -> {
          double from =
              chosen == Impostors.GROUND
                  ? -2
                  : chosen == Impostors.REFERENCE ? NEVER : 0.9 * FADE_FROM * far;
          ground.setTexture("CanopyNear", canopies.get(0));
          ground.setTexture("CanopyFar", canopies.get(1));
          ground.setVector4(
              "CanopyReach",
              JmeConversions.vector(
                  2 * forest.near().half(),
                  2 * forest.far().half(),
                  from,
                  chosen == Impostors.GROUND ? -1 : 1.25 * from));
        });
  }

  /**
   * The bounds that shadow maps should cover, given those of the other casters. A forest's bounds
   * follow the eye in steps.
   */
  public Bounds shadowBounds(Bounds others, Vec3 eye) {
    double x = 16 * Math.rint(eye.x() / 16);
    double z = 16 * Math.rint(eye.z() / 16);
    if (shadowBounds == null
        || shadowBounds.x() != x
        || shadowBounds.z() != z
        || !shadowBounds.others().equals(others)) {
      shadowBounds = new ShadowBounds(others, x, z, shadowBoundsAround(others, x, z));
    }
    return shadowBounds.box();
  }

  private Bounds shadowBoundsAround(Bounds others, double x, double z) {
    if (scenery.forest().isEmpty()) {
      return scenery.specimens().stream()
          .map(specimen -> Bounds.EMPTY.including(specimen.position()).grown(tallest))
          .reduce(others, Bounds::union);
    }
    Vec3 centre = new Vec3(x, scenery.forest().get().terrain().height(x, z) + tallest / 2, z);
    Vec3 half = new Vec3(SHADOW_METRES, SHADOW_METRES / 5 + tallest / 2, SHADOW_METRES);
    return new Bounds(centre.minus(half), centre.plus(half));
  }

  /**
   * {@code painter} lights and draws a geometry, given its shadow tolerance in metres. A forest's
   * trees are drawn only if they touch {@code unhidden}.
   */
  public DrawStats drawPlants(
      Camera camera, ForestQuadtree.Region unhidden, ObjDoubleConsumer<Geometry> painter) {
    return drawPlants(camera, false, unhidden, painter);
  }

  /** Their blob shadows are blended over the ground, so that must have been drawn. */
  DrawStats drawCrowds(Camera camera, double time, ObjDoubleConsumer<Geometry> painter) {
    DrawStats drawStats = DrawStats.NONE;
    Frustum frustum = new Frustum(camera);
    for (Scenery.Crowd crowd : scenery.crowds()) {
      float[] people = CrowdAnimation.at(crowd, time, crowdInstances);
      impostors.end = 0;
      for (int at = 0; at < PackedInstance.STRIDE * crowd.count(); at += PackedInstance.STRIDE) {
        if (gpu.isDryRun()
            || frustum.touches(people[at], people[at + 1] + 1, people[at + 2], 1.3)) {
          impostors.add(people, at);
        }
      }
      if (impostors.end > 0) {
        drawStats =
            drawStats
                .plus(batch.blobs(impostors, painter))
                .plus(
                    batch.impostors(
                        impostors,
                        Impostors.VIEWS,
                        ImpostorAtlas.ViewGrid.POSES,
                        ImpostorBatch.Variant.PEOPLE,
                        painter));
      }
    }
    return drawStats;
  }

  /**
   * Draws into a shadow map. What is drawn depends only on that map's camera, and not on the eye.
   */
  public void drawDepth(Camera camera, Consumer<Geometry> drawing) {
    drawPlants(
        camera,
        true,
        ForestQuadtree.Region.EVERYWHERE,
        (geometry, slack) -> drawing.accept(geometry));
  }

  private DrawStats drawPlants(
      Camera camera,
      boolean depthOnly,
      ForestQuadtree.Region unhidden,
      ObjDoubleConsumer<Geometry> painter) {
    Frustum frustum = new Frustum(camera);
    Vec3 eye = JmeConversions.vec3(camera.getLocation());
    DrawStats drawStats = DrawStats.NONE;
    for (Map.Entry<Impostors, float[]> alike : specimens.entrySet()) {
      LodSelection pass =
          new LodSelection(alike.getKey(), false, depthOnly, camera, frustum::touches, eye);
      pass.sort(alike.getValue(), alike.getValue().length);
      drawStats = drawStats.plus(pass.draw(painter));
    }
    if (loadedForest.isPresent() && chosen != Impostors.GROUND) {
      LodSelection pass =
          new LodSelection(
              chosen,
              true,
              depthOnly,
              camera,
              (x, y, z, radius) ->
                  frustum.touches(x, y, z, radius) && unhidden.touches(x, y, z, radius),
              eye);
      loadedForest
          .get()
          .quadtree()
          .visit(
              (x, y, z, radius) ->
                  frustum.touches(x, y, z, radius + tallest)
                      && eye.distanceTo(x, y, z) - radius < pass.impostorsTo,
              eye,
              pass::sort);
      drawStats = drawStats.plus(pass.draw(painter));
    }
    return drawStats;
  }

  /**
   * The plants of one technique that one camera sees, as meshes and impostors by their distance.
   */
  private final class LodSelection {
    private final Impostors technique;
    private final boolean crowded;
    private final boolean depthOnly;
    private final boolean fades;

    /** Whether its far trees give way to the canopy on the ground. */
    private final boolean limited;

    private final ForestQuadtree.Region seen;
    private final Vec3 eye;
    private final double meshesTo;
    private final double impostorsTo;
    private long triangles;

    LodSelection(
        Impostors technique,
        boolean crowded,
        boolean depthOnly,
        Camera camera,
        ForestQuadtree.Region seen,
        Vec3 eye) {
      this.technique = technique;
      this.crowded = crowded;
      this.seen = seen;
      this.eye = eye;
      this.depthOnly = depthOnly;
      fades = technique == Impostors.AUTO && !depthOnly;
      boolean fine =
          !depthOnly
              || (camera.isParallelProjection()
                  && camera.getFrustumRight() - camera.getFrustumLeft() <= 2 * FINE_MAP_METRES);
      meshesTo =
          fades
              ? near
              : fine && (technique == Impostors.REFERENCE || technique == Impostors.AUTO)
                  ? NEVER
                  : 0;
      limited = crowded && !depthOnly && technique != Impostors.REFERENCE;
      impostorsTo = technique == Impostors.GROUND ? 0 : limited ? far : NEVER;
      impostors.end = 0;
      distantImpostors.end = 0;
      meshes.forEach(instances -> instances.end = 0);
    }

    void sort(float[] trees, int end) {
      for (int at = 0; at < end; at += PackedInstance.STRIDE) {
        int layer = PackedInstance.layer(trees[at + 3]);
        ImpostorModel plant = plants.get(layer);
        double scale = PackedInstance.scale(trees[at + 3]);
        if (!seen.touches(
            trees[at],
            trees[at + 1] + scale * plant.halfHeight(),
            trees[at + 2],
            1.2 * scale * plant.radius())) {
          continue;
        }
        double away = eye.distanceTo(trees[at], trees[at + 1], trees[at + 2]);
        boolean mesh = away < meshesTo && (fades || triangles < MOST_TRIANGLES);
        if (mesh) {
          meshes.get(layer).add(trees, at);
          triangles += plant.triangleCount();
        }
        if (away < impostorsTo && (fades ? away >= FADE_FROM * near : !mesh)) {
          (crowded && !depthOnly && away > SHADOWED_METRES ? distantImpostors : impostors)
              .add(trees, at);
        }
      }
    }

    DrawStats draw(ObjDoubleConsumer<Geometry> painter) {
      if (gpu.isDryRun()) {
        addOneOfEach();
      }
      DrawStats drawStats = DrawStats.NONE;
      for (int plant = 0; plant < plants.size(); plant++) {
        if (meshes.get(plant).end > 0) {
          drawStats =
              drawStats.plus(
                  batch.meshes(
                      meshes.get(plant),
                      plant,
                      variant(true, JmeConversions.vector(-2, -1, FADE_FROM * near, near)),
                      painter));
        }
      }
      if (technique == Impostors.REFERENCE
          && !depthOnly
          && impostors.end + distantImpostors.end > 0) {
        gpu.warn(
            "impostors=reference draws meshes up to "
                + BUDGET
                + ", and the farther trees as octahedral");
      }
      ImpostorAtlas.ViewGrid grid = ImpostorCache.gridFor(technique);
      Impostors drawn = grid == ImpostorAtlas.ViewGrid.SIDES ? technique : Impostors.OCTAHEDRAL;
      Vector4f fade =
          JmeConversions.vector(
              !fades ? -2 : near == 0 ? -1 : FADE_FROM * near,
              fades ? near : -1,
              FADE_FROM * impostorsTo,
              impostorsTo);
      if (crowded && !depthOnly) {
        impostors.sortFrom(eye);
        distantImpostors.sortFrom(eye);
      }
      return drawStats
          .plus(batch.impostors(impostors, drawn, grid, variant(true, fade), painter))
          .plus(batch.impostors(distantImpostors, drawn, grid, variant(false, fade), painter));
    }

    /** So that a dry run meets every shader that another view could need. */
    private void addOneOfEach() {
      float[] any = new float[PackedInstance.STRIDE];
      if (meshesTo > 0) {
        meshes.forEach(instances -> instances.add(any, 0));
      }
      if (impostorsTo > 0 && technique != Impostors.REFERENCE) {
        impostors.add(any, 0);
        if (crowded && !depthOnly) {
          distantImpostors.add(any, 0);
        }
      }
    }

    private ImpostorBatch.Variant variant(boolean shadowed, Vector4f fade) {
      return new ImpostorBatch.Variant(
          depthOnly, crowded, shadowed, Optional.of(fade).filter(unused -> fades || limited));
    }
  }
}
