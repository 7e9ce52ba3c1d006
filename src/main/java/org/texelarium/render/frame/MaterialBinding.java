package org.texelarium.render.frame;

import com.jme3.material.Material;
import java.util.Optional;
import org.texelarium.math.PixelRect;

/** Binds the result of an earlier pass or a bake to a material, just before a draw. */
public interface MaterialBinding {
  void bind(RenderInstance instance);

  /** The part of the view's clip outside which it casts no shadow on the instance, if it knows. */
  default Optional<PixelRect> shadowedPart(RenderInstance instance, RenderView view) {
    return Optional.empty();
  }

  /**
   * {@code slack} is how far, in metres, an impostor may lie from the surface that it stands for.
   */
  default void bindFoliage(Material material, double slack) {}
}
