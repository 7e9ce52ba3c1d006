package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.SteppedSlider;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.session.ScreenState;
import org.texelarium.io.toml.PreferenceFile;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.settings.Numbers;
import org.texelarium.text.Typeface;

/** What F1 opens: every key, to read or to bind anew, and the other preferences. */
public record KeysPanel(ScreenState screens, Preferences preferences) implements HudPart {
  private static final int KEY_WIDTH = 86;
  private static final List<String> SPEEDS =
      List.of("0.25", "0.35", "0.5", "0.7", "1", "1.4", "2", "2.8", "4");

  @Override
  public Object state() {
    return screens.screen() == ScreenState.Screen.KEYS ? screens.rebinding() : false;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (screens.screen() != ScreenState.Screen.KEYS) {
      return Optional.empty();
    }
    List<Container> columns =
        Stream.of(Action.Topic.values())
            .map(
                topic ->
                    widgets.column(
                        1,
                        Stream.of(Action.values())
                            .filter(action -> action.topic() == topic)
                            .map(action -> line(widgets, action))
                            .toList()))
            .toList();
    Panel help =
        screens.rebinding().isPresent()
            ? widgets.strong("Press its new key, or Esc", Theme.ACCENT)
            : widgets.row(
                8,
                List.of(
                    widgets.note("Click one to change it", Theme.MUTED),
                    widgets.chip("Usual keys", false, preferences::resetKeys)));
    return Optional.of(
        widgets.panel(
            widgets.column(
                12,
                List.of(
                    widgets.spread(widgets.title("Keys"), help),
                    widgets.row(24, columns),
                    widgets.text(
                        "The mouse looks around; with a panel open, hold its right button. The wheel zooms, and a left drag moves the wipe.",
                        Typeface.REGULAR,
                        Widgets.SMALL,
                        Theme.MUTED,
                        900),
                    preferences(widgets)))));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return HudPart.anchored(0.5, 0.55, Vec2.ZERO, size, window);
  }

  private Panel preferences(Widgets widgets) {
    PreferenceFile values = preferences.values();
    Consumer<String> setSpeed =
        speed -> preferences.setMouse(Numbers.parse(speed), values.invertLook());
    return widgets.row(
        10,
        List.of(
            widgets.body("Mouse speed"),
            SteppedSlider.create(
                widgets, SPEEDS, Numbers.format(values.mouseSpeed()), setSpeed, setSpeed),
            widgets.chip(
                "Invert look",
                values.invertLook(),
                () -> preferences.setMouse(values.mouseSpeed(), !values.invertLook())),
            widgets.chip(
                "Lower the render scale when slow",
                values.lowersScale(),
                () -> preferences.setLowersScale(!values.lowersScale()))));
  }

  private Panel line(Widgets widgets, Action action) {
    boolean waiting = screens.rebinding().equals(Optional.of(action));
    Container line =
        widgets.row(
            0,
            List.of(
                widgets.column(
                    0,
                    List.of(
                        widgets.row(
                            0, List.of(widgets.keycap(waiting ? "?" : preferences.keyOf(action)))),
                        widgets.strut(KEY_WIDTH, 0))),
                widgets.body(action.title())));
    return widgets.clickable(
        "bind " + action.title(),
        line,
        waiting ? Theme.HOVER : Theme.CLEAR,
        3,
        () -> screens.rebind(Optional.of(action).filter(chosen -> chosen != Action.MENU)));
  }
}
