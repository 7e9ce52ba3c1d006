package org.texelarium.gl;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.texelarium.image.Bitmap;
import org.texelarium.math.PixelRect;
import org.texelarium.text.TextMask;
import org.texelarium.text.Typeface;

/**
 * Makes flat rectangles and text, placed and sized in pixels through their translation and scale.
 */
public final class OverlayQuads {
  private static final int TEXTS_KEPT = 512;

  private record Text(String text, Typeface typeface, float size, int maxWidth) {}

  private final Gpu gpu;

  /** Least recently used first. The engine frees a dropped texture once nothing draws it. */
  private final Map<Text, Texture2D> texts = new LinkedHashMap<>(16, 0.75f, true);

  public OverlayQuads(Gpu gpu) {
    this.gpu = gpu;
  }

  public Geometry plate(ColorRGBA colour, float radius) {
    Material material = gpu.fixedMaterial("post/Overlay");
    material.setColor("Colour", colour);
    material.setFloat("Radius", radius);
    Geometry plate = new PickableQuad(gpu.unitSquare());
    plate.setMaterial(material);
    return plate;
  }

  /** An opaque quad that shows its "Picture" parameter, at the least cost. */
  public Geometry screen() {
    Geometry screen = plate(ColorRGBA.White, 0);
    screen.getMaterial().setBoolean("Opaque", true);
    screen.getMaterial().getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Off);
    return screen;
  }

  public Geometry picture(Texture2D texture, float radius) {
    return textured("Picture", texture, plate(ColorRGBA.White, radius));
  }

  public Geometry picture(Bitmap bitmap, float radius) {
    return picture(
        JmeConversions.rawTexture(
            Image.Format.RGBA8, bitmap.width(), bitmap.height(), bitmap.narrowed().bytes()),
        radius);
  }

  /** Text at its natural size, which is its scale. */
  public Geometry text(String text, Typeface typeface, float size, int maxWidth, ColorRGBA colour) {
    return textured("Mask", mask(text, typeface, size, maxWidth), plate(colour, 0));
  }

  /** The text's coverage of each pixel. */
  public Texture2D mask(String text, Typeface typeface, float size, int maxWidth) {
    Texture2D texture =
        texts.computeIfAbsent(
            new Text(text, typeface, size, maxWidth),
            unused -> {
              TextMask mask = typeface.draw(text, size, maxWidth);
              return JmeConversions.rawTexture(
                  Image.Format.Luminance8, mask.width(), mask.height(), mask.bytes());
            });
    if (texts.size() > TEXTS_KEPT) {
      texts.remove(texts.keySet().iterator().next());
    }
    return texture;
  }

  /** Moves and scales a rectangle onto a region. */
  public static Geometry cover(Geometry overlay, PixelRect region) {
    overlay.setLocalTranslation(region.x(), region.y(), overlay.getLocalTranslation().z);
    overlay.setLocalScale(region.width(), region.height(), 1);
    return overlay;
  }

  private static Geometry textured(String parameter, Texture2D texture, Geometry plate) {
    plate.getMaterial().setTexture(parameter, texture);
    plate.setLocalScale(texture.getImage().getWidth(), texture.getImage().getHeight(), 1);
    return plate;
  }
}
