package org.texelarium.procedural.texture;

import java.util.List;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.CubeFace;
import org.texelarium.text.Typeface;

/** An invented planet as a cube map, each face framed and named. */
public final class GlobeCubeMap {
  private static final int SIZE = 256;

  private GlobeCubeMap() {}

  /** The planet's colour in a direction, without frames or names. */
  public static Rgb at(Vec3 direction) {
    Vec3 point = direction.unit().times(0.4);
    return ColourRamps.terrain(
        0.4 + 0.8 * SolidTextures.turbulence(point.x(), point.y(), point.z(), 5, 5));
  }

  /** The six faces, with t growing from row 0. */
  public static List<Bitmap> faces() {
    return CubeFace.ALL.stream().map(GlobeCubeMap::paint).toList();
  }

  private static Bitmap paint(CubeFace face) {
    // Seen from outside, t points down; so the face is painted upright and then turned over.
    Bitmap upright =
        TextureRecipe.paint(
            SIZE,
            (u, v) ->
                at(face.direction(u, 1 - v))
                    .mix(
                        Rgb.WHITE,
                        Math.min(Noise.toWhole(u), Noise.toWhole(v)) < 1.0 / SIZE ? 0.8 : 0));
    Typeface.BOLD
        .draw(face.name(), SIZE / 7f, SIZE)
        .paintCentred(upright, SIZE / 2, SIZE / 2, Rgb.WHITE);
    Bitmap stored = new Bitmap(SIZE, SIZE);
    for (int y = 0; y < SIZE; y++) {
      stored.paste(upright.crop(0, y, SIZE, 1), 0, SIZE - 1 - y);
    }
    return stored;
  }
}
