package org.texelarium.mesh;

import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/**
 * One corner of a mesh.
 *
 * @param tangent the unit direction in which u grows; zero if unknown
 * @param mirrored whether v grows against normal × tangent, as it does where a texture is mirrored
 */
public record Vertex(
    Vec3 position, Vec3 normal, Vec3 tangent, Vec2 uv, boolean mirrored, Extras extras) {
  /**
   * What only some models have: a second set of coordinates, and a linear colour with its alpha.
   */
  public record Extras(Vec2 secondUv, Vec3 colour, double alpha) {
    public static final Extras NONE = new Extras(Vec2.ZERO, new Vec3(1, 1, 1), 1);
  }

  public Vertex(Vec3 position, Vec3 normal, Vec3 tangent, Vec2 uv) {
    this(position, normal, tangent, uv, false, Extras.NONE);
  }

  public Vertex withPosition(Vec3 other) {
    return new Vertex(other, normal, tangent, uv, mirrored, extras);
  }

  public Vertex withNormal(Vec3 other) {
    return new Vertex(position, other, tangent, uv, mirrored, extras);
  }

  public Vertex withTangent(Vec3 other, boolean otherMirrored) {
    return new Vertex(position, normal, other, uv, otherMirrored, extras);
  }

  public Vertex withUv(Vec2 other) {
    return new Vertex(position, normal, tangent, other, mirrored, extras);
  }
}
