package org.texelarium.render.post;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.DebugViews;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.render.surface.Legend;
import org.texelarium.settings.Tonemap;

/**
 * Tone mapping: puts a pane's HDR image into a frame, through exposure, the tone curve and sRGB.
 */
public final class ToneMapPass implements AutoCloseable {
  /**
   * Linear light and how to display it; or with {@code isOverdraw}, the counts from {@link
   * DebugViews}.
   */
  public record HdrImage(
      Texture2D light, double exposureStops, Tonemap curve, boolean isOverdraw) {}

  /** The options that select the shader variant. */
  private record Kind(
      Tonemap curve, boolean layers, boolean linear, boolean magnified, @Nullable Kind other) {
    Kind(HdrImage hdrImage, RenderTarget canvas, boolean magnified, @Nullable Kind other) {
      this(hdrImage.curve(), hdrImage.isOverdraw(), canvas.isLinear(), magnified, other);
    }
  }

  private final Gpu gpu;
  private final Map<Kind, Material> composites = new HashMap<>();
  private final Vector2f origin = new Vector2f();
  private @Nullable RenderTarget toBitmap;

  public ToneMapPass(Gpu gpu) {
    this.gpu = gpu;
  }

  /** The whole image lies at {@code picture}, and only {@code visible} of it is drawn. */
  public void place(RenderTarget canvas, PixelRect picture, PixelRect visible, HdrImage hdrImage) {
    fill(canvas, picture, visible, composite(new Kind(hdrImage, canvas, false, null), hdrImage));
  }

  public void placeDifference(
      RenderTarget canvas,
      PixelRect picture,
      PixelRect visible,
      HdrImage first,
      HdrImage second,
      double gain) {
    Material composite =
        composite(new Kind(first, canvas, false, new Kind(second, canvas, false, null)), first);
    composite.setTexture("OtherPane", second.light());
    composite.setFloat("OtherGain", (float) Math.pow(2, second.exposureStops()));
    composite.setFloat("DifferenceGain", (float) gain);
    fill(canvas, picture, visible, composite);
  }

  public void placeMagnified(
      RenderTarget canvas, PixelRect inset, HdrImage hdrImage, PixelRect source, int zoom) {
    Material composite = composite(new Kind(hdrImage, canvas, true, null), hdrImage);
    composite.setInt("Zoom", zoom);
    fill(canvas, inset.moved(-zoom * source.x(), -zoom * source.y()), inset, composite);
  }

  /** The picture as it would be saved to a PNG on its own. */
  public Bitmap toBitmap(HdrImage hdrImage, FrameSize size) {
    toBitmap =
        RenderTarget.resized(
            toBitmap, size, () -> RenderTarget.colour(gpu, size, Image.Format.RGBA8));
    place(toBitmap, PixelRect.of(size), PixelRect.of(size), hdrImage);
    return toBitmap.readBitmap(gpu);
  }

  @Override
  public void close() {
    RenderTarget.release(toBitmap);
  }

  private void fill(RenderTarget canvas, PixelRect picture, PixelRect visible, Material composite) {
    composite.setVector2("Origin", origin.set(picture.x(), picture.y()));
    gpu.bindTarget2D(canvas, visible);
    gpu.drawFullscreen(composite);
  }

  private Material composite(Kind kind, HdrImage hdrImage) {
    Material composite = composites.get(kind);
    if (composite == null) {
      composite = gpu.material("post/Composite");
      composite.setBoolean("EncodeSrgb", !kind.linear());
      choose(composite, kind, "Layer", "TonemapReinhard", "TonemapFilmic");
      if (kind.other() != null) {
        choose(composite, kind.other(), "OtherLayer", "OtherTonemapReinhard", "OtherTonemapFilmic");
      }
      composites.put(kind, composite);
    }
    composite.setTexture("Pane", hdrImage.light());
    composite.setFloat("Gain", (float) Math.pow(2, hdrImage.exposureStops()));
    return composite;
  }

  private static void choose(Material composite, Kind kind, String layer, String... toneCurves) {
    JmeConversions.enableChoice(composite, kind.curve(), Tonemap.NONE, toneCurves);
    if (kind.layers()) {
      composite.setFloat(layer, DebugViews.LAYER);
      composite.setParam("Palette", VarType.Vector3Array, Legend.vectors());
    }
  }
}
