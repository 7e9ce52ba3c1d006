package org.texelarium.compare;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.Optional;
import org.texelarium.render.Gpu;
import org.texelarium.render.Overlays;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;

/** A rounded plate, or with a mask a run of text, laid out on a frame. */
record Mark(Region clip, Region place, ColorRGBA colour, float radius, Optional<Texture2D> mask) {
  /** Draws marks with two geometries that it keeps. */
  static final class Pen {
    private final Gpu gpu;
    private final Geometry plate;
    private final Geometry text;

    Pen(Gpu gpu) {
      Overlays overlays = new Overlays(gpu);
      this.gpu = gpu;
      plate = overlays.plate(ColorRGBA.White, 0);
      text = overlays.plate(ColorRGBA.White, 0);
    }

    void draw(RenderTarget canvas, List<Mark> marks) {
      for (int i = 0; i < marks.size(); i++) {
        Mark mark = marks.get(i);
        if (i == 0 || !mark.clip().equals(marks.get(i - 1).clip())) {
          gpu.aimFlat(canvas, mark.clip());
        }
        Geometry shape = mark.mask().isPresent() ? text : plate;
        shape.getMaterial().setColor("Colour", mark.colour());
        if (mark.mask().isPresent()) {
          text.getMaterial().setTexture("Mask", mark.mask().get());
        } else {
          plate.getMaterial().setFloat("Radius", mark.radius());
        }
        gpu.draw(Overlays.cover(shape, mark.place()));
      }
    }
  }
}
