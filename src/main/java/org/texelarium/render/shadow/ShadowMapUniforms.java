package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture2D;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowFilter;

/** The surface shader's parameters for some lights' shadow maps, as they are now. */
public final class ShadowMapUniforms {
  private static final int CASCADES = 4;
  private static final Basis WORLD = new Basis(Vec3.X, Vec3.Y, Vec3.Z);

  private static final List<String> MAPS =
      List.of("ShadowMap0", "ShadowMap1", "ShadowMap2", "ShadowMap3");
  private static final List<String> KINDS =
      List.of("ShadowKind0", "ShadowKind1", "ShadowKind2", "ShadowKind3");

  private final Look look;
  private final List<Texture2D> textures;
  private final int[] kinds;
  private final Matrix4f[] lightFromWorld =
      Stream.generate(Matrix4f::new).limit(Lighting.MAX_SHADOWED).toArray(Matrix4f[]::new);
  private final Vector4f[] lenses = vectors(Lighting.MAX_SHADOWED);
  private final Vector4f[] cascades = vectors(CASCADES * Lighting.MAX_SHADOWED);
  private final Vector4f[] coarsest = vectors(CASCADES * Lighting.MAX_SHADOWED);
  private final Vector2f bias;

  /** Which lights and cascades each material has been given, as {@link #bind} encodes them. */
  private final IdentityHashMap<Material, Integer> given = new IdentityHashMap<>();

  /** The maps must have been drawn once; {@code look} is the pane's. */
  public ShadowMapUniforms(List<Light> lights, List<ShadowMap> maps, Look look) {
    this.look = look;
    bias =
        new Vector2f(
            look.get(Settings.SHADOWS_BIAS).floatValue(),
            look.get(Settings.SHADOWS_NORMAL_BIAS).floatValue());
    textures = maps.stream().map(map -> map.texture(look.get(Settings.SHADOWS_FILTER))).toList();
    kinds =
        lights.stream()
            .mapToInt(
                light -> light instanceof Light.Lamp lamp ? lamp.cone().isPresent() ? 2 : 3 : 1)
            .toArray();
  }

  /**
   * Updates the arrays from the current lights and maps. Materials hold the same vectors, so they
   * see the change.
   */
  public void update(List<Light> lights, List<ShadowMap> maps) {
    for (int i = 0; i < lights.size(); i++) {
      describe(i, lights.get(i), maps.get(i).views());
      coarsest[CASCADES * i].set(cascades[CASCADES * i]);
    }
  }

  /**
   * Binds the shadow maps to a surface's material.
   *
   * @param slack metres by which the surface may differ from the one in the maps
   * @param anyEye whether to use only the cascade that does not depend on where the eye is
   * @param lightMask a bit for each light that the surface is drawn with
   */
  public void bind(Material surface, double slack, boolean anyEye, int lightMask) {
    if (!(surface.getParamValue("ShadowSlack") instanceof Float had && had == (float) slack)) {
      surface.setFloat("ShadowSlack", (float) slack);
    }
    int choice = (lightMask & ((1 << kinds.length) - 1)) << 1 | (anyEye ? 1 : 0);
    if (!Objects.equals(given.put(surface, choice), choice)) {
      setParameters(surface, anyEye ? coarsest : cascades, lightMask);
    }
  }

  /** The lights in the mask move up into the first places. */
  private void setParameters(Material surface, Vector4f[] allCascades, int lightMask) {
    Matrix4f[] ownMatrices = lightFromWorld.clone();
    Vector4f[] ownLenses = lenses.clone();
    Vector4f[] ownCascades = allCascades.clone();
    int place = 0;
    for (int i = 0; i < kinds.length; i++) {
      if ((lightMask >> i & 1) == 1) {
        surface.setTexture(MAPS.get(place), textures.get(i));
        surface.setInt(KINDS.get(place), kinds[i]);
        ownMatrices[place] = lightFromWorld[i];
        ownLenses[place] = lenses[i];
        System.arraycopy(allCascades, CASCADES * i, ownCascades, CASCADES * place, CASCADES);
        place++;
      }
    }
    for (; place < kinds.length; place++) {
      surface.clearParam(MAPS.get(place));
      surface.clearParam(KINDS.get(place));
    }
    surface.setParam("LightFromWorld", VarType.Matrix4Array, ownMatrices);
    surface.setParam("ShadowLenses", VarType.Vector4Array, ownLenses);
    surface.setParam("ShadowCascades", VarType.Vector4Array, ownCascades);
    surface.setFloat("ShadowSize", look.get(Settings.SHADOWS_SIZE));
    surface.setVector2("ShadowBias", bias);
    JmeConversions.enableChoice(
        surface, look.get(Settings.SHADOWS_FILTER), ShadowFilter.PCF, "ShadowHard", "ShadowPcss");
  }

  private void describe(int index, Light light, List<LightView> views) {
    LightView first = views.get(0);
    // A point light uses world axes, which the shader rotates for each cube face.
    Basis basis = kinds[index] == 3 ? WORLD : first.basis();
    setRow(lightFromWorld[index], 0, basis.right(), first.origin());
    setRow(lightFromWorld[index], 1, basis.up(), first.origin());
    setRow(lightFromWorld[index], 2, basis.out(), first.origin());
    double range = first.far() - first.near();
    int size = first.tile().width();
    if (light instanceof Light.Lamp lamp) {
      set(
          lenses[index],
          first.far() / range,
          -first.far() * first.near() / range,
          2 * first.half() / size,
          lamp.bulb());
      return;
    }
    set(lenses[index], -first.near() / range, 1 / range, 0, ((Light.Sun) light).spread());
    double rim =
        ShadowMapFitter.RIM
            + look.get(Settings.SHADOWS_NORMAL_BIAS)
            + (look.get(Settings.SHADOWS_FILTER) == ShadowFilter.PCSS ? 0.04 * size : 0);
    for (int i = 0; i < views.size(); i++) {
      LightView view = views.get(i);
      set(
          cascades[CASCADES * index + i],
          view.centre().x(),
          view.centre().y(),
          size / (2 * view.half()),
          size / 2.0 - rim);
    }
  }

  private static void setRow(Matrix4f matrix, int row, Vec3 axis, Vec3 origin) {
    for (int column = 0; column < 3; column++) {
      matrix.set(row, column, (float) axis.get(column));
    }
    matrix.set(row, 3, (float) -origin.dot(axis));
  }

  private static void set(Vector4f vector, double x, double y, double z, double w) {
    vector.set((float) x, (float) y, (float) z, (float) w);
  }

  private static Vector4f[] vectors(int count) {
    return Stream.generate(Vector4f::new).limit(count).toArray(Vector4f[]::new);
  }
}
