package org.texelarium.gl;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureArray;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.TempVars;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.CutPlane;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Choice;

/** Converts our immutable values to jME's types. */
public final class JmeConversions {
  private JmeConversions() {}

  public static Vector3f vector(Vec3 vector) {
    return new Vector3f((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  /** Fills the engine's vector, and returns it. */
  public static Vector3f set(Vector3f to, Vec3 from) {
    return to.set((float) from.x(), (float) from.y(), (float) from.z());
  }

  /** Gives a geometry an affine transform, whose scale must be uniform. */
  public static void place(Geometry geometry, Affine affine) {
    float scale = (float) affine.x().length();
    TempVars spare = TempVars.get();
    geometry.setLocalRotation(
        spare.quat1.fromAxes(
            set(spare.vect1, affine.x()).divideLocal(scale),
            set(spare.vect2, affine.y()).divideLocal(scale),
            set(spare.vect3, affine.z()).divideLocal(scale)));
    geometry.setLocalTranslation(set(spare.vect1, affine.origin()));
    geometry.setLocalScale(scale);
    spare.release();
    geometry.updateGeometricState();
  }

  public static Vec3 vec3(Vector3f vector) {
    return new Vec3(vector.x, vector.y, vector.z);
  }

  public static BoundingBox box(Bounds bounds) {
    return new BoundingBox(vector(bounds.min()), vector(bounds.max()));
  }

  public static ColorRGBA colour(Rgb colour) {
    return new ColorRGBA(colour.r(), colour.g(), colour.b(), 1);
  }

  /** A lamp's position with w = 1, or the direction to a sun with w = 0. */
  public static Vector4f homogeneous(Light light) {
    Vector3f place =
        vector(
            light instanceof Light.Lamp lamp
                ? lamp.position()
                : ((Light.Sun) light).direction().times(-1));
    return new Vector4f(place.x, place.y, place.z, light instanceof Light.Lamp ? 1 : 0);
  }

  /** 32-bit floats, with no mip levels. */
  public static Texture2D floatTexture(FloatImage image) {
    ByteBuffer texels = BufferUtils.createByteBuffer(Float.BYTES * image.floats().length);
    texels.asFloatBuffer().put(image.floats());
    Texture2D texture =
        new Texture2D(
            new Image(
                Image.Format.RGBA32F, image.width(), image.height(), texels, ColorSpace.Linear));
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    return texture;
  }

  public static Mesh mesh(TriangleMesh triangles) {
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, triangles.positions());
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, triangles.normals());
    mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, triangles.uvs());
    mesh.setBuffer(VertexBuffer.Type.Tangent, 4, triangles.tangents());
    mesh.setBuffer(VertexBuffer.Type.TexCoord8, 2, triangles.secondUvs());
    mesh.setBuffer(VertexBuffer.Type.Color, 4, triangles.colours());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles.indices());
    mesh.updateBound();
    mesh.setStatic();
    return mesh;
  }

  /** An image from the mip levels of each of its faces; the depth is 0 unless it is a volume. */
  static Image image(int width, int height, int depth, List<List<Bitmap>> faces) {
    int[] sizes = faces.get(0).stream().mapToInt(level -> (int) level.byteCount()).toArray();
    ArrayList<ByteBuffer> data = new ArrayList<>(faces.stream().map(Bitmap::joined).toList());
    return new Image(
        Image.Format.RGBA8,
        width,
        height,
        depth,
        data,
        sizes,
        faces.get(0).get(0).isData() ? ColorSpace.Linear : ColorSpace.sRGB);
  }

  /** Filtered between the mip levels given. */
  public static Texture2D texture(List<Bitmap> levels, Texture.WrapMode wrap) {
    Texture2D texture =
        new Texture2D(image(levels.get(0).width(), levels.get(0).height(), 0, List.of(levels)));
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    texture.setWrap(wrap);
    return texture;
  }

  /** The same with several layers of one size. */
  public static TextureArray textures(List<List<Bitmap>> layers) {
    TextureArray texture = new TextureArray();
    texture.setImage(image(layers.get(0).get(0).width(), layers.get(0).get(0).height(), 0, layers));
    texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    return texture;
  }

  public static Vector4f vector(double x, double y, double z, double w) {
    return new Vector4f((float) x, (float) y, (float) z, (float) w);
  }

  /** Sets a level's ambient light from below, and its haze. */
  public static void setAmbientAndHaze(Material material, Lighting lighting) {
    material.setColor("AmbientBelow", colour(lighting.ambientBelow()));
    lighting
        .sky()
        .filter(own -> own.haze() > 0)
        .ifPresent(
            own -> material.setColor("Haze", colour(own.horizon()).setAlpha((float) own.haze())));
  }

  public static Vector4f plane(CutPlane cut) {
    return vector(cut.normal().x(), cut.normal().y(), cut.normal().z(), cut.offset());
  }

  /** A texture whose bytes reach the shader as they are, texel for pixel. */
  public static Texture2D rawTexture(Image.Format format, int width, int height, byte[] pixels) {
    Texture2D texture =
        new Texture2D(
            new Image(
                format, width, height, BufferUtils.createByteBuffer(pixels), ColorSpace.Linear));
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    return texture;
  }

  /**
   * Of several Boolean j3md parameters, sets the one whose name ends in the choice: {@code
   * ShadingPhong} for {@code phong}. Callers spell the names out, so that a search for one finds
   * its caller.
   *
   * @param implied the choice that the shader defaults to when none is set
   */
  public static void enableChoice(
      Material material, Choice choice, Choice implied, String... switches) {
    if (choice.equals(implied)) {
      return;
    }
    String ending = choice.key().replace("-", "");
    for (String name : switches) {
      if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
        material.setBoolean(name, true);
        return;
      }
    }
    throw new IllegalArgumentException(
        "none of " + List.of(switches) + " is the switch for " + choice.key());
  }
}
