package org.texelarium.render.impostor;

/** What drawing the plants and people of one frame took. */
public record Census(int meshes, int impostors, int people, long triangles, int drawCalls) {
  public static final Census NONE = new Census(0, 0, 0, 0, 0);

  Census plus(Census other) {
    return new Census(
        meshes + other.meshes,
        impostors + other.impostors,
        people + other.people,
        triangles + other.triangles,
        drawCalls + other.drawCalls);
  }
}
