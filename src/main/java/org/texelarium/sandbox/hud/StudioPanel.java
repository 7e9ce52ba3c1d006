package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.Notices;
import org.texelarium.sandbox.Preferences;
import org.texelarium.sandbox.ScreenState;
import java.util.function.Supplier;
import org.texelarium.sandbox.Visit;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texelarium.capture.VideoFormat;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.sandbox.Action;
import org.texelarium.sandbox.Captures;
import org.texelarium.sandbox.Director;
import org.texelarium.sandbox.PathDraft;
import org.texelarium.sandbox.Session;
import org.texelarium.scene.FrameSize;
import org.texelarium.settings.Display;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Readout;

/** The aids to comparing, the camera path being built, and the rendering of takes. */
public final class StudioPanel extends SidePanel {
  private static final List<String> SECONDS =
      List.of("2", "3", "4", "6", "8", "10", "15", "20", "30", "45", "60");
  private static final List<FrameSize> SIZES =
      List.of(
          new FrameSize(640, 360),
          FrameSize.DEFAULT,
          new FrameSize(1920, 1080),
          new FrameSize(3840, 2160));
  private static final int NAME_WIDTH = 72;
  private final Preferences preferences;
  private final Notices notices;
  private final Captures captures;
  private final Director director;

  public StudioPanel(Supplier<Visit> current, ScreenState screens, Consumer<Action> actions, Preferences preferences, Notices notices, Captures captures, Director director) {
    super(current, screens, actions, ScreenState.Screen.STUDIO);
this.preferences = preferences;
this.notices = notices;
this.captures = captures;
this.director = director;
  }

  @Override
  String title() {
    return "Studio";
  }

  @Override
  Object contentState() {
    PathDraft draft = current.get().draft();
    return List.of(
        current.get().session().display().without(Display.WIPE),
        current.get().session().sweeps(),
        current.get().playback().isPlaying(),
        draft.move(),
        draft.keyCount(),
        draft.loops(),
        draft.seconds(),
        director.order(),
        director.percent().isPresent(),
        captures.lastTake().map(Captures.SavedTake::file));
  }

  @Override
  List<Panel> content(Widgets widgets) {
    return Stream.of(aids(widgets), path(widgets), rendering(widgets))
        .flatMap(List::stream)
        .toList();
  }

  private List<Panel> aids(Widgets widgets) {
    Session session = current.get().session();
    Look display = session.display();
    List<Panel> rows = new ArrayList<>();
    rows.add(
        choice(
            widgets,
            "Magnifier",
            Session.ZOOMS,
            zoom -> zoom.map(times -> times + "×").orElse("off"),
            display.get(Display.MAGNIFY),
            zoom -> session.display(Display.MAGNIFY, zoom)));
    if (display.get(Display.MAGNIFY).isPresent()) {
      rows.add(widgets.note("Click the picture to move it.", Theme.MUTED));
    }
    rows.add(
        choice(
            widgets,
            "Labels",
            List.of(Readout.values()),
            Readout::key,
            display.get(Display.READOUT),
            readout -> session.display(Display.READOUT, readout)));
    if (session.hasWipe()) {
      rows.add(
          choice(
              widgets,
              "Wipe",
              List.of(false, true),
              sweeps -> sweeps ? "sweep" : "still",
              session.sweeps(),
              sweeps ->
                  session.display(Display.WIPE, sweeps ? Optional.empty() : Optional.of(0.5))));
    }
    if (session.layout() == Layout.DIFFERENCE) {
      rows.add(
          choice(
              widgets,
              "Gain",
              List.of(1.0, 4.0, 16.0, 64.0),
              gain -> Numbers.format(gain) + "×",
              display.get(Display.GAIN),
              gain -> session.display(Display.GAIN, gain)));
    }
    return rows;
  }

  private List<Panel> path(Widgets widgets) {
    PathDraft draft = current.get().draft();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.strong("Camera path", Theme.ACCENT),
                choice(
                    widgets,
                    "Move",
                    List.of(PathDraft.Move.values()),
                    PathDraft.Move::title,
                    draft.move(),
                    draft::choose)));
    if (draft.move() == PathDraft.Move.SPLINE) {
      rows.add(
          line(
              widgets,
              draft.keyCount() + (draft.keyCount() == 1 ? " key" : " keys"),
              List.of(
                  widgets.chip("Add here", false, () -> actions.accept(Action.KEY_FRAME)),
                  widgets.chip("Remove", false, draft::removeLastKey),
                  widgets.chip("Clear", false, draft::clear),
                  widgets.chip("Loop", draft.loops(), draft::toggleLoop))));
    } else if (draft.move() == PathDraft.Move.ORBIT) {
      rows.add(
          choice(
              widgets,
              "Turn",
              List.of(false, true),
              whole -> whole ? "360°" : "90°",
              draft.loops(),
              whole -> {
                if (whole != draft.loops()) {
                  draft.toggleLoop();
                }
              }));
    }
    Consumer<String> setSeconds = text -> draft.setSeconds(Numbers.parse(text));
    rows.add(
        widgets.note(
            draft.move() == PathDraft.Move.SPLINE
                ? "Seconds, at one speed"
                : "Seconds, from here, on what you aim at",
            Theme.MUTED));
    rows.add(
        StopSlider.create(
            widgets, SECONDS, Numbers.format(draft.seconds()), setSeconds, setSeconds));
    rows.add(
        widgets.row(
            4,
            List.of(
                button(widgets, "Preview", director::previewPath),
                button(widgets, "Save as a take", director::savePath))));
    return rows;
  }

  private List<Panel> rendering(Widgets widgets) {
    Director.Order order = director.order();
    Optional<Captures.SavedTake> last = captures.lastTake();
    Panel heading = widgets.strong("Render the take", Theme.ACCENT);
    if (last.isEmpty()) {
      return List.of(
          heading,
          widgets.note(
              "Record a walk with "
                  + preferences.keyOf(Action.RECORD)
                  + ", or save a path. It can then be rendered smoothly at any size.",
              Theme.MUTED));
    }
    return List.of(
        heading,
        widgets.note(Names.shortened(UserFiles.name(last.get().file()), 52), Theme.TEXT),
        choice(
            widgets,
            "Size",
            SIZES,
            size -> size.height() + "p",
            order.size(),
            size ->
                director.setOrder(
                    new Director.Order(size, order.fps(), order.format(), order.recast()))),
        choice(
            widgets,
            "Rate",
            List.of(15, 30, 60),
            fps -> fps + " fps",
            order.fps(),
            fps ->
                director.setOrder(
                    new Director.Order(order.size(), fps, order.format(), order.recast()))),
        choice(
            widgets,
            "Format",
            List.of(VideoFormat.MP4, VideoFormat.WEBM, VideoFormat.GIF, VideoFormat.MKV),
            format -> format == VideoFormat.MKV ? "lossless" : format.extension(),
            order.format(),
            format ->
                director.setOrder(
                    new Director.Order(order.size(), order.fps(), format, order.recast()))),
        choice(
            widgets,
            "Looks",
            List.of(false, true),
            recast -> recast ? "those on show" : "its own",
            order.recast(),
            recast ->
                director.setOrder(
                    new Director.Order(order.size(), order.fps(), order.format(), recast))),
        widgets.row(
            4,
            List.of(
                director.percent().isPresent()
                    ? button(widgets, "Stop rendering", director::stopRendering)
                    : button(widgets, "Render", director::render),
                widgets.chip(
                    "Play here",
                    current.get().playback().isPlaying(),
                    () -> actions.accept(Action.PLAY)))));
  }

  private Panel button(Widgets widgets, String title, Runnable action) {
    return widgets.chip(title, false, () -> notices.attempt(action));
  }

  private static <T> Panel choice(
      Widgets widgets,
      String name,
      List<T> values,
      Function<T, String> title,
      T chosen,
      Consumer<T> choose) {
    return line(
        widgets,
        name,
        values.stream()
            .map(
                value ->
                    widgets.chip(
                        title.apply(value), value.equals(chosen), () -> choose.accept(value)))
            .toList());
  }

  private static Panel line(Widgets widgets, String name, List<? extends Panel> controls) {
    Container line =
        widgets.row(
            0,
            List.of(
                widgets.column(
                    0, List.of(widgets.strut(NAME_WIDTH, 3), widgets.note(name, Theme.MUTED))),
                widgets.row(4, controls)));
    line.setName(name);
    return line;
  }
}
