package org.texelarium.gl;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.Texture3D;
import com.jme3.texture.TextureArray;
import com.jme3.texture.TextureCubeMap;
import com.jme3.util.BufferUtils;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;

/**
 * Draws one triangle with a {@link Pipeline}, from blank stand-ins for its textures and mesh.
 * Linking a program is not enough, since llvmpipe and others compile only at its first draw.
 */
final class WarmUpDraw {
  private static final FrameSize SIZE = new FrameSize(4, 4);

  private WarmUpDraw() {}

  static void run(Gpu gpu, Pipeline pipeline) {
    Material material = gpu.materialAt(pipeline.definition());
    material.selectTechnique(pipeline.technique(), gpu.renderManager());
    material.getAdditionalRenderState().set(pipeline.state().own());
    pipeline.switches().forEach((name, value) -> set(material, name, value, 1));
    pipeline.arrays().forEach((name, length) -> set(material, name, true, length));
    List<Image> images = new ArrayList<>();
    pipeline
        .samplers()
        .forEach(
            (name, sampler) -> {
              Texture texture = texture(sampler);
              images.add(texture.getImage());
              material.setTexture(name, texture);
            });
    Geometry triangle = new Geometry("warm-up", mesh(pipeline));
    triangle.setMaterial(material);
    LightList lights = new LightList(null);
    lights.add(new AmbientLight());
    IntStream.range(0, pipeline.lights()).forEach(unused -> lights.add(new DirectionalLight()));
    try (RenderTarget target = RenderTarget.of(gpu, SIZE, pipeline.target())) {
      gpu.bindTarget2D(target, PixelRect.of(SIZE));
      gpu.setAlphaToCoverage(pipeline.state().alphaToCoverage());
      RenderState forced = pipeline.state().forced().orElse(null);
      Runnable drawing = () -> gpu.draw(triangle, lights);
      // Only the debug views force this mode, and they then change the blending behind it.
      if (forced != null && forced.getBlendMode() == RenderState.BlendMode.Modulate) {
        DebugViews.multiplying(gpu, forced, 1, drawing);
      } else {
        gpu.withRenderState(forced, drawing);
      }
    } finally {
      gpu.setAlphaToCoverage(false);
      images.forEach(Image::dispose);
      MeshCache.free(triangle.getMesh());
    }
  }

  private static void set(Material material, String name, Object number, int length) {
    VarType type = material.getMaterialDef().getMaterialParam(name).getVarType();
    material.setParam(
        name,
        type,
        switch (type) {
          case Vector2 -> new Vector2f();
          case Vector3 -> new Vector3f();
          case Vector4 -> new Vector4f();
          case Matrix4 -> new Matrix4f();
          case Vector3Array ->
              Stream.generate(Vector3f::new).limit(length).toArray(Vector3f[]::new);
          case Vector4Array ->
              Stream.generate(Vector4f::new).limit(length).toArray(Vector4f[]::new);
          case Matrix4Array ->
              Stream.generate(Matrix4f::new).limit(length).toArray(Matrix4f[]::new);
          default -> number;
        });
  }

  private static Mesh mesh(Pipeline pipeline) {
    Mesh mesh = new Mesh();
    mesh.setMode(pipeline.mode());
    mesh.setPatchVertexCount(3);
    for (Pipeline.Attribute attribute : pipeline.attributes()) {
      Buffer zeros = VertexBuffer.createBuffer(attribute.format(), attribute.components(), 3);
      mesh.setBuffer(attribute.type(), attribute.components(), attribute.format(), zeros);
    }
    mesh.setBuffer(VertexBuffer.Type.Index, 3, new int[] {0, 1, 2});
    mesh.updateCounts();
    return mesh;
  }

  private static Texture texture(Pipeline.Sampler sampler) {
    int width = sampler.widthIsPowerOfTwo() ? 2 : 3;
    int height = sampler.heightIsPowerOfTwo() ? 2 : 3;
    boolean volume = sampler.type() == Texture.Type.ThreeDimensional;
    // Room for the widest texels, in each slice.
    int levelBytes = 2 * width * height * 4 * Float.BYTES;
    ArrayList<ByteBuffer> slices = new ArrayList<>();
    for (int slice = 0; slice < (sampler.type() == Texture.Type.CubeMap ? 6 : 1); slice++) {
      slices.add(BufferUtils.createByteBuffer(2 * levelBytes));
    }
    int[] levels = sampler.mipmapped() ? new int[] {levelBytes, levelBytes} : null;
    Image image =
        new Image(sampler.format(), width, height, volume ? 2 : 0, slices, levels, sampler.space());
    Texture texture =
        switch (sampler.type()) {
          case TwoDimensional -> new Texture2D();
          case TwoDimensionalArray -> new TextureArray();
          case ThreeDimensional -> new Texture3D();
          case CubeMap -> new TextureCubeMap();
        };
    texture.setImage(image);
    texture.setMinFilter(sampler.min());
    texture.setMagFilter(sampler.mag());
    texture.setWrap(sampler.wrap().get(0));
    texture.setWrap(Texture.WrapAxis.T, sampler.wrap().get(1));
    texture.setShadowCompareMode(sampler.compare());
    texture.setAnisotropicFilter(sampler.anisotropy());
    return texture;
  }
}
