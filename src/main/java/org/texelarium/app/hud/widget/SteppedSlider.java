package org.texelarium.app.hud.widget;

import com.jme3.input.event.MouseButtonEvent;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.event.DefaultMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.texelarium.settings.Numbers;

/** A Lemur slider that steps through a list of values and shows the one it is on. */
public final class SteppedSlider {
  private static final int READOUT_WIDTH = 64;

  private SteppedSlider() {}

  /**
   * Its first move goes to {@code onChange} and the rest to {@code onAdjust}. A panel is rebuilt
   * when the button is released, so one slider sees one drag.
   */
  public static Panel create(
      Widgets widgets,
      List<String> stops,
      String current,
      Consumer<String> onChange,
      Consumer<String> onAdjust) {
    Label readout = widgets.body(current);
    int start = nearest(stops, current);
    Slider slider =
        new Slider(
            new DefaultRangedValueModel(0, stops.size() - 1, start) {
              private int stop = start;
              private boolean dragging;

              @Override
              public void setValue(double position) {
                super.setValue(position);
                int reached = (int) Math.round(getValue());
                if (reached != stop) {
                  stop = reached;
                  widgets.rewrite(readout, stops.get(stop));
                  (dragging ? onAdjust : onChange).accept(stops.get(stop));
                  dragging = true;
                }
              }
            });
    slider.setName("slider");
    slider.setBackground(null);
    slider.setPreferredSize(
        new Vector3f(widgets.pixels(Widgets.PANEL_WIDTH - READOUT_WIDTH), widgets.pixels(24), 4));
    widgets.restyle(slider.getDecrementButton(), "−", false);
    widgets.restyle(slider.getIncrementButton(), "+", false);
    widgets.restyle(slider.getThumbButton(), " ", true);
    slider.getThumbButton().setSize(new Vector3f(widgets.pixels(16), widgets.pixels(16), 2));
    slider.getThumbButton().setName("thumb");
    Panel track = slider.getRangePanel();
    track.setBorder(widgets.backing(Theme.CLEAR, 0, 5, 10));
    track.setBackground(widgets.backing(Theme.HOVER, 2, 0, 0));
    MouseEventControl.addListenersToSpatial(
        track,
        new DefaultMouseListener() {
          @Override
          public void mouseButtonEvent(MouseButtonEvent event, Spatial target, Spatial capture) {
            event.setConsumed();
            if (event.isPressed()) {
              slider
                  .getModel()
                  .setValue(
                      slider.getValueForLocation(
                          slider.worldToLocal(new Vector3f(event.getX(), event.getY(), 0), null)));
            }
          }
        });
    return widgets.row(10, List.of(slider, readout));
  }

  /** A value typed on the command line may lie between two stops. */
  private static int nearest(List<String> stops, String current) {
    if (stops.contains(current)) {
      return stops.indexOf(current);
    }
    double value = Numbers.parse(current);
    return IntStream.range(0, stops.size())
        .boxed()
        .filter(i -> Numbers.isNumber(stops.get(i)))
        .min(Comparator.comparingDouble(i -> Math.abs(Numbers.parse(stops.get(i)) - value)))
        .orElse(0);
  }
}
