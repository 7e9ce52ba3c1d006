package org.texelarium.io.toml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.model.Model;
import org.texelarium.io.model.ModelImporter;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.io.model.UniqueNames;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.Level;
import org.texelarium.scene.LevelTour;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.take.SceneOrigin;
import org.texelarium.util.Warnings;

/** Stands a model on the studio's stage, or in a level. */
public final class ModelStaging {
  private static final double ORBIT_SECONDS = 8;
  private static final double EYE_HEIGHT = 1.65;

  /**
   * In the studio a model's own lights add at most this, so that Blender's 1000 W lamp does not
   * overexpose it.
   */
  private static final double BRIGHTEST_LUX = 3;

  /** A model that is added keeps its size if its radius in metres is between these. */
  private static final double SMALLEST_ADDED = 0.15;

  private static final double LARGEST_ADDED = 2;
  private static final double FITTED_RADIUS = 0.8;

  private ModelStaging() {}

  static Level inStudio(
      String name, Model model, Optional<ModelUnit> unit, LoadContext loadContext) {
    Bounds bounds = model.bounds();
    double scale = unit.map(ModelUnit::inAMetre).orElse(ModelUnit.guess(bounds.radius()));
    View view = StudioStage.framing(bounds);
    Map<String, Viewpoint> views = new LinkedHashMap<>();
    View start =
        model.views().values().stream()
            .findFirst()
            .filter(unused -> model.startsAtFirstView())
            .orElse(view);
    views.put("start", new Viewpoint(start, true, Look.EMPTY));
    Vec3 eye =
        new Vec3(
            bounds.centre().x(),
            bounds.min().y() + EYE_HEIGHT * scale,
            bounds.max().z() + Math.min(4 * scale, 20 * bounds.radius()));
    views.put(
        "walk",
        new Viewpoint(
            new View(
                eye,
                new Vec3(eye.x(), Math.min(eye.y(), bounds.centre().y()), bounds.centre().z()),
                View.DEFAULT_FOV),
            false,
            Look.EMPTY));
    model
        .views()
        .forEach((camera, placed) -> views.put(camera, new Viewpoint(placed, true, Look.EMPTY)));
    CameraPath orbit = new CameraPath.Orbit(view, 360, ORBIT_SECONDS);

    List<Light> own = withLights(Lighting.DARK, model.lights(), loadContext).lights();
    double lux = own.stream().mapToDouble(light -> luxOn(light, bounds)).sum();
    Lighting studio = StudioStage.lighting(bounds.radius());
    int room = Lighting.MAX_LIGHTS - studio.lights().size();
    if (own.size() > room) {
      loadContext.warn(
          "beside the studio's lights only the model's first "
              + room
              + " shine; stage=none has room for "
              + Lighting.MAX_LIGHTS);
    }
    List<Light> dimmed =
        own.stream()
            .map(light -> light.dimmed(Math.min(1, BRIGHTEST_LUX / lux)))
            .limit(room)
            .toList();
    return StudioStage.staged(
        name,
        model.objects(Model.Part::name, List.of(Placement.IDENTITY)),
        bounds,
        new LevelTour(views, Map.of("orbit", orbit)),
        new StudioStage.Setup(
            withLights(studio, dimmed, loadContext),
            new Level.Stage(Level.Stage.Subject.MODEL, own, model.origin()),
            scale),
        loadContext);
  }

  /**
   * The model standing on a point of a level and facing +Z turned by {@code yaw}, at a size that
   * suits a walker.
   */
  public static List<SceneObject> added(
      Level level, SceneOrigin.AddedModel addition, LoadContext loadContext) {
    Path file = addition.file();
    Model model = ModelImporter.read(file, loadContext);
    Bounds bounds = model.bounds();
    double radius = bounds.radius();
    double factor =
        level.scale()
            * (radius >= SMALLEST_ADDED && radius <= LARGEST_ADDED ? 1 : FITTED_RADIUS / radius);
    Placement turned = new Placement(Vec3.ZERO, new Vec3(0, addition.yaw(), 0), factor);
    Placement placement =
        turned.moved(
            addition
                .foot()
                .minus(
                    turned.apply(
                        new Vec3(bounds.centre().x(), bounds.min().y(), bounds.centre().z()))));
    UniqueNames names = new UniqueNames(level.objects().stream().map(SceneObject::name).toList());
    String stem = UserFiles.stem(file);
    return model.objects(
        part -> names.take(model.parts().size() == 1 ? stem : stem + "-" + part.name()),
        List.of(placement));
  }

  /** With as many more lights as there is room for. */
  static Lighting withLights(Lighting lighting, List<Light> more, Warnings warnings) {
    List<Light> all = Stream.concat(lighting.lights().stream(), more.stream()).toList();
    if (all.size() > Lighting.MAX_LIGHTS) {
      warnings.warn(
          "the scene has "
              + all.size()
              + " lights; only the first "
              + Lighting.MAX_LIGHTS
              + " shine");
    }
    return lighting.withLights(all.stream().limit(Lighting.MAX_LIGHTS).toList());
  }

  /** A lamp inside the model is taken to be half its radius from what it lights. */
  private static double luxOn(Light light, Bounds model) {
    return light instanceof Light.Lamp lamp
        ? lamp.candela().brightest()
            / Math.pow(
                Math.max(
                    model.radius() / 2,
                    lamp.position().minus(model.centre()).length() - model.radius() / 2),
                2)
        : ((Light.Sun) light).lux().brightest();
  }
}
