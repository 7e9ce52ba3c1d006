package org.texelarium.render.frame;

import com.jme3.material.Material;

/** Binds the result of an earlier pass or a bake to a material, just before a draw. */
public interface MaterialBinding {
  void bind(RenderInstance instance);

  /**
   * {@code slack} is how far, in metres, an impostor may lie from the surface that it stands for.
   */
  default void bindFoliage(Material material, double slack) {}
}
