package org.texelarium.app.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.texelarium.app.player.CharacterBody;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.Picker;
import org.texelarium.app.session.ScreenState;
import org.texelarium.io.file.FileBundle;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageDecoder;
import org.texelarium.io.image.ImageHeader;
import org.texelarium.io.image.MapFileName;
import org.texelarium.io.image.SkyFiles;
import org.texelarium.io.image.TextureSet;
import org.texelarium.io.model.ModelImporter;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.SkySource;
import org.texelarium.scene.View;
import org.texelarium.settings.LightingMode;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.SkyLayout;
import org.texelarium.take.SceneOrigin;

/** Works out what dropped or chosen files are, and puts each where it belongs. */
public final class FileDropHandler {
  /** A model is put down no further away than this, in metres at the player's scale. */
  private static final double REACH = 6;

  private static final double ELBOW_ROOM = 0.9;

  private final ScreenState screens;
  private final Notices notices;
  private final SceneLoader loader;

  public FileDropHandler(ScreenState screens, Notices notices, SceneLoader loader) {
    this.screens = screens;
    this.notices = notices;
    this.loader = loader;
  }

  /**
   * Takes files that are dropped on a point of the frame. While walking they go to the crosshair.
   */
  public void drop(List<Path> files, Vec2 pixel) {
    boolean walking = screens.screen() == ScreenState.Screen.NONE;
    take(files, walking ? loader.levelSession().crosshair() : pixel, Optional.empty());
  }

  /** Takes a file that was chosen in the panel as if it had been dropped on the selected object. */
  public void bringIn(Path file) {
    take(List.of(file), loader.levelSession().crosshair(), screens.selected());
  }

  /** {@code pixel} is the point of the frame that they are meant for. */
  private void take(List<Path> dropped, Vec2 pixel, Optional<SceneObject> chosen) {
    List<Path> paths = dropped.stream().map(Path::toAbsolutePath).toList();
    Optional<Picker.Hit> hit = loader.levelSession().pick(pixel);
    Optional<String> target = chosen.or(() -> hit.map(Picker.Hit::object)).map(SceneObject::name);
    Vec3 foot = foot(loader.levelSession(), hit);
    Vec3 away = loader.levelSession().walker().view().direction();
    Function<Path, SceneOrigin.AddedModel> standing =
        model ->
            new SceneOrigin.AddedModel(
                model, foot, Math.toDegrees(Math.atan2(-away.x(), -away.z())));
    loader.run(
        paths.get(0).toString(),
        levelSession ->
            paths.size() == 1
                ? single(levelSession, paths.get(0), target, standing)
                : several(levelSession, paths, target, standing));
  }

  public void useAsSky(Path path) {
    loader.run(path.toString(), levelSession -> sky(levelSession, path.toAbsolutePath()));
  }

  private Runnable single(
      LevelSession levelSession,
      Path path,
      Optional<String> target,
      Function<Path, SceneOrigin.AddedModel> standing) {
    Runnable adding = () -> loader.add(standing.apply(path));
    if (FileBundle.isBundle(path)) {
      try (FileBundle bundle = FileBundle.open(path, LoadContext.silent())) {
        return ModelImporter.in(bundle).isPresent()
            ? adding
            : SkyFiles.areSixFaces(bundle.files())
                ? sky(levelSession, path)
                : material(levelSession, path, target);
      }
    }
    if (UserFiles.hasExtension(path, "toml")) {
      return new SceneReader(unused -> {}).isMaterial(path)
          ? material(levelSession, path, target)
          : () -> loader.open(path.toString());
    }
    if (!SceneReader.isImage(path)) {
      return adding;
    }
    if (SkyFiles.isSky(path)) {
      return sky(levelSession, path);
    }
    Optional<MapFileName> role =
        MapFileName.of(path).filter(name -> !name.channels().containsKey(MapSlot.COLOUR));
    if (role.isEmpty()) {
      return material(levelSession, path, target);
    }
    ImageSource image = levelSession.level().materials().image(path);
    return applyingMaterial(
        levelSession,
        target,
        editor -> {
          editor.change(role.get().putInto(editor.material(), image));
          screens.edit(editor.object());
        });
  }

  /** A model comes with its own images and data; images alone are a sky or a texture set. */
  private Runnable several(
      LevelSession levelSession,
      List<Path> paths,
      Optional<String> target,
      Function<Path, SceneOrigin.AddedModel> standing) {
    List<Path> scenes =
        paths.stream()
            .filter(
                path ->
                    ModelImporter.hasModelName(path)
                        || UserFiles.hasExtension(path, "toml")
                        || FileBundle.isBundle(path))
            .toList();
    if (!scenes.isEmpty()) {
      if (scenes.size() > 1) {
        notices.tell(
            "Models and scenes are taken one at a time; this is " + UserFiles.name(scenes.get(0)));
      }
      return single(levelSession, scenes.get(0), target, standing);
    }
    if (SkyFiles.areSixFaces(paths)) {
      return sky(levelSession, paths.get(0));
    }
    MaterialSpec set = TextureSet.read(FileBundle.of(paths), loader.loadContext());
    return applyingMaterial(
        levelSession,
        target,
        editor -> {
          editor.change(set);
          screens.edit(editor.object());
        });
  }

  private Runnable material(LevelSession levelSession, Path path, Optional<String> target) {
    MaterialSpec material = levelSession.level().materials().find(path.toString());
    return applyingMaterial(
        levelSession,
        target,
        editor -> {
          editor.choose(path.toString());
          if (!material.textureSet().isEmpty()) {
            screens.edit(editor.object());
          }
        });
  }

  private Runnable applyingMaterial(
      LevelSession levelSession, Optional<String> target, Consumer<MaterialEditor> change) {
    Level level = levelSession.level();
    Optional<SceneObject> object =
        level.editableObjects().stream()
            .filter(each -> target.map(each.name()::equals).orElse(level.showsOneMaterial()))
            .findFirst();
    return () ->
        object.ifPresentOrElse(
            found -> change.accept(new MaterialEditor(levelSession.lookEditor(), found)),
            () -> notices.warn("Aim at an object, then drop the texture again"));
  }

  private Runnable sky(LevelSession levelSession, Path path) {
    Optional<ImageHeader> shapeless =
        Optional.of(path)
            .filter(file -> !FileBundle.isBundle(file) && !SkyFiles.isOneOfSix(file))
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
    SkySource unused = levelSession.level().materials().sky(path.toString(), layout);
    return () -> {
      levelSession
          .lookEditor()
          .edit(
              Settings.ENVIRONMENT,
              look -> {
                Look lit =
                    look.with(Settings.ENVIRONMENT, path.toString())
                        .with(Settings.LIGHTING, LightingMode.IBL);
                return layout == SkyLayout.AUTO
                    ? lit.without(Settings.ENVIRONMENT_LAYOUT)
                    : lit.with(Settings.ENVIRONMENT_LAYOUT, layout);
              });
      if (layout != SkyLayout.AUTO) {
        notices.tell(
            "Its shape does not tell its layout, so it is taken as "
                + layout.key()
                + "; "
                + Settings.ENVIRONMENT_LAYOUT
                + " in the settings changes that");
      }
    };
  }

  /** On the ground at the aimed point, or before it where that is on a wall or far away. */
  private static Vec3 foot(LevelSession levelSession, Optional<Picker.Hit> hit) {
    View view = levelSession.walker().view();
    double metre = levelSession.level().scale();
    Vec3 towards =
        hit.map(found -> found.point().minus(view.position()))
            .orElse(view.direction().times(2 * REACH * metre));
    Vec3 level = new Vec3(towards.x(), 0, towards.z());
    boolean onGround = towards.y() < -metre && level.length() < REACH * metre;
    double distance =
        onGround ? level.length() : Math.min(REACH * metre, level.length()) - ELBOW_ROOM * metre;
    Vec3 ahead = level.length() > 0 ? level.unit() : Vec3.Y.cross(view.right());
    Vec3 aimed = view.position().plus(ahead.times(Math.max(2 * ELBOW_ROOM * metre, distance)));
    return levelSession
        .groundUnder(aimed)
        .orElse(aimed.minus(Vec3.Y.times(CharacterBody.EYE_HEIGHT * metre)));
  }
}
