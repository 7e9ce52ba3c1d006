package org.texelarium.render.frame;

import com.jme3.material.Material;

/** Gives a material what an earlier pass or a bake has made, just before it is drawn with. */
public interface MaterialBinding {
  void bind(RenderInstance instance);

  /**
   * {@code slack} is how far, in metres, an impostor may lie from the surface that it stands for.
   */
  default void bindFoliage(Material material, double slack) {}
}
