package org.texelarium.render.surface;

import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.renderer.TextureUnitException;
import com.jme3.texture.Texture;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL13C;
import org.texelarium.gl.Gpu;
import org.texelarium.image.Rgb;
import org.texelarium.scene.Appearance;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;

/** Sets the GPU's own sampler to a look's filters and wrap modes. */
public final class HardwareSampler {
  private HardwareSampler() {}

  /** A texture is a view of a shared image: jME sets the sampler state again at each draw. */
  static <T extends Texture> T configure(T texture, Appearance appearance, Wrap wrapU, Wrap wrapV) {
    boolean blocky = appearance.look().effective(Settings.FILTER_MAG) == MagFilter.NEAREST;
    texture.setMagFilter(blocky ? Texture.MagFilter.Nearest : Texture.MagFilter.Bilinear);
    texture.setMinFilter(
        switch (appearance.look().effective(Settings.FILTER_MIN)) {
          case NEAREST -> Texture.MinFilter.NearestNoMipMaps;
          case BILINEAR, RIPMAP -> Texture.MinFilter.BilinearNoMipMaps;
          case REFERENCE ->
              blocky ? Texture.MinFilter.NearestNoMipMaps : Texture.MinFilter.BilinearNoMipMaps;
          case MIPMAP -> Texture.MinFilter.BilinearNearestMipMap;
          case TRILINEAR, ANISOTROPIC, EWA -> Texture.MinFilter.Trilinear;
        });
    texture.setAnisotropicFilter(1);
    texture.setWrap(wrap(wrapU));
    texture.setWrap(Texture.WrapAxis.T, wrap(wrapV));
    return texture;
  }

  /**
   * Call just before drawing with the material. jME turns a border wrap into an edge clamp, so this
   * lets it bind the texture and then corrects the state through OpenGL.
   */
  public static void applyBorder(Gpu gpu, Material material, Look look) {
    MatParamTexture map = material.getTextureParam("ColourMap");
    if (map == null || !Settings.WRAP_BORDER.appliesIn(look)) {
      return;
    }
    Texture texture = map.getTextureValue();
    try {
      gpu.renderer().setTexture(0, texture);
    } catch (TextureUnitException impossible) {
      throw new IllegalStateException("there is no texture unit 0", impossible);
    }
    int bound = GL11C.glGetInteger(GL11C.GL_TEXTURE_BINDING_2D);
    GL11C.glBindTexture(GL11C.GL_TEXTURE_2D, texture.getImage().getId());
    Rgb border = look.get(Settings.WRAP_BORDER);
    GL11C.glTexParameterfv(
        GL11C.GL_TEXTURE_2D,
        GL11C.GL_TEXTURE_BORDER_COLOR,
        new float[] {border.r(), border.g(), border.b(), 1});
    if (look.get(Settings.WRAP_U) == Wrap.BORDER) {
      GL11C.glTexParameteri(GL11C.GL_TEXTURE_2D, GL11C.GL_TEXTURE_WRAP_S, GL13C.GL_CLAMP_TO_BORDER);
    }
    if (look.get(Settings.WRAP_V) == Wrap.BORDER) {
      GL11C.glTexParameteri(GL11C.GL_TEXTURE_2D, GL11C.GL_TEXTURE_WRAP_T, GL13C.GL_CLAMP_TO_BORDER);
    }
    GL11C.glBindTexture(GL11C.GL_TEXTURE_2D, bound);
  }

  // BorderClamp is deprecated for doing nothing; here it marks the state as distinct from
  // EdgeClamp.
  @SuppressWarnings("deprecation")
  private static Texture.WrapMode wrap(Wrap wrap) {
    return switch (wrap) {
      case REPEAT -> Texture.WrapMode.Repeat;
      case MIRROR -> Texture.WrapMode.MirroredRepeat;
      case CLAMP -> Texture.WrapMode.EdgeClamp;
      case BORDER -> Texture.WrapMode.BorderClamp;
    };
  }
}
