package org.texelarium.io.toml;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.GeneratedImages;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.mesh.Shape;
import org.texelarium.procedural.texture.PlacardTexture;
import org.texelarium.scene.Door;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.util.UserError;

/** Builds a level's placards, name tags and doors. */
final class SignReader {
  private static final Look LEGIBLE =
      Look.parse(
          "shading=unlit",
          "filter.min=anisotropic",
          "filter.anisotropy=4",
          "mip.bias=-0.5",
          "wrap.u=clamp",
          "wrap.v=clamp");
  private static final MaterialSpec STAND = MaterialSpec.plain("stand", Rgb.hex(0x3a3f44));

  private static final MaterialSpec FRAME = MaterialSpec.plain("frame", Rgb.hex(0xd8ceb8));
  private static final double JAMB = 0.16;

  private SignReader() {}

  static List<SceneObject> read(TomlSection level) {
    return Stream.of(
            level.sections("exhibits").stream().flatMap(exhibit -> placard(exhibit).stream()),
            level.sections("tags").stream().map(SignReader::tag),
            level.sections("doors").stream().flatMap(door -> doorway(door(door)).stream()))
        .flatMap(signs -> signs)
        .toList();
  }

  static Door door(TomlSection table) {
    table.allow("level", "position", "facing");
    return new Door(
        table.required(
            "level",
            key ->
                table.parsed(
                    key,
                    typed ->
                        UserFiles.looksLikePath(typed)
                            ? FileReferences.existing(table.file(), typed, table.loadContext())
                                .toAbsolutePath()
                                .normalize()
                                .toString()
                            : UserFiles.stem(
                                BuiltInAssets.LEVELS
                                    .file(typed)
                                    .orElseThrow(
                                        () ->
                                            UserError.unknown(
                                                "level", typed, BuiltInAssets.LEVELS.names()))))),
        placement(table));
  }

  /** A frame round a picture of what lies beyond, with its name above. */
  private static List<SceneObject> doorway(Door door) {
    Placement foot = door.placement();
    Function<Vec3, Placement> at = offset -> foot.moved(foot.turn(offset));
    double side = (Door.WIDTH + JAMB) / 2;
    boolean builtIn = !UserFiles.looksLikePath(door.level());
    return List.of(
        sign(
            Shape.BOX,
            new Vec3(Door.WIDTH, Door.HEIGHT, 0.04),
            at.apply(new Vec3(0, 0, -0.03)),
            STAND),
        sign(
            Shape.BOX,
            new Vec3(JAMB, Door.HEIGHT, JAMB),
            at.apply(new Vec3(-side, 0, 0.03)),
            FRAME),
        sign(
            Shape.BOX, new Vec3(JAMB, Door.HEIGHT, JAMB), at.apply(new Vec3(side, 0, 0.03)), FRAME),
        sign(
            Shape.BOX,
            new Vec3(Door.WIDTH + 3 * JAMB, 0.44, 1.2 * JAMB),
            at.apply(new Vec3(0, Door.HEIGHT, 0.03)),
            FRAME),
        sign(
            Shape.PANEL,
            new Vec3(Door.WIDTH, Door.HEIGHT, 0),
            foot,
            builtIn ? lettered(new GeneratedImages.Postcard(door.level())) : STAND),
        sign(
            Shape.PANEL,
            new Vec3(Door.WIDTH, Door.WIDTH / 4, 0),
            at.apply(new Vec3(0, Door.HEIGHT + 0.07, 0.035 + 0.6 * JAMB)),
            lettered(
                new GeneratedImages.Tag(
                    builtIn ? door.level() : UserFiles.stem(Path.of(door.level()))))));
  }

  /** A lectern at the exhibit's position: a post, and a tilted board with the text on it. */
  private static List<SceneObject> placard(TomlSection exhibit) {
    Placement foot = placement(exhibit);
    Placement board =
        new Placement(
            foot.apply(new Vec3(0, 0.85, 0.2)), foot.rotation().plus(new Vec3(-35, 0, 0)), 1);
    ImageSource text =
        new GeneratedImages.Sign(
            exhibit.required("title", exhibit::text),
            exhibit.text("text").orElse(""),
            exhibit.text("formula").orElse(""));
    return List.of(
        sign(Shape.BOX, new Vec3(0.07, 1.05, 0.05), foot, STAND),
        sign(Shape.BOX, new Vec3(0.42, 0.03, 0.32), foot, STAND),
        sign(
            Shape.BOX,
            new Vec3(0.94, 0.64, 0.03),
            board.moved(board.turn(new Vec3(0, -0.02, -0.02))),
            STAND),
        sign(
            Shape.PANEL,
            new Vec3(0.9, 0.9 * PlacardTexture.HEIGHT / PlacardTexture.WIDTH, 0),
            board,
            lettered(text)));
  }

  private static SceneObject tag(TomlSection table) {
    table.allow("text", "position", "facing", "width");
    double width = table.number("width", 0.01, 1000).orElse(0.6);
    return sign(
        Shape.PANEL,
        new Vec3(width, width / 4, 0),
        placement(table),
        lettered(new GeneratedImages.Tag(table.required("text", table::text))));
  }

  private static Placement placement(TomlSection table) {
    return new Placement(
        table.required("position", table::vector),
        new Vec3(0, table.number("facing", -360, 360).orElse(0.0), 0),
        1);
  }

  private static MaterialSpec lettered(ImageSource text) {
    return MaterialSpec.of(text.name(), text).withSettings(LEGIBLE);
  }

  private static SceneObject sign(
      Shape shape, Vec3 size, Placement placement, MaterialSpec material) {
    return SceneObject.of(
        "placard",
        shape.mesh(size, OptionalDouble.empty()),
        placement,
        material,
        SceneObject.Role.SIGN);
  }
}
