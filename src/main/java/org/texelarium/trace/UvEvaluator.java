package org.texelarium.trace;

import java.util.function.Function;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.mapping.TwoStepMapping;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.procedural.texture.ColourRamps;
import org.texelarium.procedural.texture.GlobeCubeMap;
import org.texelarium.procedural.texture.SolidTextures;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Look;
import org.texelarium.settings.RampInput;
import org.texelarium.settings.Settings;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.UvSource;

/** The surface shader's coordinates stage, for one object under one look. */
final class UvEvaluator {
  /** A point of the mesh, and where the material's maps are read for it. */
  record Place(Vertex vertex, Vec2 common) {
    Vec2 uv(TextureTransform textureTransform) {
      return textureTransform
          .matrix()
          .apply(textureTransform.secondSet() ? vertex.extras().secondUv() : common);
    }
  }

  private final TriangleMesh mesh;
  private final Look look;
  private final UvSource source;
  private final TextureKind kind;
  private final UvMatrix transform;
  private final ProjectionBounds projectionBounds;
  private final TwoStepMapping twoStep;
  private final double triplanarSize;
  private final double solidSize;
  private final Bitmap ramp;

  UvEvaluator(
      Level level,
      SceneObject object,
      Look look,
      Vec2 repeats,
      Function<SceneObject, ProjectionBounds> boundsByMesh) {
    this.mesh = object.mesh();
    this.look = look;
    source = look.effective(Settings.UV_SOURCE);
    kind = look.get(Settings.TEXTURE_KIND);
    transform =
        UvMatrix.of(new UvTransform(repeats, 0, Vec2.ZERO))
            .times(UvMatrix.of(UvTransform.of(look)));
    // Computing a large model's bounds is slow, and most objects do not need them.
    projectionBounds =
        source == UvSource.AUTHORED && kind.isTwoDimensional()
            ? new ProjectionBounds(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, 0, 0)
            : boundsByMesh.apply(object);
    twoStep = TwoStepMapping.of(projectionBounds, look);
    triplanarSize = projectionBounds.triplanarSize(level.scale());
    solidSize = level.solidSize(object, look, () -> projectionBounds);
    ramp = ColourRamps.of(look.get(Settings.TEXTURE_RAMP));
  }

  /** Light does not depend on the eye, so a reflection ray is taken as seen head-on. */
  Place at(int triangle, float baryU, float baryV, float random) {
    Vertex vertex = mesh.inside(triangle, baryU, baryV);
    Vec3 point = vertex.position().minus(projectionBounds.centre());
    Vec2 uv =
        switch (source) {
          case AUTHORED -> vertex.uv();
          case TRIPLANAR -> triplanar(point, vertex.normal(), random);
          default -> twoStep.intersect(point, vertex.normal(), vertex.normal().times(-1)).uv();
        };
    return new Place(vertex, transform.apply(uv));
  }

  /** The colour of a texture that is not 2D; white for a 2D one. */
  Rgb otherKind(Place place) {
    Vec3 position = place.vertex().position();
    return switch (kind) {
      case THREE_D, PROCEDURAL ->
          SolidTextures.at(
              look.get(Settings.TEXTURE_PATTERN),
              position.x() / solidSize,
              position.y() / solidSize,
              position.z() / solidSize);
      case CUBE -> GlobeCubeMap.at(position.minus(projectionBounds.centre()).unit());
      case ONE_D -> {
        double amount =
            look.get(Settings.TEXTURE_RAMP) == RampInput.HEIGHT
                ? 0.5
                    + 0.5
                        * (position.y() - projectionBounds.centre().y())
                        / projectionBounds.half().y()
                : 0.8;
        yield ramp.colour((int) Math.max(0, Math.min(ramp.width() - 1, amount * ramp.width())), 0);
      }
      default -> Rgb.WHITE;
    };
  }

  /** One of the three projections, chosen at random by its weight in the blend. */
  private Vec2 triplanar(Vec3 point, Vec3 normal, float random) {
    Vec3 weights =
        new Vec3(Math.pow(normal.x(), 4), Math.pow(normal.y(), 4), Math.pow(normal.z(), 4));
    double drawn = random * (weights.x() + weights.y() + weights.z());
    Vec3 axis = drawn < weights.x() ? Vec3.X : drawn < weights.x() + weights.y() ? Vec3.Y : Vec3.Z;
    Vec3 face = axis.dot(normal) < 0 ? axis.times(-1) : axis;
    return TwoStepMapping.triplanar(point, face, triplanarSize);
  }
}
