package org.texelarium.io.toml;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.RecordedCameraPath;
import org.texelarium.scene.SplineCameraPath;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.take.LookTimeline;
import org.texelarium.take.SceneOrigin;
import org.texelarium.take.SettingAnimation;
import org.texelarium.take.Take;
import org.texelarium.take.TakeScript;

/** Writes a take file that reads back as the same take. */
public final class TakeWriter {
  private final Take take;
  private final Vec3 origin;
  private final Function<Path, String> files;
  private final Function<String, String> edits;
  private final StringBuilder text = new StringBuilder();

  private TakeWriter(Take take, Function<Path, String> files, Function<String, String> edits) {
    this.take = take;
    this.origin = take.level().origin();
    this.files = files;
    this.edits = edits;
  }

  /** The files to write: each material that was edited in the window, and then {@code file}. */
  public static Map<Path, byte[]> files(Take take, Path file) {
    Map<Path, byte[]> all = new LinkedHashMap<>();
    String text =
        new TakeWriter(
                take,
                Path::toString,
                name -> {
                  Path material =
                      file.resolveSibling(
                          UserFiles.stem(file) + "-" + name.replace(':', '-') + ".toml");
                  if (!all.containsKey(material)) {
                    all.putAll(MaterialWriter.files(take.level().materials().find(name), material));
                  }
                  return UserFiles.name(material);
                })
            .write();
    all.put(file, text.getBytes(StandardCharsets.UTF_8));
    return all;
  }

  /** The take as metadata. It may be published, so files are named without their folders. */
  public static String comments(Take take) {
    return new TakeWriter(
            take,
            file -> "./" + UserFiles.name(file),
            name -> take.level().materials().find(name).name())
        .write();
  }

  private String write() {
    LookTimeline timeline = take.timeline();
    SceneOrigin source = take.origin();
    put("format", String.valueOf(TomlSection.FORMAT));
    if (!take.description().isEmpty()) {
      put("description", TomlText.quoted(take.description()));
    }
    put(
        "scene",
        TomlText.quoted(
            UserFiles.looksLikePath(source.scene())
                ? files.apply(Path.of(source.scene()))
                : source.scene()));
    source.unit().ifPresent(unit -> put("unit", TomlText.quoted(unit)));
    take.size().ifPresent(size -> put("size", TomlText.quoted(size.toString())));
    take.seconds().ifPresent(seconds -> put("seconds", TomlText.number(seconds)));
    take.fps().ifPresent(fps -> put("fps", String.valueOf(fps)));
    display(timeline.display());
    Look beneath = take.shot().map(shot -> shot.viewpoint().settings()).orElse(Look.EMPTY);
    settings(beneath.then(timeline.shared()));
    looks(timeline.looks());
    take.script().clock().ifPresent(clock -> put("clock", TomlText.rows(List.of(clock))));
    take.shot()
        .filter(shot -> shot.path().isEmpty())
        .ifPresent(shot -> view(shot.viewpoint().view()));
    for (SceneOrigin.AddedModel model : source.models()) {
      section("[[models]]");
      put("model", TomlText.quoted(files.apply(model.file())));
      put("position", point(model.foot()));
      put("turn", TomlText.number(model.yaw()));
    }
    timeline.events().forEach(event -> event(event, beneath));
    timeline.animations().forEach(this::animation);
    script(take.script());
    take.shot().flatMap(CameraShot::path).ifPresent(this::path);
    return text.toString();
  }

  private void event(LookTimeline.Event event, Look beneath) {
    section("[[events]]");
    put("time", TomlText.number(event.time()));
    event.pane().ifPresent(pane -> put("look", String.valueOf(pane + 1)));
    display(event.display());
    settings(event.restarts() ? beneath.then(event.settings()) : event.settings());
    looks(event.looks());
  }

  private void animation(SettingAnimation animation) {
    section("[[animations]]");
    put("setting", TomlText.quoted(animation.setting().key()));
    animation.pane().ifPresent(pane -> put("look", String.valueOf(pane + 1)));
    put("ease", TomlText.quoted(animation.curves().get(0).ease().name().toLowerCase(Locale.ROOT)));
    put("keys", TomlText.rows(animation.curves()));
  }

  private void script(TakeScript script) {
    for (TakeScript.Caption caption : script.captions()) {
      section("[[captions]]");
      put("time", TomlText.number(caption.span().from()));
      until(caption.span().until());
      put("text", TomlText.quoted(caption.text()));
    }
    for (TakeScript.TimedExplosion explosion : script.explosions()) {
      section("[[explosions]]");
      put("time", TomlText.number(explosion.blast().time()));
      put("position", point(explosion.blast().position()));
      put("size", TomlText.number(explosion.blast().size()));
      put("from", TomlText.number(explosion.span().from()));
      until(explosion.span().until());
    }
    for (TakeScript.MovedLight movedLight : script.lights()) {
      section("[[carried]]");
      movedLight.lamp().ifPresent(lamp -> put("lamp", String.valueOf(lamp + 1)));
      until(movedLight.until());
      put(
          "keys",
          TomlText.rows(
              movedLight.lamp().isPresent()
                  ? Curve.shifted(movedLight.place(), origin)
                  : movedLight.place()));
    }
  }

  /**
   * Writes a view by name if it has one, since only the level can describe an orthographic view.
   */
  private void view(View view) {
    put(
        "view",
        take.level().tour().views().entrySet().stream()
            .filter(named -> named.getValue().view().equals(view))
            .map(named -> TomlText.quoted(named.getKey()))
            .findFirst()
            .orElseGet(() -> inline(view)));
  }

  private void path(CameraPath path) {
    section("[path]");
    if (path instanceof RecordedCameraPath walk) {
      put("kind", "\"walk\"");
      put("steps", TomlText.rows(Curve.shifted(walk.columns(), origin)));
      return;
    }
    put("seconds", TomlText.number(path.seconds()));
    if (path instanceof SplineCameraPath glide) {
      put("loop", String.valueOf(glide.loops()));
      put("steady", String.valueOf(glide.isSteady()));
      put("keys", TomlText.lines(glide.keys().stream().map(this::inline).toList()));
    } else if (path instanceof CameraPath.Orbit orbit) {
      start("orbit", orbit.start());
      put("degrees", TomlText.number(orbit.degrees()));
    } else if (path instanceof CameraPath.Dolly dolly) {
      start("dolly", dolly.start());
      put("to", TomlText.number(dolly.to()));
      put("zoom", String.valueOf(dolly.zoom()));
    }
  }

  private void start(String kind, View view) {
    put("kind", TomlText.quoted(kind));
    put("camera", point(view.position()));
    put("target", point(view.target()));
    put("fov", TomlText.number(view.fov()));
  }

  private String inline(View view) {
    return "{ camera = "
        + point(view.position())
        + ", target = "
        + point(view.target())
        + ", fov = "
        + TomlText.number(view.fov())
        + (view.roll() == 0 ? "" : ", roll = " + TomlText.number(view.roll()))
        + " }";
  }

  private void display(Look display) {
    DisplaySettings.ALL.stream()
        .filter(display::has)
        .forEach(setting -> put(setting.key(), value(setting, display)));
  }

  private void settings(Look look) {
    if (!look.equals(Look.EMPTY)) {
      put("settings", inline(look));
    }
  }

  private void looks(List<LabelledLook> looks) {
    if (!looks.isEmpty()) {
      put(
          "looks",
          TomlText.lines(
              looks.stream()
                  .map(
                      pane ->
                          "{ "
                              + pane.label()
                                  .map(label -> "label = " + TomlText.quoted(label) + ", ")
                                  .orElse("")
                              + "settings = "
                              + inline(pane.look())
                              + " }")
                  .toList()));
    }
  }

  /** Keys are quoted, since {@code shadows} and {@code shadows.size} could not both be bare. */
  private String inline(Look look) {
    return look.settings().isEmpty()
        ? "{}"
        : look.settings().stream()
            .map(setting -> TomlText.quoted(setting.key()) + " = " + value(setting, look))
            .collect(Collectors.joining(", ", "{ ", " }"));
  }

  private String value(Setting<?> setting, Look look) {
    String value = setting.textIn(look);
    if (setting.group() == SettingGroup.MATERIAL && value.startsWith(MaterialLibrary.EDIT)) {
      return TomlText.quoted(edits.apply(value));
    }
    List<String> names =
        setting.group() == SettingGroup.MATERIAL
            ? take.level().materials().names()
            : Settings.skyNames();
    boolean isFile =
        Settings.takesFiles(setting)
            && names.stream().noneMatch(value::equalsIgnoreCase)
            && (UserFiles.looksLikePath(value)
                || Files.isDirectory(UserFiles.resolve(Path.of(""), value)));
    return SettingAnimation.numbersOf(setting) == 1 && Numbers.isNumber(value)
        ? value
        : TomlText.quoted(
            isFile
                ? files.apply(UserFiles.resolve(Path.of(""), value).toAbsolutePath().normalize())
                : value);
  }

  private void until(double time) {
    if (Double.isFinite(time)) {
      put("until", TomlText.number(time));
    }
  }

  private String point(Vec3 local) {
    return TomlText.vector(local.plus(origin));
  }

  private void section(String header) {
    text.append('\n').append(header).append('\n');
  }

  private void put(String key, String value) {
    text.append(key).append(" = ").append(value).append('\n');
  }
}
