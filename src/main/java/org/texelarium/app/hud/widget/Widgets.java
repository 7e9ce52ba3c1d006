package org.texelarium.app.hud.widget;

import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.BorderLayout;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.core.GuiControl;
import com.simsilica.lemur.core.GuiLayout;
import com.simsilica.lemur.event.DefaultMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.math.PixelRect;
import org.texelarium.text.Typeface;

/**
 * Makes Lemur elements in the HUD's style. Lengths are in points; {@code scale} makes them pixels.
 */
public record Widgets(OverlayQuads overlays, float scale) {
  public static final float BODY = 14;
  public static final float SMALL = 12.5f;

  /** The inner width of a side panel. */
  public static final int PANEL_WIDTH = 364;

  private static final int UNBOUNDED = 10_000;

  public int pixels(double points) {
    return (int) Math.round(points * scale);
  }

  public Label title(String text) {
    return text(text, Typeface.BOLD, 18, Theme.TEXT, UNBOUNDED);
  }

  public Label strong(String text, ColorRGBA colour) {
    return text(text, Typeface.BOLD, BODY, colour, UNBOUNDED);
  }

  public Label body(String text) {
    return text(text, Typeface.REGULAR, BODY, Theme.TEXT, UNBOUNDED);
  }

  /** Small text that wraps at the width of a side panel. */
  public Label note(String text, ColorRGBA colour) {
    return text(text, Typeface.REGULAR, SMALL, colour, PANEL_WIDTH);
  }

  public Label text(String text, Typeface typeface, float size, ColorRGBA colour, int maxWidth) {
    return holding(
        new Label(""),
        text,
        overlays.text(text, typeface, size * scale, pixels(maxWidth), colour),
        false);
  }

  /** Replaces the text of a label made by {@link #body}. */
  void rewrite(Label label, String text) {
    holding(
        label,
        text,
        overlays.text(text, Typeface.REGULAR, BODY * scale, UNBOUNDED, Theme.TEXT),
        false);
  }

  public Label picture(String name, Geometry picture) {
    return holding(new Label(""), name, picture, true);
  }

  /** A button that shows whether its choice is the one in force. */
  public Button chip(String text, boolean chosen, Runnable action) {
    Button button = restyle(new Button(""), text, chosen);
    button.addClickCommands(unused -> action.run());
    return button;
  }

  /** Styles a button that Lemur made as a chip. */
  Button restyle(Button button, String text, boolean chosen) {
    Geometry words =
        overlays.text(
            text, Typeface.REGULAR, 13 * scale, UNBOUNDED, chosen ? Theme.ON_ACCENT : Theme.TEXT);
    return responsive(
        holding(button, text, words, true),
        chosen ? Theme.ACCENT : Theme.CONTROL,
        chosen ? Theme.ACCENT : Theme.HOVER,
        8,
        4);
  }

  /** Makes any element a button with this name. */
  public Container clickable(
      String name, Container content, ColorRGBA rest, double margin, Runnable action) {
    content.setName(name);
    MouseEventControl.addListenersToSpatial(
        content,
        new DefaultMouseListener() {
          @Override
          public void mouseButtonEvent(MouseButtonEvent event, Spatial target, Spatial capture) {
            event.setConsumed();
            if (event.isReleased() && content.equals(target) && content.equals(capture)) {
              action.run();
            }
          }
        });
    return responsive(
        content, rest, rest.equals(Theme.ACCENT) ? rest : Theme.HOVER, margin, margin);
  }

  /** A patch of one sRGB colour. */
  public Label swatch(int rgb, double width, double height) {
    Geometry patch =
        overlays.plate(
            new ColorRGBA().fromIntARGB(0xff000000 | rgb), pixels(Math.min(width, height) / 5));
    return picture(
        "swatch",
        OverlayQuads.cover(
            patch, new PixelRect(0, 0, Math.max(1, pixels(width)), Math.max(1, pixels(height)))));
  }

  /** Arrows round a page number; {@code turn} is given 1 or -1. */
  public Container pager(int page, int pages, IntConsumer turn) {
    return row(
        8,
        List.of(
            chip("←", false, () -> turn.accept(-1)),
            note("Page " + (page + 1) + " of " + pages, Theme.MUTED),
            chip("→", false, () -> turn.accept(1))));
  }

  /** A key's name on a little plate. */
  public Label keycap(String name) {
    Label cap =
        holding(
            new Label(""),
            name,
            overlays.text(name, Typeface.BOLD, 11.5f * scale, UNBOUNDED, Theme.ACCENT),
            true);
    cap.setBackground(backing(Theme.CONTROL, 4, 6, 2));
    return cap;
  }

  public Container column(double gap, List<? extends Panel> children) {
    return stack(Axis.Y, gap, children);
  }

  public Container row(double gap, List<? extends Panel> children) {
    return stack(Axis.X, gap, children);
  }

  /** A panel's title and buttons, which also set its minimum width. */
  public Container header(String title, Panel buttons, double width) {
    return column(0, List.of(spread(title(title), buttons), strut(width, 0)));
  }

  /** One element at each end of a line. */
  public Container spread(Panel left, Panel right) {
    Container line = bare(new SpringGridLayout(Axis.X, Axis.Y, FillMode.First, FillMode.Even));
    line.addChild(left);
    line.addChild(right);
    return line;
  }

  /** Rows that wrap at the width of a side panel. */
  public Container flow(double gap, List<? extends Panel> children) {
    List<Panel> rows = new ArrayList<>();
    List<Panel> current = new ArrayList<>();
    float used = 0;
    for (Panel child : children) {
      float width = child.getPreferredSize().x;
      if (!current.isEmpty() && used + width > pixels(PANEL_WIDTH)) {
        rows.add(row(gap, current));
        current.clear();
        used = 0;
      }
      current.add(child);
      used += width + pixels(gap);
    }
    rows.add(row(gap, current));
    return column(gap, rows);
  }

  /** Empty space, which also sets the minimum size of its row or column. */
  public Panel strut(double width, double height) {
    Container strut = bare(new BorderLayout());
    strut.setPreferredSize(new Vector3f(pixels(width), pixels(height), 0));
    return strut;
  }

  /** A dark panel that keeps clicks from the scene behind it. */
  public Container panel(Container content) {
    content.setBackground(backing(Theme.PANEL, 10, 16, 14));
    MouseEventControl.addListenersToSpatial(
        content,
        new DefaultMouseListener() {
          @Override
          public void mouseButtonEvent(MouseButtonEvent event, Spatial target, Spatial capture) {
            // Releases pass through, or a drag that began in the scene would never end.
            if (event.isPressed()) {
              event.setConsumed();
            }
          }
        });
    return content;
  }

  /** A lighter plate for a line of text over the scene. */
  public Container badge(Container content) {
    content.setBackground(backing(Theme.BADGE, 7, 11, 6));
    return content;
  }

  public RoundedBackground backing(
      ColorRGBA colour, double radius, double marginX, double marginY) {
    return new RoundedBackground(
        overlays.plate(colour, pixels(radius)), pixels(marginX), pixels(marginY));
  }

  private <P extends Panel> P responsive(
      P element, ColorRGBA rest, ColorRGBA hover, double marginX, double marginY) {
    RoundedBackground backing = backing(rest, 6, marginX, marginY);
    element.setBackground(backing);
    MouseEventControl.addListenersToSpatial(
        element,
        new DefaultMouseListener() {
          @Override
          public void mouseEntered(MouseMotionEvent event, Spatial target, Spatial capture) {
            backing.recolour(hover);
          }

          @Override
          public void mouseExited(MouseMotionEvent event, Spatial target, Spatial capture) {
            backing.recolour(rest);
          }
        });
    return element;
  }

  private Container stack(Axis axis, double gap, List<? extends Panel> children) {
    Container stack =
        bare(
            new SpringGridLayout(
                axis, axis == Axis.X ? Axis.Y : Axis.X, FillMode.None, FillMode.Even));
    for (Panel child : children) {
      if (gap > 0 && stack.getQuantity() > 0) {
        stack.addChild(axis == Axis.X ? strut(gap, 0) : strut(0, gap));
      }
      stack.addChild(child);
    }
    return stack;
  }

  private static Container bare(GuiLayout layout) {
    Container container = new Container(layout);
    container.setBackground(null);
    return container;
  }

  private static <L extends Label> L holding(
      L label, String name, Geometry content, boolean centred) {
    label.setName(name);
    label.setShadowColor(null);
    label
        .getControl(GuiControl.class)
        .setComponent(Label.LAYER_TEXT, new PixelComponent(content, centred));
    return label;
  }
}
