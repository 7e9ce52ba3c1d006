package org.texelarium.io.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.model.Model;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.procedural.mesh.Shape;
import org.texelarium.procedural.mesh.ShapeBuilder;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.LevelTour;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.MaterialCatalog;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Scenery;
import org.texelarium.scene.SplineCameraPath;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Puts a model, an image or a material on a lit stage. */
public final class StudioStage {
  /** The floor's width, as a multiple of the radius of its innermost ring. */
  public static final double FLOOR_RADII = 200;

  private static final double FOV = 40;

  private static final Rgb BACKDROP = Rgb.hex(0x3a404a);
  private static final Look FLAT = Look.parse("stage=none", "shading=unlit");

  /** What differs from one staged thing to the next, besides its objects and views. */
  record Setup(Lighting lighting, Level.Stage stage, double scale) {}

  private StudioStage() {}

  /** Bright enough for white to reach about 1, so that no tone curve is needed. */
  static Lighting lighting(double radius) {
    return new Lighting(
        List.of(
            new Light.Sun(
                new Vec3(0.45, -0.62, -0.65).unit(),
                Rgb.hex(0xfff6ea).times(2.5),
                4,
                Optional.empty(),
                true),
            new Light.Sun(
                new Vec3(-0.9, -0.25, 0.2).unit(),
                Rgb.hex(0xdfeaff).times(0.8),
                30,
                Optional.empty(),
                false)),
        Rgb.hex(0xf0f4ff).times(0.42),
        Rgb.WHITE.times(0.2),
        Optional.of(new Lighting.Sky(Rgb.hex(0x14171c), BACKDROP, 0, 0.03 / radius)));
  }

  /** A three-quarter view from the front that holds all of the box. */
  static View framing(Bounds bounds) {
    double distance = 1.1 * bounds.radius() / Math.sin(Math.toRadians(FOV / 2));
    return new View(
        bounds.centre().plus(new Vec3(0.45, 0.35, 1).unit().times(distance)), bounds.centre(), FOV);
  }

  /** The smallest aspect ratio at which the studio's views show the whole subject. */
  public static double narrowestAspect(Level level) {
    return level.objects().stream().anyMatch(object -> object.role() == SceneObject.Role.PROP)
        ? 1.6
        : 1;
  }

  /** The material on an upright panel, a sphere, and a long runway that shows its minification. */
  static Level showing(String name, MaterialSpec material, double aspect, LoadContext loadContext) {
    Vec3 panel = new Vec3(Math.min(2.4, 2 * aspect), Math.min(2, 2.4 / aspect), 0);
    Vec3 foot = new Vec3(-2.2, 0.3, 0);
    Vec3 centre = foot.plus(new Vec3(0, panel.y() / 2, 0));
    TriangleMesh standMesh =
        Shape.BOX.mesh(new Vec3(panel.x() + 0.1, panel.y() + 0.35, 0.08), OptionalDouble.empty());
    ShapeBuilder runway = new ShapeBuilder(OptionalDouble.empty());
    runway.tiledPlane(new Vec3(1.6, 0, 48), new Vec2(2, 60 * aspect));
    TriangleMesh runwayMesh = runway.build();
    MaterialSpec stand = MaterialSpec.plain("stand", Rgb.hex(0x2c3036));
    List<SceneObject> objects =
        List.of(
            SceneObject.of(
                "image",
                Shape.PANEL.mesh(panel, OptionalDouble.empty()),
                Placement.at(foot),
                material,
                SceneObject.Role.SUBJECT),
            new SceneObject(
                "stand",
                standMesh,
                List.of(standMesh),
                List.of(Placement.at(new Vec3(foot.x(), 0, -0.05))),
                stand,
                Look.EMPTY,
                SceneObject.Role.BACKDROP,
                true,
                true),
            SceneObject.of(
                "sphere",
                Shape.SPHERE.mesh(new Vec3(1.6, 1.6, 1.6), OptionalDouble.empty()),
                Placement.at(new Vec3(2.1, 0, 0)),
                material,
                SceneObject.Role.PROP),
            new SceneObject(
                "runway",
                runwayMesh,
                List.of(runwayMesh),
                List.of(Placement.at(new Vec3(0.1, 0.01, -21.5))),
                material,
                Look.EMPTY,
                SceneObject.Role.PROP,
                false,
                false));
    Map<String, Viewpoint> views = new LinkedHashMap<>();
    View start = new View(new Vec3(0, 1.65, 6.2), new Vec3(0, 0.9, 0), FOV);
    views.put("start", new Viewpoint(start, false, Look.EMPTY));
    views.put("flat", flat(centre, panel, FLAT));
    CameraPath approach =
        new SplineCameraPath(List.of(start, start.from(new Vec3(0, 1.3, 4.4))), false, false, 6);
    Bounds bounds = new Bounds(new Vec3(-3.4, 0, -1), new Vec3(3, 2.3, 1));
    return staged(
        name,
        objects,
        bounds,
        new LevelTour(views, Map.of("approach", approach)),
        new Setup(lighting(bounds.radius()), Level.Stage.FOR_A_MATERIAL, 1),
        loadContext);
  }

  /** Three balls under a sky and lit by it, over the sky's own image if it is a single one. */
  static Level underSky(
      Path sky, Optional<ImageSource> image, double aspect, LoadContext loadContext) {
    MaterialLibrary materials = new MaterialLibrary(List.of(), Path.of(""), loadContext);
    TriangleMesh ball = Shape.SPHERE.mesh(new Vec3(1.2, 1.2, 1.2), OptionalDouble.empty());
    MaterialSpec metal =
        MaterialSpec.plain("mirror", Rgb.hex(0xf4f4f4))
            .withReflectance(MaterialSpec.Reflectance.of(0, 1));
    List<MaterialSpec> finishes =
        List.of(
            metal,
            metal.withName("satin").withReflectance(MaterialSpec.Reflectance.of(0.35, 1)),
            MaterialSpec.plain("matte", Rgb.hex(0xcccccc)));
    List<SceneObject> objects = new ArrayList<>();
    for (MaterialSpec finish : finishes) {
      objects.add(
          SceneObject.of(
              finish.name(),
              ball,
              Placement.at(new Vec3(1.5 * objects.size() - 1.5, 1.1, 0)),
              finish,
              image.isPresent() ? SceneObject.Role.PROP : SceneObject.Role.SUBJECT));
    }
    Map<String, Viewpoint> views =
        new LinkedHashMap<>(
            Map.of(
                "start",
                new Viewpoint(
                    new View(new Vec3(0, 1.4, 4.2), new Vec3(0, 1.4, 0), View.DEFAULT_FOV),
                    true,
                    Look.parse("tonemap=filmic"))));
    Vec3 panel = new Vec3(0.9 * aspect, 0.9, 0);
    image.ifPresent(
        source -> {
          MaterialSpec print =
              MaterialSpec.of(UserFiles.name(sky), source)
                  .withSettings(Look.parse("shading=unlit"));
          objects.add(
              SceneObject.of(
                  "image",
                  Shape.PANEL.mesh(panel, OptionalDouble.empty()),
                  Placement.IDENTITY,
                  print,
                  SceneObject.Role.SUBJECT));
          views.put(
              "flat",
              flat(
                  new Vec3(0, panel.y() / 2, 0),
                  panel,
                  FLAT.then(Look.parse("environment=level", "lighting=direct"))));
        });
    return new Level(
        UserFiles.stem(sky),
        "",
        objects,
        lighting(1),
        new LevelTour(views, Map.of()),
        Look.parse("lighting=ibl").with(Settings.ENVIRONMENT, sky.toAbsolutePath().toString()),
        materials,
        Optional.of(Level.Stage.PLAIN),
        1,
        SceneObject.boundsOf(objects).grown(20),
        OptionalDouble.empty(),
        Scenery.NONE);
  }

  /** The view that an upright panel fills exactly. */
  private static Viewpoint flat(Vec3 centre, Vec3 panel, Look settings) {
    Vec3 squareOn = centre.plus(new Vec3(0, 0, panel.y() / 2 / Math.tan(Math.toRadians(FOV / 2))));
    return new Viewpoint(
        new View(squareOn, centre, FOV, Optional.of(new Vec2(panel.x(), panel.y())), 0),
        true,
        settings);
  }

  static Level empty() {
    Viewpoint view =
        new Viewpoint(
            new View(new Vec3(0, 1.65, 4), new Vec3(0, 1.3, 0), View.DEFAULT_FOV),
            true,
            Look.EMPTY);
    Bounds bounds = new Bounds(new Vec3(-2, 0, -2), new Vec3(2, 2, 2));
    return staged(
        "stage",
        List.of(),
        bounds,
        new LevelTour(Map.of("start", view), Map.of()),
        new Setup(lighting(bounds.radius()), Level.Stage.PLAIN, 1),
        LoadContext.silent());
  }

  /** A lone ball in the studio's light, on black: the picture of whichever material a look sets. */
  public static Level materialBall(MaterialCatalog materials) {
    SceneObject ball =
        SceneObject.of(
            "ball",
            Shape.SPHERE.mesh(new Vec3(1, 1, 1), OptionalDouble.of(1.6)),
            Placement.IDENTITY,
            MaterialSpec.plain("plain", Rgb.WHITE),
            SceneObject.Role.SUBJECT);
    Lighting studio = lighting(1);
    Viewpoint view =
        new Viewpoint(new View(new Vec3(0, 0.9, 3), new Vec3(0, 0.5, 0), 18.6), true, Look.EMPTY);
    return new Level(
        "ball",
        "",
        List.of(ball),
        studio.withSky(Optional.empty()),
        new LevelTour(Map.of("start", view), Map.of()),
        Look.parse("shadows=none"),
        materials,
        Optional.empty(),
        1,
        ball.bounds(),
        OptionalDouble.empty(),
        Scenery.NONE);
  }

  static Level staged(
      String name,
      List<SceneObject> subjects,
      Bounds bounds,
      LevelTour tour,
      Setup setup,
      LoadContext loadContext) {
    double radius = bounds.radius();
    // Just under the model, so that a flat base does not z-fight with the floor.
    Vec3 under =
        new Vec3(bounds.centre().x(), bounds.min().y() - 0.001 * radius, bounds.centre().z());
    List<SceneObject> objects = new ArrayList<>(subjects);
    objects.add(
        SceneObject.of(
            Model.STAGE_NAME,
            floor(radius),
            Placement.at(under),
            MaterialSpec.plain("studio floor", Rgb.hex(0x74777d)),
            SceneObject.Role.BACKDROP));
    List<MaterialSpec> own =
        subjects.stream()
            .filter(object -> object.role() == SceneObject.Role.SUBJECT)
            .map(SceneObject::material)
            .toList();
    return new Level(
        name,
        "",
        objects,
        setup.lighting(),
        tour,
        Look.EMPTY,
        new MaterialLibrary(own, Path.of(""), loadContext),
        Optional.of(setup.stage()),
        setup.scale(),
        new Bounds(
            under.minus(new Vec3(8, 0, 8).times(radius)),
            under.plus(new Vec3(8, 8, 8).times(radius))),
        OptionalDouble.empty(),
        Scenery.NONE);
  }

  /** In rings, so that a lightmap can spend its texels near the middle. */
  private static TriangleMesh floor(double radius) {
    double[] lines = {-200, -30, -7, -2, 2, 7, 30, 200};
    MeshBuilder floor = new MeshBuilder();
    for (int row = 0; row < lines.length; row++) {
      for (int column = 0; column < lines.length; column++) {
        Vec2 place = new Vec2(lines[column], lines[row]);
        int here =
            floor.vertex(
                new Vertex(
                    new Vec3(place.x(), 0, -place.y()).times(radius),
                    Vec3.Y,
                    Vec3.X,
                    place.times(1 / 400.0).plus(new Vec2(0.5, 0.5))));
        if (row > 0 && column > 0) {
          floor.quad(here - lines.length - 1, here - lines.length, here, here - 1);
        }
      }
    }
    return floor.build();
  }
}
