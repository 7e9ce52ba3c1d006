package org.texelarium.compare;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Bitmap;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.Xray;
import org.texelarium.render.surface.Legend;
import org.texelarium.scene.FrameSize;
import org.texelarium.settings.Tonemap;

/** Puts panes' light into a frame: exposure, tone curve, and for eight bits, sRGB. */
final class Developer implements AutoCloseable {
  /**
   * Linear light, and how it is to be shown; or with {@code layers}, what {@link Xray} has counted.
   */
  record Negative(Texture2D light, double stops, Tonemap curve, boolean layers) {}

  /** What decides the shader. */
  private record Kind(Tonemap curve, boolean layers, boolean linear) {}

  private final Gpu gpu;
  private final Map<Kind, Material> plain = new HashMap<>();
  private @Nullable RenderTarget print;

  Developer(Gpu gpu) {
    this.gpu = gpu;
  }

  void place(RenderTarget canvas, Cell cell, Negative negative) {
    Material composite =
        plain.computeIfAbsent(
            new Kind(negative.curve(), negative.layers(), canvas.isLinear()),
            unused -> fed("", negative, gpu.material("Composite")));
    expose("", negative, composite);
    fill(canvas, cell, composite);
  }

  void placeDifference(
      RenderTarget canvas, Cell cell, Negative first, Negative second, double gain) {
    Material composite = fed("Other", second, fed("", first, gpu.material("Composite")));
    composite.setFloat("DifferenceGain", (float) gain);
    fill(canvas, cell, composite);
  }

  void placeMagnified(RenderTarget canvas, Region inset, Negative negative, Magnifier magnifier) {
    Material composite = fed("", negative, gpu.material("Composite"));
    composite.setInt("Zoom", magnifier.zoom());
    fill(
        canvas,
        new Cell(
            inset.moved(
                -magnifier.zoom() * magnifier.source().x(),
                -magnifier.zoom() * magnifier.source().y()),
            inset),
        composite);
  }

  /** The picture as a PNG of it alone would have it. */
  Bitmap print(Negative negative, FrameSize size) {
    print = RenderTarget.sized(print, size, () -> RenderTarget.flat(gpu, size, Image.Format.RGBA8));
    place(print, new Cell(Region.of(size), Region.of(size)), negative);
    return print.readBitmap(gpu);
  }

  @Override
  public void close() {
    RenderTarget.release(print);
  }

  private void fill(RenderTarget canvas, Cell cell, Material composite) {
    composite.setVector2("Origin", new Vector2f(cell.picture().x(), cell.picture().y()));
    if (!canvas.isLinear()) {
      composite.setBoolean("EncodeSrgb", true);
    }
    gpu.aimFlat(canvas, cell.visible());
    gpu.fill(composite);
  }

  private static void expose(String input, Negative negative, Material composite) {
    composite.setTexture(input + "Pane", negative.light());
    composite.setFloat(input + "Gain", (float) Math.pow(2, negative.stops()));
  }

  private static Material fed(String input, Negative negative, Material composite) {
    expose(input, negative, composite);
    Jme.choose(composite, input + "Tonemap", negative.curve(), Tonemap.NONE);
    if (negative.layers()) {
      composite.setFloat(input + "Layer", Xray.LAYER);
      composite.setParam("Palette", VarType.Vector3Array, Legend.vectors());
    }
    return composite;
  }
}
