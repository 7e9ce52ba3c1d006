package org.texelarium.gl;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.texture.Texture;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL12C;
import org.lwjgl.opengl.GL13C;
import org.lwjgl.opengl.GL14C;
import org.lwjgl.opengl.GL30C;

/** Adds up the memory of the textures that materials read, as OpenGL reports it. */
final class TextureMemory {
  private static final int[] CHANNEL_BITS = {
    GL11C.GL_TEXTURE_RED_SIZE,
    GL11C.GL_TEXTURE_GREEN_SIZE,
    GL11C.GL_TEXTURE_BLUE_SIZE,
    GL11C.GL_TEXTURE_ALPHA_SIZE,
    GL14C.GL_TEXTURE_DEPTH_SIZE
  };

  /** Keyed by OpenGL texture name. */
  private final Map<Integer, Long> bytes = new HashMap<>();

  /** Each is asked about once, unless another view of its image reads more of it. */
  private final Set<Texture> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  long total() {
    return bytes.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Call after a draw has used the material. */
  void add(Material material) {
    for (MatParam parameter : material.getParams()) {
      if (parameter.getValue() instanceof Texture texture
          && texture.getImage().getId() > 0
          && counted.add(texture)) {
        bytes.merge(texture.getImage().getId(), bytesOf(texture), Math::max);
      }
    }
  }

  private static long bytesOf(Texture texture) {
    return switch (texture.getType()) {
      case CubeMap ->
          6 * bytesOf(texture, GL13C.GL_TEXTURE_CUBE_MAP, GL13C.GL_TEXTURE_BINDING_CUBE_MAP);
      case ThreeDimensional -> bytesOf(texture, GL12C.GL_TEXTURE_3D, GL12C.GL_TEXTURE_BINDING_3D);
      case TwoDimensionalArray ->
          bytesOf(texture, GL30C.GL_TEXTURE_2D_ARRAY, GL30C.GL_TEXTURE_BINDING_2D_ARRAY);
      default -> bytesOf(texture, GL11C.GL_TEXTURE_2D, GL11C.GL_TEXTURE_BINDING_2D);
    };
  }

  private static long bytesOf(Texture texture, int target, int binding) {
    int bound = GL11C.glGetInteger(binding);
    GL11C.glBindTexture(target, texture.getImage().getId());
    int face = target == GL13C.GL_TEXTURE_CUBE_MAP ? GL13C.GL_TEXTURE_CUBE_MAP_POSITIVE_X : target;
    int bits =
        IntStream.of(CHANNEL_BITS)
            .map(channel -> GL11C.glGetTexLevelParameteri(face, 0, channel))
            .sum();
    long texels = 0;
    for (int level = 0; level == 0 || texture.getMinFilter().usesMipMapLevels(); level++) {
      long count =
          (long) GL11C.glGetTexLevelParameteri(face, level, GL11C.GL_TEXTURE_WIDTH)
              * GL11C.glGetTexLevelParameteri(face, level, GL11C.GL_TEXTURE_HEIGHT)
              * GL11C.glGetTexLevelParameteri(face, level, GL12C.GL_TEXTURE_DEPTH);
      texels += count;
      if (count <= 1) {
        break;
      }
    }
    GL11C.glBindTexture(target, bound);
    return texels * bits / Byte.SIZE;
  }
}
