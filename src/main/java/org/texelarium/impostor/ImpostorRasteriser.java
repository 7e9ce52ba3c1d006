package org.texelarium.impostor;

import java.util.Arrays;
import org.texelarium.image.Bitmap;
import org.texelarium.image.ImagePyramid;
import org.texelarium.image.MipChain;
import org.texelarium.image.Rgb;
import org.texelarium.image.Srgb;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/** A software rasteriser and its image, for orthographic views of models from any direction. */
final class ImpostorRasteriser {
  /**
   * Floats per texel: linear colour, coverage, the normal, and depth towards the viewer from −1 to
   * 1. All are 0 in an empty texel.
   */
  static final int STRIDE = 8;

  private static final Bitmap WHITE = white();

  final int width;
  final int height;
  final float[] texels;

  ImpostorRasteriser(int width, int height) {
    this.width = width;
    this.height = height;
    texels = new float[STRIDE * width * height];
  }

  /** Normals are kept in {@code normalSpace}. */
  ImpostorRasteriser draw(ImpostorModel model, Vec3 toEye, Basis normalSpace) {
    Basis view = facing(toEye);
    double halfHeight = model.halfHeightFrom(toEye);
    for (ImpostorModel.Part piece : model.pieces()) {
      TriangleMesh mesh = piece.mesh();
      Corner[] corners = new Corner[mesh.vertexCount()];
      Arrays.setAll(
          corners,
          i -> {
            Vertex vertex = piece.vertices().get(i);
            Vec3 local = view.local(vertex.position().minus(new Vec3(0, model.halfHeight(), 0)));
            return new Corner(
                (1 + local.x() / model.halfWidth()) * width / 2,
                (1 + local.y() / halfHeight) * height / 2,
                local.z() / model.radius(),
                vertex.uv(),
                normalSpace.local(vertex.normal()),
                vertex.extras().colour());
          });
      for (int i = 0; i < mesh.triangleCount(); i++) {
        fill(
            piece,
            model.leafy(),
            corners[mesh.index(i, 0)],
            corners[mesh.index(i, 1)],
            corners[mesh.index(i, 2)]);
      }
    }
    return this;
  }

  /** Upright, and from straight above with +X to the right. */
  static Basis facing(Vec3 toEye) {
    Vec3 level = Vec3.Y.cross(toEye);
    Vec3 right = level.length() < 1e-6 ? Vec3.X : level.unit();
    return new Basis(right, toEye.cross(right), toEye);
  }

  private record Corner(double x, double y, double near, Vec2 uv, Vec3 normal, Vec3 colour) {}

  private void fill(ImpostorModel.Part piece, boolean leafy, Corner a, Corner b, Corner c) {
    double area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    if (area == 0) {
      return;
    }
    Bitmap map =
        piece.map().isPresent()
            ? level(piece.map().get(), b.uv.minus(a.uv).cross(c.uv.minus(a.uv)) / area)
            : WHITE;
    byte[] rgba = map.bytes();
    double cutoff = 255 * piece.cutoff();
    double perArea = 1 / area;
    double side = leafy ? 1 : Math.signum(area);
    int top = Math.min(height - 1, (int) Math.floor(Math.max(a.y, Math.max(b.y, c.y)) - 0.5));
    for (int y = Math.max(0, (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y)) - 0.5));
        y <= top;
        y++) {
      // Where the scanline's centre crosses the edges; an edge that it misses gives NaN.
      double ab = crossing(a, b, y + 0.5);
      double bc = crossing(b, c, y + 0.5);
      double ca = crossing(c, a, y + 0.5);
      double one = Double.isNaN(ab) ? bc : ab;
      double other = Double.isNaN(ca) ? bc : ca;
      int right = Math.min(width - 1, (int) Math.floor(Math.max(one, other) - 0.5));
      for (int x = Math.max(0, (int) Math.ceil(Math.min(one, other) - 0.5));
          x <= right && !Double.isNaN(one);
          x++) {
        double second = ((x + 0.5 - a.x) * (c.y - a.y) - (y + 0.5 - a.y) * (c.x - a.x)) * perArea;
        double third = ((b.x - a.x) * (y + 0.5 - a.y) - (b.y - a.y) * (x + 0.5 - a.x)) * perArea;
        double first = 1 - second - third;
        double near = first * a.near + second * b.near + third * c.near;
        int at = STRIDE * (y * width + x);
        if (texels[at + 3] > 0 && near < texels[at + 7]) {
          continue;
        }
        int read =
            texel(
                map,
                first * a.uv.x() + second * b.uv.x() + third * c.uv.x(),
                first * a.uv.y() + second * b.uv.y() + third * c.uv.y());
        if ((rgba[read + 3] & 0xff) >= cutoff) {
          for (int axis = 0; axis < 3; axis++) {
            texels[at + axis] =
                (float)
                    (Srgb.fromByte(rgba[read + axis])
                        * piece.tint().get(axis)
                        * (first * a.colour.get(axis)
                            + second * b.colour.get(axis)
                            + third * c.colour.get(axis)));
            texels[at + 4 + axis] =
                (float)
                    (side
                        * (first * a.normal.get(axis)
                            + second * b.normal.get(axis)
                            + third * c.normal.get(axis)));
          }
          texels[at + 3] = 1;
          texels[at + 7] = (float) near;
        }
      }
    }
  }

  private static double crossing(Corner from, Corner to, double y) {
    return (from.y <= y) == (to.y <= y)
        ? Double.NaN
        : from.x + (y - from.y) * (to.x - from.x) / (to.y - from.y);
  }

  /** The mip level with about one texel for each output texel. */
  private static Bitmap level(MipChain chain, double uvAreaOfTexel) {
    double texels = Math.abs(uvAreaOfTexel) * chain.base().width() * chain.base().height();
    return chain
        .levels()
        .get(
            Math.min(
                chain.levels().size() - 1,
                ImagePyramid.halvings((int) Math.max(1, Math.sqrt(texels)))));
  }

  /** The texel's byte offset. */
  private static int texel(Bitmap map, double u, double v) {
    int x = Math.min(map.width() - 1, (int) ((u - Math.floor(u)) * map.width()));
    int y = Math.min(map.height() - 1, (int) ((v - Math.floor(v)) * map.height()));
    return 4 * (y * map.width() + x);
  }

  private static Bitmap white() {
    Bitmap white = new Bitmap(1, 1);
    white.setColour(0, 0, Rgb.WHITE);
    return white;
  }

  /** Half the size, each texel the mean of four. Every value stays premultiplied by coverage. */
  ImpostorRasteriser halved() {
    ImpostorRasteriser half = new ImpostorRasteriser(width / 2, height / 2);
    for (int y = 0; y < half.height; y++) {
      for (int i = 0, row = STRIDE * width; i < STRIDE * half.width; i++) {
        int from = 2 * y * row + i + i / STRIDE * STRIDE;
        half.texels[y * STRIDE * half.width + i] =
            (texels[from]
                    + texels[from + STRIDE]
                    + texels[from + row]
                    + texels[from + row + STRIDE])
                / 4;
      }
    }
    return half;
  }
}
