package org.texelarium.gl;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a driver may compile into the code for one draw: the shader's defines, the render state,
 * and the formats of the vertices, the textures and the target. It holds nothing of any context, so
 * the same code can be made on another one by drawing a single triangle.
 *
 * @param switches the value of each parameter that sets a define and is not a texture
 * @param arrays the length of each array that is set
 */
public record Pipeline(
    String definition,
    String technique,
    Map<String, Object> switches,
    Map<String, Integer> arrays,
    Map<String, Sampler> samplers,
    int lights,
    State state,
    Mesh.Mode mode,
    List<Attribute> attributes,
    RenderTarget.Layout target) {
  /** {@code forced} replaces the material's own. Neither is ever changed. */
  record State(RenderState own, Optional<RenderState> forced, boolean alphaToCoverage) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state
          && own.equals(state.own)
          && forced.equals(state.forced)
          && alphaToCoverage == state.alphaToCoverage;
    }

    /** jME's render states are equal by their content, but have no hash code to match. */
    @Override
    public int hashCode() {
      return Objects.hash(
          own.getBlendMode(), own.getFaceCullMode(), forced.isPresent(), alphaToCoverage);
    }
  }

  record Attribute(VertexBuffer.Type type, int components, VertexBuffer.Format format) {}

  /** llvmpipe has other code for sides that are powers of two, and for a texture with one level. */
  record Sampler(
      Texture.Type type,
      Image.Format format,
      ColorSpace space,
      boolean widthIsPowerOfTwo,
      boolean heightIsPowerOfTwo,
      boolean mipmapped,
      Texture.MinFilter min,
      Texture.MagFilter mag,
      List<Texture.WrapMode> wrap,
      Texture.ShadowCompareMode compare,
      int anisotropy) {
    static Sampler of(Texture texture) {
      Image image = texture.getImage();
      return new Sampler(
          texture.getType(),
          image.getFormat(),
          Objects.requireNonNullElse(image.getColorSpace(), ColorSpace.Linear),
          Integer.bitCount(image.getWidth()) == 1,
          Integer.bitCount(image.getHeight()) == 1,
          image.hasMipmaps() || texture.getMinFilter().usesMipMapLevels(),
          texture.getMinFilter(),
          texture.getMagFilter(),
          List.of(texture.getWrap(Texture.WrapAxis.S), texture.getWrap(Texture.WrapAxis.T)),
          texture.getShadowCompareMode(),
          texture.getAnisotropicFilter());
    }
  }

  static Pipeline of(
      Geometry geometry,
      int lights,
      @Nullable RenderState forced,
      boolean alphaToCoverage,
      RenderTarget target) {
    Material material = geometry.getMaterial();
    TechniqueDef technique =
        material.getActiveTechnique() == null
            ? material.getMaterialDef().getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME).get(0)
            : material.getActiveTechnique().getDef();
    Map<String, Object> switches = new HashMap<>();
    Map<String, Integer> arrays = new HashMap<>();
    Map<String, Sampler> samplers = new HashMap<>();
    for (MatParam parameter : material.getParams()) {
      Object value = parameter.getValue();
      if (value instanceof Texture texture) {
        samplers.put(parameter.getName(), Sampler.of(texture));
      } else if (value instanceof Object[] array) {
        arrays.put(parameter.getName(), array.length);
      } else if (technique.getShaderParamDefine(parameter.getName()) != null
          && !Boolean.FALSE.equals(value)) {
        // Of a vector or a colour, the define says only that it is set.
        switches.put(parameter.getName(), value instanceof Number ? value : true);
      }
    }
    return new Pipeline(
        material.getMaterialDef().getAssetName(),
        technique.getName(),
        switches,
        arrays,
        samplers,
        lights,
        new State(
            material.getAdditionalRenderState().clone(),
            Optional.ofNullable(forced).map(RenderState::clone),
            alphaToCoverage),
        geometry.getMesh().getMode(),
        geometry.getMesh().getBufferList().stream()
            .filter(buffer -> buffer.getBufferType() != VertexBuffer.Type.Index)
            .map(
                buffer ->
                    new Attribute(
                        buffer.getBufferType(), buffer.getNumComponents(), buffer.getFormat()))
            .toList(),
        target.layout());
  }
}
