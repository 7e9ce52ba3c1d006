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

/** Tone mapping: puts a pane's HDR image into a frame, through exposure, the tone curve and sRGB. */
final class Developer implements AutoCloseable {
  /**
   * Linear light, and how it is to be shown; or with {@code layers}, what {@link Xray} has counted.
   */
  record Negative(Texture2D light, double stops, Tonemap curve, boolean layers) {}

  /** What decides the shader. */
  private record Kind(
      Tonemap curve, boolean layers, boolean linear, boolean magnified, @Nullable Kind other) {
    Kind(Negative negative, RenderTarget canvas, boolean magnified, @Nullable Kind other) {
      this(negative.curve(), negative.layers(), canvas.isLinear(), magnified, other);
    }
  }

  private final Gpu gpu;
  private final Map<Kind, Material> composites = new HashMap<>();
  private final Vector2f origin = new Vector2f();
  private @Nullable RenderTarget print;

  Developer(Gpu gpu) {
    this.gpu = gpu;
  }

  /** The whole image lies at {@code picture}, and only {@code visible} of it is drawn. */
  void place(RenderTarget canvas, Region picture, Region visible, Negative negative) {
    fill(canvas, picture, visible, composite(new Kind(negative, canvas, false, null), negative));
  }

  void placeDifference(
      RenderTarget canvas, Region picture, Region visible, Negative first, Negative second, double gain) {
    Material composite =
        composite(new Kind(first, canvas, false, new Kind(second, canvas, false, null)), first);
    composite.setTexture("OtherPane", second.light());
    composite.setFloat("OtherGain", (float) Math.pow(2, second.stops()));
    composite.setFloat("DifferenceGain", (float) gain);
    fill(canvas, picture, visible, composite);
  }

  void placeMagnified(RenderTarget canvas, Region inset, Negative negative, Region source, int zoom) {
    Material composite = composite(new Kind(negative, canvas, true, null), negative);
    composite.setInt("Zoom", zoom);
    fill(
        canvas,
        inset.moved(
                -zoom * source.x(),
                -zoom * source.y()), inset,
        composite);
  }

  /** The picture as a PNG of it alone would have it. */
  Bitmap print(Negative negative, FrameSize size) {
    print = RenderTarget.sized(print, size, () -> RenderTarget.flat(gpu, size, Image.Format.RGBA8));
    place(print, Region.of(size), Region.of(size), negative);
    return print.readBitmap(gpu);
  }

  @Override
  public void close() {
    RenderTarget.release(print);
  }

  private void fill(RenderTarget canvas, Region picture, Region visible, Material composite) {
    composite.setVector2("Origin", origin.set(picture.x(), picture.y()));
    gpu.aimFlat(canvas, visible);
    gpu.fill(composite);
  }

  private Material composite(Kind kind, Negative negative) {
    Material composite = composites.get(kind);
    if (composite == null) {
      composite = gpu.material("Composite");
      composite.setBoolean("EncodeSrgb", !kind.linear());
      choose("", kind, composite);
      if (kind.other() != null) {
        choose("Other", kind.other(), composite);
      }
      composites.put(kind, composite);
    }
    composite.setTexture("Pane", negative.light());
    composite.setFloat("Gain", (float) Math.pow(2, negative.stops()));
    return composite;
  }

  private static void choose(String input, Kind kind, Material composite) {
    Jme.choose(composite, input + "Tonemap", kind.curve(), Tonemap.NONE);
    if (kind.layers()) {
      composite.setFloat(input + "Layer", Xray.LAYER);
      composite.setParam("Palette", VarType.Vector3Array, Legend.vectors());
    }
  }
}
