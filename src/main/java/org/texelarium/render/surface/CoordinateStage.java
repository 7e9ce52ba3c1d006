package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec2;
import org.texelarium.mapping.Enclosure;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.render.Jme;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.Siting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.UvComputed;
import org.texelarium.settings.UvInterpolation;
import org.texelarium.settings.UvRay;
import org.texelarium.settings.UvSource;

/** The surface shader's parameters for getting from a point to where the texture is read. */
final class CoordinateStage {

  private CoordinateStage() {}

  static void set(
      Material material,
      Appearance appearance,
      Supplier<Enclosure> enclosure,
      Level level,
      SceneObject object,
      Vec2 repeats) {
    UvSource source = appearance.look().effective(Settings.UV_SOURCE);
    Jme.choose(material, "Uv", source, UvSource.AUTHORED);
    Jme.choose(material, "Ray", appearance.look().effective(Settings.UV_RAY), UvRay.SHAPE_NORMAL);
    Jme.choose(
        material, "UvAt", appearance.look().effective(Settings.UV_COMPUTED), UvComputed.PIXEL);
    Jme.choose(
        material,
        "Interpolation",
        appearance.look().effective(Settings.UV_INTERPOLATION),
        UvInterpolation.PERSPECTIVE);

    UvTransform transform = UvTransform.of(appearance.look());
    Vec2 alongU = transform.direction(new Vec2(1, 0)).times(repeats);
    Vec2 alongV = transform.direction(new Vec2(0, 1)).times(repeats);
    Vec2 offset = transform.offset().times(repeats);
    material.setVector4("UvAxes", pairs(alongU, alongV));
    material.setVector2("UvOffset", new Vector2f((float) offset.x(), (float) offset.y()));
    material.setBoolean(
        "NoUvTransform",
        pairs(alongU, alongV).distanceSquared(new Vector4f(1, 0, 0, 1)) == 0
            && offset.x() == 0
            && offset.y() == 0);
    setSitings(material, appearance);
    TextureKind kind = appearance.look().get(Settings.TEXTURE_KIND);
    if (kind == TextureKind.THREE_D || kind == TextureKind.PROCEDURAL) {
      material.setFloat("SolidSize", (float) level.solidSize(object, appearance.look(), enclosure));
    }
    if (source != UvSource.AUTHORED || kind == TextureKind.ONE_D || kind == TextureKind.CUBE) {
      setShape(material, source, enclosure.get(), level.scale());
    }
  }

  private static void setSitings(Material material, Appearance appearance) {
    List<Siting> sitings =
        Stream.of(
                ShaderMap.COLOUR,
                ShaderMap.FINISH,
                ShaderMap.OCCLUSION,
                ShaderMap.EMISSION,
                ShaderMap.NORMAL)
            .map(map -> map.siting(appearance))
            .toList();
    if (sitings.stream()
        .anyMatch(siting -> siting.secondSet() || !siting.matrix().equals(UvMatrix.IDENTITY))) {
      material.setParam(
          "Sitings",
          VarType.Vector4Array,
          sitings.stream().flatMap(CoordinateStage::vectors).toArray(Vector4f[]::new));
    }
  }

  private static Stream<Vector4f> vectors(Siting siting) {
    UvMatrix matrix = siting.matrix();
    return Stream.of(
        pairs(matrix.alongU(), matrix.alongV()),
        pairs(matrix.offset(), new Vec2(siting.secondSet() ? 1 : 0, 0)));
  }

  private static Vector4f pairs(Vec2 first, Vec2 second) {
    return Jme.vector(first.x(), first.y(), second.x(), second.y());
  }

  private static void setShape(
      Material material, UvSource source, Enclosure enclosure, double scale) {
    material.setVector3("ShapeCentre", Jme.vector(enclosure.centre()));
    material.setVector3("ShapeHalfSize", Jme.vector(enclosure.half()));
    material.setFloat(
        "ShapeRadius",
        (float)
            (source == UvSource.CYLINDER ? enclosure.cylinderRadius() : enclosure.sphereRadius()));
    material.setVector3("PlaneNormal", Jme.vector(enclosure.planeNormal()));
    material.setVector3("Centroid", Jme.vector(enclosure.centroid()));
    material.setFloat("TriplanarSize", (float) enclosure.triplanarSize(scale));
  }
}
