package org.texelarium.render.impostor;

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
import org.texelarium.geometry.Bounds;
import org.texelarium.geometry.Vec3;
import org.texelarium.impostor.Nursery;
import org.texelarium.impostor.People;
import org.texelarium.impostor.Sheet;
import org.texelarium.impostor.Standing;
import org.texelarium.impostor.Subject;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.QuadStream;
import org.texelarium.report.Background;
import org.texelarium.scene.Level;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Impostors;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/**
 * A level's forest, specimens and crowds under one look: chooses what each is drawn as, and draws
 * it.
 */
public final class Planting {
  /** The nearest trees are meshes up to this many triangles a frame; any more are octahedral. */
  public static final int MOST_TRIANGLES = 2_000_000;

  private static final String BUDGET = "two million triangles";

  /** A fade starts at this share of the distance at which it ends. */
  private static final double FADE_FROM = 0.78;

  /**
   * Shadow maps hold the forest within this many metres of the eye, a little beyond
   * Foliage.glsllib's reach.
   */
  private static final double SHADOW_METRES = 120;

  /**
   * A sun's map that is no wider than this shows single leaves, and is worth drawing meshes into.
   */
  private static final double FINE_MAP_METRES = 12;

  private static final double LARGEST_SCALE = 1.32;
  private static final double NEVER = 1e9;

  private record Shadowed(Bounds others, double x, double z, Bounds box) {}

  private final Gpu gpu;
  private final Scenery scenery;
  private final Impostors chosen;
  private final double near;
  private final double far;
  private final Brush brush;
  private final List<Subject> plants;
  private final double tallest;
  private final Optional<Nursery.Grown> grown;
  private final List<Texture2D> canopies;
  private final Pile impostors = new Pile();
  private final List<Pile> meshes;
  private final float[] everybody;

  /** The specimens of each technique, as {@link Standing}s. */
  private final Map<Impostors, float[]> specimens = new EnumMap<>(Impostors.class);

  private @Nullable Shadowed shadowed;

  /** Waits for whatever has not been baked yet. */
  public Planting(Gpu gpu, Grove grove, QuadStream quads, Level level, Look look) {
    this.gpu = gpu;
    Look pane = level.paneLook(look);
    CompletableFuture<Void> unused = grove.nursery().prepare(pane);
    scenery = level.scenery();
    chosen = pane.get(Settings.IMPOSTORS);

    far = pane.get(Settings.IMPOSTORS_FAR);
    brush = new Brush(gpu, grove, quads, pane, level.lightingIn(look));
    plants = grove.subjects(Sheet.Grid.SIDES);
    // The eye sees about a quarter of the disc round it.
    double affordable =
        Math.sqrt(
            4
                / Math.PI
                * MOST_TRIANGLES
                / plants.stream().mapToInt(Subject::triangleCount).max().orElse(1));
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
    grown =
        scenery
            .forest()
            .map(
                forest ->
                    Background.await(grove.nursery().forest(pane.get(Settings.FOREST_TREES))));
    canopies =
        grown.stream()
            .flatMap(forest -> Stream.of(forest.near(), forest.far()))
            .map(grove::canopy)
            .toList();
    meshes = plants.stream().map(plant -> new Pile()).toList();
    everybody =
        new float
            [Standing.STRIDE
                * scenery.crowds().stream().mapToInt(Scenery.Crowd::count).max().orElse(0)];
    for (Scenery.Specimen each : scenery.specimens()) {
      Vec3 foot = each.position();
      specimens.merge(
          each.technique().orElse(chosen),
          new float[] {
            (float) foot.x(),
            (float) foot.y(),
            (float) foot.z(),
            Standing.traits(0, 1, each.plant(), 0.5, 0)
          },
          Floats::concat);
    }
  }

  /** Gives the surface material of the forest's ground its canopy. */
  public void paint(Material ground) {
    grown.ifPresent(
        forest -> {
          double from =
              chosen == Impostors.GROUND
                  ? -2
                  : chosen == Impostors.AUTO ? 0.9 * FADE_FROM * far : NEVER;
          ground.setTexture("CanopyNear", canopies.get(0));
          ground.setTexture("CanopyFar", canopies.get(1));
          ground.setVector4(
              "CanopyReach",
              Jme.vector(
                  2 * forest.near().half(),
                  2 * forest.far().half(),
                  from,
                  chosen == Impostors.GROUND ? -1 : 1.25 * from));
        });
  }

  /**
   * The box that shadow maps should hold, given that of the other casters. A forest's follows the
   * eye in steps.
   */
  public Bounds shadowed(Bounds others, Vec3 eye) {
    double x = 16 * Math.rint(eye.x() / 16);
    double z = 16 * Math.rint(eye.z() / 16);
    if (shadowed == null
        || shadowed.x() != x
        || shadowed.z() != z
        || !shadowed.others().equals(others)) {
      shadowed = new Shadowed(others, x, z, shadowedFrom(others, x, z));
    }
    return shadowed.box();
  }

  private Bounds shadowedFrom(Bounds others, double x, double z) {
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
   * {@code painter} lights a geometry and draws it, with so many metres of slack for its shadows.
   */
  public Census draw(Camera camera, double time, ObjDoubleConsumer<Geometry> painter) {
    Census census = drawPlants(camera, false, painter);
    Frustum frustum = new Frustum(camera);
    for (Scenery.Crowd crowd : scenery.crowds()) {
      float[] people = People.at(crowd, time, everybody);
      impostors.end = 0;
      for (int at = 0; at < Standing.STRIDE * crowd.count(); at += Standing.STRIDE) {
        if (frustum.touches(people[at], people[at + 1] + 1, people[at + 2], 1.3)) {
          impostors.add(people, at);
        }
      }
      if (impostors.end > 0) {
        census =
            census
                .plus(brush.blobs(impostors, painter))
                .plus(
                    brush.impostors(
                        impostors,
                        Impostors.VIEWS,
                        Sheet.Grid.POSES,
                        new Brush.Manner(false, false, Optional.empty()),
                        painter));
      }
    }
    return census;
  }

  /** Into a shadow map. What is drawn depends on that map's camera alone, and not on the eye. */
  public void drawDepth(Camera camera, Consumer<Geometry> drawing) {
    drawPlants(camera, true, (geometry, slack) -> drawing.accept(geometry));
  }

  private Census drawPlants(
      Camera camera, boolean depthOnly, ObjDoubleConsumer<Geometry> painter) {
    Frustum frustum = new Frustum(camera);
    Vec3 eye = Jme.vec3(camera.getLocation());
    Census census = Census.NONE;
    for (Map.Entry<Impostors, float[]> alike : specimens.entrySet()) {
      Pass pass = new Pass(alike.getKey(), false, depthOnly, camera, frustum, eye);
      pass.sort(alike.getValue(), alike.getValue().length);
      census = census.plus(pass.draw(painter));
    }
    if (grown.isPresent() && chosen != Impostors.GROUND) {
      Pass pass = new Pass(chosen, true, depthOnly, camera, frustum, eye);
      grown
          .get()
          .woodland()
          .visit(
              (x, y, z, radius) ->
                  frustum.touches(x, y, z, radius + tallest)
                      && eye.distanceTo(x, y, z) - radius < pass.impostorsTo,
              eye,
              pass::sort);
      census = census.plus(pass.draw(painter));
    }
    return census;
  }

  /**
   * The plants of one technique that one camera sees, as meshes and impostors by their distance.
   */
  private final class Pass {
    private final Impostors technique;
    private final boolean crowded;
    private final boolean depthOnly;
    private final boolean fades;
    private final Frustum frustum;
    private final Vec3 eye;
    private final double meshesTo;
    private final double impostorsTo;
    private long triangles;

    Pass(
        Impostors technique,
        boolean crowded,
        boolean depthOnly, Camera camera,
        Frustum frustum,
        Vec3 eye) {
      this.technique = technique;
      this.crowded = crowded;
      this.frustum = frustum;
      this.eye = eye;
      this.depthOnly = depthOnly;
      fades = technique == Impostors.AUTO && !depthOnly;
      boolean fine =
          !depthOnly || (camera.isParallelProjection() && camera.getFrustumRight() - camera.getFrustumLeft() <= 2 * FINE_MAP_METRES);
      meshesTo =
          fades
              ? near
              : fine && (technique == Impostors.REFERENCE || technique == Impostors.AUTO)
                  ? NEVER
                  : 0;
      impostorsTo = technique == Impostors.GROUND ? 0 : fades && crowded ? far : NEVER;
      impostors.end = 0;
      meshes.forEach(pile -> pile.end = 0);
    }

    void sort(float[] trees, int end) {
      for (int at = 0; at < end; at += Standing.STRIDE) {
        int layer = Standing.layer(trees[at + 3]);
        Subject plant = plants.get(layer);
        double scale = Standing.scale(trees[at + 3]);
        if (!frustum.touches(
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
          impostors.add(trees, at);
        }
      }
    }

    Census draw(ObjDoubleConsumer<Geometry> painter) {
      Census census = Census.NONE;
      for (int plant = 0; plant < plants.size(); plant++) {
        if (meshes.get(plant).end > 0) {
          census =
              census.plus(
                  brush.meshes(
                      meshes.get(plant),
                      plant,
                      manner(Jme.vector(-2, -1, FADE_FROM * near, near)),
                      painter));
        }
      }
      if (technique == Impostors.REFERENCE && !depthOnly && impostors.end > 0) {
        gpu.warn(
            "impostors=reference draws meshes up to "
                + BUDGET
                + ", and the farther trees as octahedral");
      }
      Sheet.Grid grid = Nursery.gridFor(technique);
      return census.plus(
          brush.impostors(
              impostors,
              grid == Sheet.Grid.SIDES ? technique : Impostors.OCTAHEDRAL,
              grid,
              manner(
                  Jme.vector(
                      near == 0 ? -1 : FADE_FROM * near,
                      near,
                      FADE_FROM * impostorsTo,
                      impostorsTo)),
              painter));
    }

    private Brush.Manner manner(Vector4f fade) {
      return new Brush.Manner(depthOnly, crowded, Optional.of(fade).filter(unused -> fades));
    }
  }
}
