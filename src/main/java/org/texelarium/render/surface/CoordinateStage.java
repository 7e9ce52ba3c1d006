package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.gl.JmeConversions;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Settings;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.UvComputed;
import org.texelarium.settings.UvInterpolation;
import org.texelarium.settings.UvRay;
import org.texelarium.settings.UvSource;

/** The surface shader's parameters for computing texture coordinates. */
final class CoordinateStage {

  private CoordinateStage() {}

  static void set(
      Material material,
      Appearance appearance,
      Supplier<ProjectionBounds> projectionBounds,
      Level level,
      SceneObject object,
      Vec2 repeats) {
    UvSource source = appearance.look().effective(Settings.UV_SOURCE);
    JmeConversions.enableChoice(
        material,
        source,
        UvSource.AUTHORED,
        "UvPlane",
        "UvCylinder",
        "UvSphere",
        "UvBox",
        "UvTriplanar");
    JmeConversions.enableChoice(
        material,
        appearance.look().effective(Settings.UV_RAY),
        UvRay.SHAPE_NORMAL,
        "RayObjectNormal",
        "RayCentroid",
        "RayReflection");
    JmeConversions.enableChoice(
        material,
        appearance.look().effective(Settings.UV_COMPUTED),
        UvComputed.PIXEL,
        "UvAtVertex");
    JmeConversions.enableChoice(
        material,
        appearance.look().effective(Settings.UV_INTERPOLATION),
        UvInterpolation.PERSPECTIVE,
        "InterpolationAffine",
        "InterpolationBilinearQuad");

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
    setTextureTransforms(material, appearance);
    TextureKind kind = appearance.look().get(Settings.TEXTURE_KIND);
    if (kind == TextureKind.THREE_D || kind == TextureKind.PROCEDURAL) {
      material.setFloat(
          "SolidSize", (float) level.solidSize(object, appearance.look(), projectionBounds));
    }
    if (source != UvSource.AUTHORED || kind == TextureKind.ONE_D || kind == TextureKind.CUBE) {
      setShape(material, source, projectionBounds.get(), level.scale());
    }
  }

  private static void setTextureTransforms(Material material, Appearance appearance) {
    List<TextureTransform> transforms =
        Stream.of(ShaderMap.values())
            .filter(ShaderMap::takesTransform)
            .map(map -> map.textureTransform(appearance))
            .toList();
    if (transforms.stream()
        .anyMatch(
            textureTransform ->
                textureTransform.secondSet()
                    || !textureTransform.matrix().equals(UvMatrix.IDENTITY))) {
      material.setParam(
          "Sitings",
          VarType.Vector4Array,
          transforms.stream().flatMap(CoordinateStage::vectors).toArray(Vector4f[]::new));
    }
  }

  private static Stream<Vector4f> vectors(TextureTransform textureTransform) {
    UvMatrix matrix = textureTransform.matrix();
    return Stream.of(
        pairs(matrix.alongU(), matrix.alongV()),
        pairs(matrix.offset(), new Vec2(textureTransform.secondSet() ? 1 : 0, 0)));
  }

  private static Vector4f pairs(Vec2 first, Vec2 second) {
    return JmeConversions.vector(first.x(), first.y(), second.x(), second.y());
  }

  private static void setShape(
      Material material, UvSource source, ProjectionBounds projectionBounds, double scale) {
    material.setVector3("ShapeCentre", JmeConversions.vector(projectionBounds.centre()));
    material.setVector3("ShapeHalfSize", JmeConversions.vector(projectionBounds.half()));
    material.setFloat(
        "ShapeRadius",
        (float)
            (source == UvSource.CYLINDER
                ? projectionBounds.cylinderRadius()
                : projectionBounds.sphereRadius()));
    material.setVector3("PlaneNormal", JmeConversions.vector(projectionBounds.planeNormal()));
    material.setVector3("Centroid", JmeConversions.vector(projectionBounds.centroid()));
    material.setFloat("TriplanarSize", (float) projectionBounds.triplanarSize(scale));
  }
}
