package org.texelarium.render.particle;

import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.JmeConversions;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.procedural.texture.ParticleSprite;
import org.texelarium.trace.ImageSupply;

/** The particle sprite atlas on the GPU, uploaded on first use and shared by all panes. */
public final class SpriteAtlas implements AutoCloseable {
  /** Beyond this many mip levels, the atlas's cells would bleed into each other. */
  public static final int LEVELS = 6;

  private final ImageSupply images;
  private @Nullable Texture2D texture;

  public SpriteAtlas(ImageSupply images) {
    this.images = images;
  }

  Texture2D texture() {
    if (texture == null) {
      texture =
          JmeConversions.texture(
              images.cached(
                  "sprites",
                  () ->
                      MipChain.of(ParticleSprite.atlas(), MipFilter.BOX)
                          .levels()
                          .subList(0, LEVELS)),
              Texture.WrapMode.EdgeClamp);
      texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    }
    return texture;
  }

  @Override
  public void close() {
    if (texture != null) {
      texture.getImage().dispose();
    }
  }
}
