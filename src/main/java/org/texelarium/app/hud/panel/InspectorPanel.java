package org.texelarium.app.hud.panel;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.PixelInspector;
import org.texelarium.app.session.ScreenState;
import org.texelarium.compare.Frame;
import org.texelarium.compare.PaneLabels;
import org.texelarium.compare.PixelInspection;
import org.texelarium.image.Bitmap;
import org.texelarium.image.RipMap;
import org.texelarium.mapping.FilterResult;
import org.texelarium.mapping.Footprint;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.text.Typeface;

/** One pixel's arithmetic: its texels beside the screen's pixels, the numbers, and each weight. */
public final class InspectorPanel implements HudPart {
  private static final int PICTURE = 150;
  private static final int WIDTH = 3 * PICTURE + 16;
  private static final int NAME_WIDTH = 92;
  private static final int TAP_ROWS = 8;

  private final Supplier<LevelSession> current;
  private final ScreenState screens;
  private final PixelInspector inspector;
  private boolean onLeft;
  private int page;

  public InspectorPanel(
      Supplier<LevelSession> current, ScreenState screens, PixelInspector inspector) {
    this.current = current;
    this.screens = screens;
    this.inspector = inspector;
  }

  @Override
  public Object state() {
    return screens.screen() == ScreenState.Screen.INSPECTOR
        ? List.of(inspector.inspection(), page)
        : false;
  }

  @Override
  public boolean isInteractive() {
    return !inspector.isPointing();
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (screens.screen() != ScreenState.Screen.INSPECTOR) {
      return Optional.empty();
    }
    Container buttons =
        widgets.row(
            4,
            List.of(
                widgets.chip("Move panel", false, () -> onLeft = !onLeft),
                widgets.chip("×", false, screens::close)));
    List<Panel> rows = new ArrayList<>(List.of(widgets.header("Inspector", buttons, WIDTH)));
    inspector.inspection().ifPresent(inspection -> rows.addAll(explain(widgets, inspection)));
    return Optional.of(widgets.panel(widgets.column(9, rows)));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    int margin = widgets.pixels(10);
    return HudPart.anchored(onLeft ? 0 : 1, 1, new Vec2(margin, margin), size, window);
  }

  private List<Panel> explain(Widgets widgets, PixelInspection inspection) {
    Vec2 pixel = inspector.pixel();
    Frame frame = current.get().frame();
    String where =
        InspectorFacts.format("Pixel %.0f, %.0f", pixel.x(), frame.size().height() - 1 - pixel.y())
            + (frame.looks().size() > 1 ? " of " + PaneLabels.letter(inspection.pane()) : "");
    String what =
        inspection
            .trace()
            .map(
                trace ->
                    DisplayNames.shortened(trace.object().name(), 20)
                        + ", "
                        + DisplayNames.shortened(trace.appearance().material().name(), 20))
            .orElse(current.get().level().scenery().hasPlants() ? "the sky or a plant" : "the sky");
    Optional<FilterResult> reading = inspection.reading();
    List<Panel> rows =
        new ArrayList<>(
            List.of(widgets.body(where + ": " + what), pictures(widgets, inspection, reading)));
    List<Panel> colours = new ArrayList<>();
    inspection
        .trace()
        .ifPresent(
            trace -> {
              rows.add(
                  widgets.column(
                      0,
                      InspectorFacts.of(current.get().scene(), inspection, trace).stream()
                          .map(
                              fact ->
                                  widgets.row(
                                      0,
                                      List.of(
                                          cell(widgets, fact.name(), Theme.MUTED, NAME_WIDTH),
                                          cell(
                                              widgets,
                                              fact.value(),
                                              Theme.TEXT,
                                              WIDTH - NAME_WIDTH))))
                          .toList()));
              reading.ifPresent(
                  found -> {
                    rows.add(taps(widgets, inspection.texels().orElseThrow(), found));
                    colours.add(colour(widgets, "sum", found.colour().packed()));
                  });
              if (trace.share() > 0) {
                colours.add(colour(widgets, "GPU read", trace.colour().packed()));
              }
            });
    colours.add(colour(widgets, "lit on screen", inspection.pixel()));
    rows.add(widgets.row(14, colours));
    return rows;
  }

  private static Panel pictures(
      Widgets widgets, PixelInspection inspection, Optional<FilterResult> reading) {
    InspectorPictures pictures = new InspectorPictures(widgets.pixels(PICTURE));
    List<Panel> shown =
        new ArrayList<>(
            List.of(
                captioned(widgets, "screen pixels", pictures.screen(inspection.surroundings()))));
    reading.ifPresent(
        found -> {
          WrappedTexture texels = inspection.texels().orElseThrow();
          Footprint footprint = inspection.trace().orElseThrow().footprint();
          Map<FilterResult.Level, Double> shares =
              found.taps().stream()
                  .collect(
                      Collectors.groupingBy(
                          FilterResult.Tap::mip,
                          LinkedHashMap::new,
                          Collectors.summingDouble(FilterResult.Tap::weight)));
          List<FilterResult.Level> heaviest =
              shares.entrySet().stream()
                  .sorted(Map.Entry.<FilterResult.Level, Double>comparingByValue().reversed())
                  .limit(2)
                  .map(Map.Entry::getKey)
                  .toList();
          shares.forEach(
              (mip, share) -> {
                if (heaviest.contains(mip)) {
                  shown.add(
                      captioned(
                          widgets,
                          InspectorFacts.format("level %s: %.0f%%", name(texels, mip), 100 * share),
                          pictures.texels(texels, found, mip, footprint)));
                }
              });
          if (heaviest.size() == 1) {
            shown.add(captioned(widgets, "the whole image", pictures.whole(texels, footprint)));
          }
        });
    return widgets.row(8, shown);
  }

  /** Two columns of texels, as many pages as it takes. */
  private Panel taps(Widgets widgets, WrappedTexture texels, FilterResult reading) {
    int pages = (reading.taps().size() + 2 * TAP_ROWS - 1) / (2 * TAP_ROWS);
    int shown = Math.floorMod(page, pages);
    List<Panel> lines =
        reading.taps().stream()
            .skip(2L * TAP_ROWS * shown)
            .limit(2 * TAP_ROWS)
            .<Panel>map(
                tap -> {
                  int column = texels.column(tap.mip(), tap.x());
                  int row = texels.row(tap.mip(), tap.y());
                  String place =
                      column == WrappedTexture.BORDER || row == WrappedTexture.BORDER
                          ? "border"
                          : "(" + column + ", " + row + ")";
                  return widgets.row(
                      5,
                      List.of(
                          swatch(widgets, tap.colour().packed()),
                          cell(
                              widgets,
                              "L" + name(texels, tap.mip()) + " " + place,
                              Theme.MUTED,
                              126),
                          cell(
                              widgets,
                              InspectorFacts.format("× %.4f", tap.weight()),
                              Theme.TEXT,
                              74)));
                })
            .toList();
    int half = (lines.size() + 1) / 2;
    Panel table =
        widgets.row(
            0,
            List.of(
                widgets.column(1, lines.subList(0, half)),
                widgets.column(1, lines.subList(half, lines.size()))));
    return pages == 1
        ? table
        : widgets.column(4, List.of(table, widgets.pager(shown, pages, by -> page += by)));
  }

  private static String name(WrappedTexture texels, FilterResult.Level mip) {
    return texels.pyramid() instanceof RipMap
        ? mip.across() + "," + mip.up()
        : String.valueOf(mip.across());
  }

  private static Panel captioned(Widgets widgets, String caption, Bitmap picture) {
    return widgets.column(
        2,
        List.of(
            widgets.picture(caption, widgets.overlays().picture(picture, widgets.pixels(4))),
            widgets.note(caption, Theme.MUTED)));
  }

  private static Panel colour(Widgets widgets, String name, int rgb) {
    return widgets.row(
        5,
        List.of(
            swatch(widgets, rgb),
            widgets.note(InspectorFacts.format("%s #%06x", name, rgb), Theme.TEXT)));
  }

  private static Panel swatch(Widgets widgets, int rgb) {
    return widgets.swatch(rgb, 16, 16);
  }

  private static Panel cell(Widgets widgets, String text, ColorRGBA colour, int width) {
    return widgets.column(
        0,
        List.of(
            widgets.text(text, Typeface.REGULAR, Widgets.SMALL, colour, width),
            widgets.strut(width, 0)));
  }
}
