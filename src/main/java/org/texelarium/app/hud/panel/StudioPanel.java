package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.SteppedSlider;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.recording.TakeStudio;
import org.texelarium.app.session.CameraPathDraft;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.ScreenState;
import org.texelarium.capture.VideoFormat;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.FrameSize;
import org.texelarium.settings.DisplaySettings;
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
  private final TakeStudio studio;

  public StudioPanel(
      Supplier<LevelSession> current,
      ScreenState screens,
      Consumer<Action> actions,
      Preferences preferences,
      Notices notices,
      Captures captures,
      TakeStudio studio) {
    super(current, screens, actions, ScreenState.Screen.STUDIO);
    this.preferences = preferences;
    this.notices = notices;
    this.captures = captures;
    this.studio = studio;
  }

  @Override
  String title() {
    return "Studio";
  }

  @Override
  Object contentState() {
    CameraPathDraft draft = current.get().draft();
    return List.of(
        current.get().lookEditor().display().without(DisplaySettings.WIPE),
        current.get().lookEditor().sweeps(),
        current.get().playback().isPlaying(),
        draft.move(),
        draft.keyCount(),
        draft.loops(),
        draft.seconds(),
        studio.options(),
        studio.percent().isPresent(),
        captures.lastTake().map(Captures.SavedTake::file));
  }

  @Override
  List<Panel> content(Widgets widgets) {
    return Stream.of(aids(widgets), path(widgets), rendering(widgets))
        .flatMap(List::stream)
        .toList();
  }

  private List<Panel> aids(Widgets widgets) {
    LookEditor lookEditor = current.get().lookEditor();
    Look display = lookEditor.display();
    List<Panel> rows = new ArrayList<>();
    rows.add(
        choice(
            widgets,
            "Magnifier",
            LookEditor.ZOOMS,
            zoom -> zoom.map(times -> times + "×").orElse("off"),
            display.get(DisplaySettings.MAGNIFY),
            zoom -> lookEditor.display(DisplaySettings.MAGNIFY, zoom)));
    if (display.get(DisplaySettings.MAGNIFY).isPresent()) {
      rows.add(widgets.note("Click the picture to move it.", Theme.MUTED));
    }
    rows.add(
        choice(
            widgets,
            "Labels",
            List.of(Readout.values()),
            Readout::key,
            display.get(DisplaySettings.READOUT),
            readout -> lookEditor.display(DisplaySettings.READOUT, readout)));
    if (lookEditor.hasWipe()) {
      rows.add(
          choice(
              widgets,
              "Wipe",
              List.of(false, true),
              sweeps -> sweeps ? "sweep" : "still",
              lookEditor.sweeps(),
              sweeps ->
                  lookEditor.display(
                      DisplaySettings.WIPE, sweeps ? Optional.empty() : Optional.of(0.5))));
    }
    if (lookEditor.layout() == Layout.DIFFERENCE) {
      rows.add(
          choice(
              widgets,
              "Gain",
              List.of(1.0, 4.0, 16.0, 64.0),
              gain -> Numbers.format(gain) + "×",
              display.get(DisplaySettings.GAIN),
              gain -> lookEditor.display(DisplaySettings.GAIN, gain)));
    }
    return rows;
  }

  private List<Panel> path(Widgets widgets) {
    CameraPathDraft draft = current.get().draft();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.strong("Camera path", Theme.ACCENT),
                choice(
                    widgets,
                    "Move",
                    List.of(CameraPathDraft.Move.values()),
                    CameraPathDraft.Move::title,
                    draft.move(),
                    draft::choose)));
    if (draft.move() == CameraPathDraft.Move.SPLINE) {
      rows.add(
          line(
              widgets,
              draft.keyCount() + (draft.keyCount() == 1 ? " key" : " keys"),
              List.of(
                  widgets.chip("Add here", false, () -> actions.accept(Action.KEY_FRAME)),
                  widgets.chip("Remove", false, draft::removeLastKey),
                  widgets.chip("Clear", false, draft::clear),
                  widgets.chip("Loop", draft.loops(), draft::toggleLoop))));
    } else if (draft.move() == CameraPathDraft.Move.ORBIT) {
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
            draft.move() == CameraPathDraft.Move.SPLINE
                ? "Seconds, at one speed"
                : "Seconds, from here, on what you aim at",
            Theme.MUTED));
    rows.add(
        SteppedSlider.create(
            widgets, SECONDS, Numbers.format(draft.seconds()), setSeconds, setSeconds));
    rows.add(
        widgets.row(
            4,
            List.of(
                button(widgets, "Preview", studio::previewPath),
                button(widgets, "Save as a take", studio::savePath))));
    return rows;
  }

  private List<Panel> rendering(Widgets widgets) {
    TakeStudio.RenderOptions order = studio.options();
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
        widgets.note(DisplayNames.shortened(UserFiles.name(last.get().file()), 52), Theme.TEXT),
        choice(
            widgets,
            "Size",
            SIZES,
            size -> size.height() + "p",
            order.size(),
            size ->
                studio.setOptions(
                    new TakeStudio.RenderOptions(
                        size, order.fps(), order.format(), order.usesShownLooks()))),
        choice(
            widgets,
            "Rate",
            List.of(15, 30, 60),
            fps -> fps + " fps",
            order.fps(),
            fps ->
                studio.setOptions(
                    new TakeStudio.RenderOptions(
                        order.size(), fps, order.format(), order.usesShownLooks()))),
        choice(
            widgets,
            "Format",
            List.of(VideoFormat.MP4, VideoFormat.WEBM, VideoFormat.GIF, VideoFormat.MKV),
            format -> format == VideoFormat.MKV ? "lossless" : format.extension(),
            order.format(),
            format ->
                studio.setOptions(
                    new TakeStudio.RenderOptions(
                        order.size(), order.fps(), format, order.usesShownLooks()))),
        choice(
            widgets,
            "Looks",
            List.of(false, true),
            recast -> recast ? "those on show" : "its own",
            order.usesShownLooks(),
            recast ->
                studio.setOptions(
                    new TakeStudio.RenderOptions(
                        order.size(), order.fps(), order.format(), recast))),
        widgets.row(
            4,
            List.of(
                studio.percent().isPresent()
                    ? button(widgets, "Stop rendering", studio::stopRendering)
                    : button(widgets, "Render", studio::render),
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
