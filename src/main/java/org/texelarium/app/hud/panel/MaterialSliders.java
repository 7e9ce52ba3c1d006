package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.texelarium.app.hud.widget.SteppedSlider;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.MaterialEditor;
import org.texelarium.image.Rgb;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.ValueType;

/** The editor's sliders and colours. */
record MaterialSliders(Widgets widgets, MaterialEditor editor) {
  private static final List<String> SHARES = new ValueType.Real(0, 1, 0.02).stops();
  private static final List<String> EXPONENTS = new ValueType.Count(1, 1024).stops();
  private static final List<String> STRENGTHS = new ValueType.Real(0, 20, 0.25).stops();
  private static final List<String> BYTES = new ValueType.Real(0, 255, 5).stops();
  private static final List<String> PRIMARIES = List.of("red", "green", "blue");

  List<Panel> finish() {
    MaterialSpec material = editor.material();
    MaterialSpec.Reflectance reflectance = material.reflectance();
    MaterialSpec.Transparency transparency = material.transparency();
    return List.of(
        slider(
            "roughness",
            "for pbr",
            SHARES,
            reflectance.roughness(),
            value -> material.withReflectance(reflectance.withRoughness(value))),
        slider(
            "metalness",
            "for pbr",
            SHARES,
            reflectance.metalness(),
            value -> material.withReflectance(reflectance.withMetalness(value))),
        slider(
            "specular",
            "for phong and gouraud",
            SHARES,
            reflectance.specular(),
            value -> material.withReflectance(reflectance.withSpecular(value))),
        slider(
            "shininess",
            "for phong and gouraud",
            EXPONENTS,
            reflectance.shininess(),
            value -> material.withReflectance(reflectance.withShininess(value))),
        slider(
            "opacity",
            "unless alpha is opaque",
            SHARES,
            transparency.opacity(),
            value ->
                material.withTransparency(
                    new MaterialSpec.Transparency(
                        value, transparency.cutoff(), transparency.doubleSided()))),
        slider(
            "cutoff",
            "for a cutout",
            SHARES,
            transparency.cutoff(),
            value ->
                material.withTransparency(
                    new MaterialSpec.Transparency(
                        transparency.opacity(), value, transparency.doubleSided()))));
  }

  List<Panel> colour() {
    MaterialSpec material = editor.material();
    return colourRows(material.colour(), material::withColour);
  }

  List<Panel> emission() {
    MaterialSpec material = editor.material();
    Rgb glow = material.emission();
    double strength = glow.brightest();
    Rgb hue = strength > 0 ? glow.times(1 / strength) : Rgb.WHITE;
    List<Panel> rows =
        new ArrayList<>(
            colourRows(
                hue, chosen -> material.withEmission(chosen.times(strength > 0 ? strength : 1))));
    rows.add(
        slider(
            "strength",
            "radiance",
            STRENGTHS,
            strength,
            value -> material.withEmission(hue.times(value))));
    return rows;
  }

  private List<Panel> colourRows(Rgb current, Function<Rgb, MaterialSpec> changed) {
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                SettingControl.swatches(
                    widgets,
                    current.toHex(),
                    hex -> editor.change(changed.apply(Rgb.parse(hex))))));
    for (int primary = 0; primary < 3; primary++) {
      int shift = 16 - 8 * primary;
      rows.add(
          slider(
              PRIMARIES.get(primary),
              "sRGB",
              BYTES,
              (current.packed() >> shift) & 0xff,
              value ->
                  changed.apply(
                      Rgb.hex((current.packed() & ~(0xff << shift)) | ((int) value << shift)))));
    }
    return rows;
  }

  private Panel slider(
      String name,
      String note,
      List<String> stops,
      double current,
      DoubleFunction<MaterialSpec> changed) {

    Container control =
        widgets.column(
            2,
            List.of(
                widgets.spread(widgets.strong(name, Theme.TEXT), widgets.note(note, Theme.MUTED)),
                SteppedSlider.create(
                    widgets,
                    stops,
                    Numbers.format(Math.round(100 * current) / 100.0),
                    stop -> editor.change(changed.apply(Numbers.parse(stop))),
                    stop -> editor.adjust(changed.apply(Numbers.parse(stop))))));
    control.setName("material." + name);
    return control;
  }
}
