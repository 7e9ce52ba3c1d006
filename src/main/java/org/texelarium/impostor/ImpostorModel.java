package org.texelarium.impostor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Scenery;
import org.texelarium.scene.ShaderMap;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Settings;
import org.texelarium.trace.ImageSupply;

/**
 * A model to bake impostors from: its base is at the origin, and it fits in an upright cylinder.
 */
public record ImpostorModel(
    List<Part> pieces, boolean leafy, double halfWidth, double halfHeight, double radius) {
  /** Room round the model, so that no view touches its cell's edge. */
  private static final double MARGIN = 1.04;

  private static final int LARGEST_MAP = 1024;

  /**
   * A mesh of one material.
   *
   * @param cutoff the alpha-test threshold; 0 keeps everything
   */
  public record Part(
      TriangleMesh mesh, Rgb tint, Optional<MipChain> map, double cutoff, List<Vertex> vertices) {
    Part(TriangleMesh mesh, Rgb tint, Optional<MipChain> map, double cutoff) {
      this(
          mesh,
          tint,
          map,
          cutoff,
          IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex).toList());
    }
  }

  public static ImpostorModel of(Scenery.Plant plant, ImageSupply images) {
    List<Part> pieces = plant.parts().stream().map(part -> piece(part, images)).toList();
    return around(pieces, pieces, plant.leafy());
  }

  /** Sized to hold {@code all}, as every pose of a figure must be. */
  static ImpostorModel around(List<Part> pieces, List<Part> all, boolean leafy) {
    List<Vec3> points =
        all.stream().flatMap(piece -> piece.vertices().stream().map(Vertex::position)).toList();
    double halfHeight = MARGIN * points.stream().mapToDouble(Vec3::y).max().orElseThrow() / 2;
    return new ImpostorModel(
        pieces,
        leafy,
        MARGIN
            * points.stream()
                .mapToDouble(point -> Math.hypot(point.x(), point.z()))
                .max()
                .orElseThrow(),
        halfHeight,
        MARGIN
            * points.stream()
                .mapToDouble(point -> point.minus(new Vec3(0, halfHeight, 0)).length())
                .max()
                .orElseThrow());
  }

  /** A hash that differs, almost certainly, between models that look different. */
  String identity() {
    return leafy
        + pieces.stream()
            .map(
                piece ->
                    List.of(
                        Arrays.hashCode(piece.mesh().positions()),
                        Arrays.hashCode(piece.mesh().normals()),
                        Arrays.hashCode(piece.mesh().uvs()),
                        Arrays.hashCode(piece.mesh().colours()),
                        Arrays.hashCode(piece.mesh().indices()),
                        piece.tint(),
                        piece.cutoff(),
                        piece.map().map(chain -> chain.base().checksum())))
            .toList()
            .toString();
  }

  public int triangleCount() {
    int count = 0;
    for (int i = 0; i < pieces.size(); i++) {
      count += pieces.get(i).mesh().triangleCount();
    }
    return count;
  }

  /** Half the height of its picture from a direction; Billboards.glsllib has the same. */
  double halfHeightFrom(Vec3 toEye) {
    return Math.min(
        Math.max(radius, halfHeight),
        halfHeight * Math.hypot(toEye.x(), toEye.z()) + halfWidth * Math.abs(toEye.y()));
  }

  private static Part piece(Scenery.Part part, ImageSupply images) {
    Appearance appearance = part.appearance();
    double cutoff =
        appearance.look().get(Settings.ALPHA) == Alpha.OPAQUE
            ? 0
            : appearance.material().transparency().cutoff();
    TextureTransform textureTransform = ShaderMap.COLOUR.textureTransform(appearance);
    UvMatrix common = UvMatrix.of(UvTransform.of(appearance.look()));
    return new Part(
        part.mesh()
            .map(
                vertex ->
                    vertex.withUv(
                        textureTransform
                            .matrix()
                            .apply(
                                textureTransform.secondSet()
                                    ? vertex.extras().secondUv()
                                    : common.apply(vertex.uv())))),
        appearance.material().colour(),
        ShaderMap.COLOUR
            .in(appearance)
            .map(
                source ->
                    images
                        .chain(
                            source,
                            cutoff == 0
                                ? MipFilter.BOX
                                : MipFilter.BOX.withAlpha(OptionalDouble.of(cutoff)))
                        .within(LARGEST_MAP)),
        cutoff);
  }
}
