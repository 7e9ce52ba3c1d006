package org.texelarium.compare;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.PixelRect;

/** A rounded rectangle, or with a mask a run of text, laid out on a frame. */
record OverlayShape(
    PixelRect clip, PixelRect place, ColorRGBA colour, float radius, Optional<Texture2D> mask) {
  /** Draws shapes with two reused geometries. */
  static final class Painter {
    private final Gpu gpu;
    private final Geometry plate;
    private final Geometry text;

    Painter(Gpu gpu) {
      OverlayQuads overlays = new OverlayQuads(gpu);
      this.gpu = gpu;
      plate = overlays.plate(ColorRGBA.White, 0);
      text = overlays.plate(ColorRGBA.White, 0);
    }

    void draw(RenderTarget canvas, List<OverlayShape> marks) {
      for (int i = 0; i < marks.size(); i++) {
        OverlayShape mark = marks.get(i);
        if (i == 0 || !mark.clip().equals(marks.get(i - 1).clip())) {
          gpu.bindTarget2D(canvas, mark.clip());
        }
        Geometry shape = mark.mask().isPresent() ? text : plate;
        shape.getMaterial().setColor("Colour", mark.colour());
        if (mark.mask().isPresent()) {
          text.getMaterial().setTexture("Mask", mark.mask().get());
        } else {
          plate.getMaterial().setFloat("Radius", mark.radius());
        }
        gpu.draw(OverlayQuads.cover(shape, mark.place()));
      }
    }
  }
}
