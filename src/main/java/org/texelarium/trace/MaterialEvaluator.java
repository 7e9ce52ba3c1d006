package org.texelarium.trace;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.image.SlopeMaps;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.DerivedImages;
import org.texelarium.scene.Level;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Wrap;

/**
 * One object's material, read at any point as the surface shader would read it with no
 * minification.
 */
public final class MaterialEvaluator {
  /** The barycentric step for finite-difference gradients. */
  private static final float NUDGE = 1e-3f;

  private final SceneObject object;
  private final Appearance appearance;
  private final UvEvaluator coordinates;
  private final Map<ShaderMap, Sampled> maps = new EnumMap<>(ShaderMap.class);
  private final Optional<MaterialSample> uniform;
  private final Alpha alpha;
  private final boolean vertexColours;
  private final double reliefScale;

  /** One image, and how it is read. */
  private record Sampled(
      Bitmap image,
      TextureTransform textureTransform,
      Wrap wrapU,
      Wrap wrapV,
      boolean blocky,
      Rgb border) {
    float read(Vec2 uv, int channel) {
      double x = uv.x() * image.width() - 0.5;
      double y = uv.y() * image.height() - 0.5;
      if (blocky) {
        return texel(Math.round(x), Math.round(y), channel);
      }
      long left = (long) Math.floor(x);
      long bottom = (long) Math.floor(y);
      double across = x - (double) left;
      double up = y - (double) bottom;
      return (float)
          ((1 - up)
                  * ((1 - across) * texel(left, bottom, channel)
                      + across * texel(left + 1, bottom, channel))
              + up
                  * ((1 - across) * texel(left, bottom + 1, channel)
                      + across * texel(left + 1, bottom + 1, channel)));
    }

    Rgb colour(Vec2 uv) {
      return new Rgb(read(uv, 0), read(uv, 1), read(uv, 2));
    }

    private float texel(long x, long y, int channel) {
      int column =
          x >= 0 && x < image.width() ? (int) x : WrappedTexture.wrap(x, image.width(), wrapU);
      int row =
          y >= 0 && y < image.height() ? (int) y : WrappedTexture.wrap(y, image.height(), wrapV);
      if (column == WrappedTexture.BORDER || row == WrappedTexture.BORDER) {
        return channel == 0
            ? border.r()
            : channel == 1 ? border.g() : channel == 2 ? border.b() : 1;
      }
      return image.linear(column, row, channel);
    }
  }

  /** Only the {@code wanted} maps are loaded. */
  public static List<MaterialEvaluator> of(
      Level level,
      List<SceneObject> objects,
      List<Appearance> appearances,
      Set<ShaderMap> wanted,
      ImageSupply images) {
    IdentityHashMap<List<TriangleMesh>, ProjectionBounds> boundsByMesh = new IdentityHashMap<>();
    return IntStream.range(0, objects.size())
        .mapToObj(
            i ->
                new MaterialEvaluator(
                    level,
                    objects.get(i),
                    appearances.get(i),
                    wanted,
                    images,
                    object -> boundsByMesh.computeIfAbsent(object.whole(), ProjectionBounds::of)))
        .toList();
  }

  private MaterialEvaluator(
      Level level,
      SceneObject object,
      Appearance appearance,
      Set<ShaderMap> wanted,
      ImageSupply images,
      Function<SceneObject, ProjectionBounds> boundsByMesh) {
    this.object = object;
    this.appearance = appearance;
    Look look = appearance.look();
    for (ShaderMap map : wanted) {
      TextureTransform textureTransform = map.textureTransform(appearance);
      List<Wrap> wrap = textureTransform.wrapIn(look);
      Rgb border =
          map == ShaderMap.COLOUR
              ? look.get(Settings.WRAP_BORDER)
              : map == ShaderMap.EMISSION ? Rgb.BLACK : Rgb.WHITE;
      map.in(appearance)
          .ifPresent(
              source ->
                  maps.put(
                      map,
                      new Sampled(
                          images.loaded(source),
                          textureTransform,
                          wrap.get(0),
                          wrap.get(1),
                          look.get(Settings.FILTER_MAG) == MagFilter.NEAREST
                              && map != ShaderMap.HEIGHT,
                          border)));
    }
    Vec2 repeats =
        ShaderMap.COLOUR
            .in(appearance)
            .map(source -> DerivedImages.repeats(source, images::loaded))
            .orElse(new Vec2(1, 1));
    coordinates = new UvEvaluator(level, object, look, repeats, boundsByMesh);
    alpha = look.get(Settings.ALPHA);
    vertexColours = look.get(Settings.MAPS_VERTEX) == Switch.ON && object.mesh().hasColours();
    reliefScale = look.get(Settings.RELIEF_SCALE) * level.scale();
    boolean varies =
        vertexColours || !maps.isEmpty() || !look.get(Settings.TEXTURE_KIND).isTwoDimensional();
    uniform = varies ? Optional.empty() : Optional.of(evaluate(Rgb.WHITE, Rgb.WHITE, 1, 1, 1, 1));
  }

  public SceneObject object() {
    return object;
  }

  public Appearance appearance() {
    return appearance;
  }

  /** The images that it reads, in a fixed order. */
  public List<Bitmap> images() {
    return maps.values().stream().map(Sampled::image).toList();
  }

  boolean hasAlpha() {
    return alpha != Alpha.OPAQUE;
  }

  boolean isEmissive() {
    return appearance.isLit() && appearance.emission().brightest() > 0;
  }

  /** {@code triangle} is an index within the mesh. */
  boolean passesAlphaTest(int triangle, float baryU, float baryV, float random) {
    Sampled colour = maps.get(ShaderMap.COLOUR);
    MaterialSpec.Transparency transparency = appearance.material().transparency();
    UvEvaluator.Place place = coordinates.at(triangle, baryU, baryV, random);
    double opacity =
        transparency.opacity()
            * (colour == null ? 1 : colour.read(place.uv(colour.textureTransform()), 3))
            * (vertexColours ? place.vertex().extras().alpha() : 1);
    return alpha == Alpha.CUTOUT ? opacity >= transparency.cutoff() : opacity > random;
  }

  /** {@code chance} is a random number that picks one projection of a triplanar blend. */
  MaterialSample read(int triangle, float baryU, float baryV, float random) {
    if (uniform.isPresent()) {
      return uniform.get();
    }
    UvEvaluator.Place place = coordinates.at(triangle, baryU, baryV, random);
    Sampled colour = maps.get(ShaderMap.COLOUR);
    Sampled emission = maps.get(ShaderMap.EMISSION);
    Rgb baseColour =
        colour == null
            ? coordinates.otherKind(place)
            : colour.colour(place.uv(colour.textureTransform()));
    if (vertexColours) {
      Vec3 tint = place.vertex().extras().colour();
      baseColour = baseColour.times(new Rgb((float) tint.x(), (float) tint.y(), (float) tint.z()));
    }
    return evaluate(
        baseColour,
        emission == null ? Rgb.WHITE : emission.colour(place.uv(emission.textureTransform())),
        finish(place, ShaderMap.FINISH, 1),
        finish(place, ShaderMap.FINISH, 2),
        finish(place, ShaderMap.FINISH, 3),
        finish(place, ShaderMap.FINISH, 0) * finish(place, ShaderMap.OCCLUSION, 0));
  }

  /**
   * The normal after any relief, on the side that was hit. Parallax and displacement count as bump.
   */
  Vec3 normal(
      WorldTriangles triangles, SurfaceInteraction interaction, int triangle, float random) {
    Sampled heights = maps.get(ShaderMap.HEIGHT);
    Sampled map = heights == null ? maps.get(ShaderMap.NORMAL) : heights;
    if (map == null) {
      return interaction.normal();
    }
    double side = interaction.back ? -1 : 1;
    Vec3 normal = interaction.normal().times(side);
    Vec2 uv =
        coordinates
            .at(triangle, interaction.baryU, interaction.baryV, random)
            .uv(map.textureTransform());
    Vec2 alongSecond =
        coordinates
            .at(triangle, interaction.baryU + NUDGE, interaction.baryV, random)
            .uv(map.textureTransform())
            .minus(uv);
    Vec2 alongThird =
        coordinates
            .at(triangle, interaction.baryU, interaction.baryV + NUDGE, random)
            .uv(map.textureTransform())
            .minus(uv);
    Vec3 origin = triangles.corner(interaction.triangle, 0);
    Vec3 secondEdge = triangles.corner(interaction.triangle, 1).minus(origin);
    Vec3 perSecond = triangles.corner(interaction.triangle, 2).minus(origin).cross(normal);
    Vec3 perThird = normal.cross(secondEdge);
    double perArea = 1 / (NUDGE * secondEdge.dot(perSecond));
    Vec3 gradientU =
        perSecond.times(alongSecond.x()).plus(perThird.times(alongThird.x())).times(perArea);
    Vec3 gradientV =
        perSecond.times(alongSecond.y()).plus(perThird.times(alongThird.y())).times(perArea);
    Optional<MapSpec> authored =
        appearance.material().map(MapSlot.NORMAL).filter(unused -> heights == null);
    Vec3 tilted;
    if (authored.isPresent()) {
      Vec3 stored = stored(map, uv);
      tilted =
          gradientU
              .unit()
              .times(stored.x())
              .plus(gradientV.unit().times(stored.y()))
              .times(authored.get().strength())
              .plus(normal.times(Math.max(1e-3, stored.z())));
    } else {
      Vec2 slope = heights == null ? slopeOfNormal(stored(map, uv)) : slope(heights, uv);
      tilted =
          normal.minus(
              gradientU.times(slope.x()).plus(gradientV.times(slope.y())).times(reliefScale));
    }
    return tilted.length() > 0 && Double.isFinite(tilted.length())
        ? tilted.unit().times(side)
        : interaction.normal();
  }

  private static Vec3 stored(Sampled normals, Vec2 uv) {
    return new Vec3(
        2 * normals.read(uv, 0) - 1, 2 * normals.read(uv, 1) - 1, 2 * normals.read(uv, 2) - 1);
  }

  private static Vec2 slopeOfNormal(Vec3 stored) {
    return new Vec2(stored.x(), stored.y())
        .times(-1 / (Math.max(0.02, stored.z()) * SlopeMaps.NORMAL_MAP_DEPTH));
  }

  private static Vec2 slope(Sampled heights, Vec2 uv) {
    Vec2 across = new Vec2(1.0 / heights.image().width(), 0);
    Vec2 up = new Vec2(0, 1.0 / heights.image().height());
    return new Vec2(
        (heights.read(uv.plus(across), 0) - heights.read(uv.minus(across), 0)) / (2 * across.x()),
        (heights.read(uv.plus(up), 0) - heights.read(uv.minus(up), 0)) / (2 * up.y()));
  }

  private float finish(UvEvaluator.Place place, ShaderMap map, int channel) {
    Sampled sampled = maps.get(map);
    return sampled == null ? 1 : sampled.read(place.uv(sampled.textureTransform()), channel);
  }

  private MaterialSample evaluate(
      Rgb baseColour,
      Rgb emitted,
      float roughness,
      float metalness,
      float specular,
      float ambientOcclusion) {
    MaterialSpec material = appearance.material();
    return new MaterialSample(
        material.colour().times(baseColour),
        isEmissive() ? appearance.emission().times(emitted) : Rgb.BLACK,
        (float) material.reflectance().roughness() * roughness,
        (float) material.reflectance().metalness() * metalness,
        specular,
        ambientOcclusion);
  }
}
