package org.texelarium.render.foliage;

/** Counts of what was drawn for one frame's plants and people. */
public record DrawStats(int meshes, int impostors, int people, long triangles, int drawCalls) {
  public static final DrawStats NONE = new DrawStats(0, 0, 0, 0, 0);

  DrawStats plus(DrawStats other) {
    return new DrawStats(
        meshes + other.meshes,
        impostors + other.impostors,
        people + other.people,
        triangles + other.triangles,
        drawCalls + other.drawCalls);
  }
}
