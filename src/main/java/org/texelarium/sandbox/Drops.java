package org.texelarium.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.texelarium.geometry.Vec2;
import org.texelarium.geometry.Vec3;
import org.texelarium.importer.Scenes;
import org.texelarium.importer.file.Bundle;
import org.texelarium.importer.file.Intake;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.importer.image.ImageDecoder;
import org.texelarium.importer.image.ImageHeader;
import org.texelarium.importer.image.MapName;
import org.texelarium.importer.image.SkyFiles;
import org.texelarium.importer.image.TextureSet;
import org.texelarium.importer.model.ModelImporter;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.Origin;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.SkySource;
import org.texelarium.scene.Slot;
import org.texelarium.scene.View;
import org.texelarium.settings.Illumination;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.SkyLayout;

/** Works out what dropped or chosen files are, and puts each where it belongs. */
public final class Drops {
  /** A model is put down no further away than this, in the walker's metres. */
  private static final double REACH = 6;

  private static final double ELBOW_ROOM = 0.9;

  private final ScreenState screens;
  private final Notices notices;
  private final Opener opener;

  Drops(ScreenState screens, Notices notices, Opener opener) {
    this.screens = screens;
this.notices = notices;
this.opener = opener;

  }

  /** Takes files that are dropped on a point of the frame. While walking they go to the crosshair. */
  void drop(List<Path> files, Vec2 pixel) {
    boolean walking = screens.screen() == ScreenState.Screen.NONE;
    take(files, walking ? opener.visit().crosshair() : pixel, Optional.empty());
  }

  /** Takes a file that was chosen in the panel as if it had been dropped on the selected object. */
  public void bringIn(Path file) {
    take(List.of(file), opener.visit().crosshair(), screens.selected());
  }

  /** {@code pixel} is the point of the frame that they are meant for. */
  private void take(List<Path> dropped, Vec2 pixel, Optional<SceneObject> chosen) {
    List<Path> paths = dropped.stream().map(Path::toAbsolutePath).toList();
    Optional<Picker.Hit> hit = opener.visit().pick(pixel);
    Optional<String> target = chosen.or(() -> hit.map(Picker.Hit::object)).map(SceneObject::name);
    Vec3 foot = foot(opener.visit(), hit);
    Vec3 away = opener.visit().walker().view().direction();
    Function<Path, Origin.Addition> standing =
        model -> new Origin.Addition(model, foot, Math.toDegrees(Math.atan2(-away.x(), -away.z())));
    opener.run(
        paths.get(0).toString(),
        visit ->
            paths.size() == 1
                ? single(visit, paths.get(0), target, standing)
                : several(visit, paths, target, standing));
  }

  public void useAsSky(Path path) {
    opener.run(path.toString(), visit -> sky(visit, path.toAbsolutePath()));
  }

  private Runnable single(
      Visit visit, Path path, Optional<String> target, Function<Path, Origin.Addition> standing) {
    Runnable adding = () -> opener.add(standing.apply(path));
    if (Bundle.isBundle(path)) {
      try (Bundle bundle = Bundle.open(path, Intake.silent())) {
        return ModelImporter.in(bundle).isPresent()
            ? adding
            : SkyFiles.areSixFaces(bundle.files())
                ? sky(visit, path)
                : material(visit, path, target);
      }
    }
    if (UserFiles.hasExtension(path, "toml")) {
      return new Scenes(unused -> {}).isMaterial(path)
          ? material(visit, path, target)
          : () -> opener.open(path.toString());
    }
    if (!Scenes.isImage(path)) {
      return adding;
    }
    if (SkyFiles.isSky(path)) {
      return sky(visit, path);
    }
    Optional<MapName> role =
        MapName.of(path).filter(name -> !name.channels().containsKey(Slot.COLOUR));
    if (role.isEmpty()) {
      return material(visit, path, target);
    }
    ImageSource image = visit.level().materials().image(path);
    return dressing(
        visit,
        target,
        editor -> {
          editor.change(role.get().putInto(editor.material(), image));
          screens.edit(editor.object());
        });
  }

  /** A model comes with its own images and data; images alone are a sky or a texture set. */
  private Runnable several(
      Visit visit,
      List<Path> paths,
      Optional<String> target,
      Function<Path, Origin.Addition> standing) {
    List<Path> scenes =
        paths.stream()
            .filter(
                path ->
                    ModelImporter.hasModelName(path)
                        || UserFiles.hasExtension(path, "toml")
                        || Bundle.isBundle(path))
            .toList();
    if (!scenes.isEmpty()) {
      if (scenes.size() > 1) {
        notices
            .tell(
                "Models and scenes are taken one at a time; this is "
                    + UserFiles.name(scenes.get(0)));
      }
      return single(visit, scenes.get(0), target, standing);
    }
    if (SkyFiles.areSixFaces(paths)) {
      return sky(visit, paths.get(0));
    }
    MaterialSpec set = TextureSet.read(Bundle.of(paths), opener.intake());
    return dressing(
        visit,
        target,
        editor -> {
          editor.change(set);
          screens.edit(editor.object());
        });
  }

  private Runnable material(Visit visit, Path path, Optional<String> target) {
    MaterialSpec material = visit.level().materials().find(path.toString());
    return dressing(
        visit,
        target,
        editor -> {
          editor.choose(path.toString());
          if (!material.album().isEmpty()) {
            screens.edit(editor.object());
          }
        });
  }

  private Runnable dressing(Visit visit, Optional<String> target, Consumer<MaterialEditor> change) {
    Level level = visit.level();
    Optional<SceneObject> object =
        level.editableObjects().stream()
            .filter(each -> target.map(each.name()::equals).orElse(level.showsOneMaterial()))
            .findFirst();
    return () ->
        object.ifPresentOrElse(
            found -> change.accept(new MaterialEditor(visit.session(), found)),
            () -> notices.warn("Aim at an object, then drop the texture again"));
  }

  private Runnable sky(Visit visit, Path path) {
    Optional<ImageHeader> shapeless =
        Optional.of(path)
            .filter(file -> !Bundle.isBundle(file) && !SkyFiles.isOneOfSix(file))
            .map(ImageDecoder::header)
            .filter(header -> SkyFiles.layoutOf(header).isEmpty());
    SkyLayout layout =
        shapeless
            .map(
                header ->
                    header.width() < 1.5 * header.height()
                        ? SkyLayout.MIRROR_BALL
                        : SkyLayout.EQUIRECTANGULAR)
            .orElse(SkyLayout.AUTO);
    SkySource unused = visit.level().materials().sky(path.toString(), layout);
    return () -> {
      visit
          .session()
          .edit(
              Settings.ENVIRONMENT,
              look -> {
                Look lit =
                    look.with(Settings.ENVIRONMENT, path.toString())
                        .with(Settings.LIGHTING, Illumination.IBL);
                return layout == SkyLayout.AUTO
                    ? lit.without(Settings.ENVIRONMENT_LAYOUT)
                    : lit.with(Settings.ENVIRONMENT_LAYOUT, layout);
              });
      if (layout != SkyLayout.AUTO) {
        notices
            .tell(
                "Its shape does not tell its layout, so it is taken as "
                    + layout.key()
                    + "; "
                    + Settings.ENVIRONMENT_LAYOUT
                    + " in the settings changes that");
      }
    };
  }

  /** On the ground at the aimed point, or before it where that is on a wall or far away. */
  private static Vec3 foot(Visit visit, Optional<Picker.Hit> hit) {
    View view = visit.walker().view();
    double metre = visit.level().scale();
    Vec3 towards =
        hit.map(found -> found.point().minus(view.position()))
            .orElse(view.direction().times(2 * REACH * metre));
    Vec3 level = new Vec3(towards.x(), 0, towards.z());
    boolean onGround = towards.y() < -metre && level.length() < REACH * metre;
    double distance =
        onGround ? level.length() : Math.min(REACH * metre, level.length()) - ELBOW_ROOM * metre;
    Vec3 ahead = level.length() > 0 ? level.unit() : Vec3.Y.cross(view.right());
    Vec3 aimed = view.position().plus(ahead.times(Math.max(2 * ELBOW_ROOM * metre, distance)));
    return visit.groundUnder(aimed).orElse(aimed.minus(Vec3.Y.times(Body.EYE_HEIGHT * metre)));
  }
}
