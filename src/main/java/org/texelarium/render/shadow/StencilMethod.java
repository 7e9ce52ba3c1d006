package org.texelarium.render.shadow;

import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import org.texelarium.scene.Light;

/** A way of marking one light's shadow in the stencil buffer, using the scene's depth. */
public interface StencilMethod extends AutoCloseable {
  /** The target must be bound with {@code camera}, and stays bound. */
  void mark(int index, Light light, Camera camera);

  @Override
  default void close() {}

  /** Tests depth, and writes neither it nor colour. */
  static RenderState invisible() {
    RenderState state = new RenderState();
    state.setFaceCullMode(RenderState.FaceCullMode.Off);
    state.setColorWrite(false);
    state.setDepthWrite(false);
    state.setDepthFunc(RenderState.TestFunction.Less);
    return state;
  }
}
