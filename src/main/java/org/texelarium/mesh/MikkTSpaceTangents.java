package org.texelarium.mesh;

import com.jme3.util.mikktspace.MikkTSpaceContext;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.BitSet;
import org.texelarium.math.Vec3;

/**
 * Gives a mesh the tangents that normal maps are baked against (Mikkelsen 2008), by jME's
 * generator.
 */
public final class MikkTSpaceTangents implements MikkTSpaceContext {
  private final TriangleMesh mesh;
  private final float[] positions;
  private final float[] normals;
  private final float[] uvs;
  private final float[] tangents;
  private final BitSet mirrored = new BitSet();

  private MikkTSpaceTangents(TriangleMesh mesh) {
    this.mesh = mesh;
    this.positions = mesh.positions();
    this.normals = mesh.normals();
    this.uvs = mesh.uvs();
    this.tangents = new float[9 * mesh.triangleCount()];
  }

  /**
   * The same triangles in the same order. Vertices split where their triangles disagree, as along a
   * mirror line.
   */
  public static TriangleMesh add(TriangleMesh mesh) {
    MikkTSpaceTangents context = new MikkTSpaceTangents(mesh);
    MikktspaceTangentGenerator.genTangSpaceDefault(context);
    MeshBuilder builder = new MeshBuilder(3 * mesh.triangleCount());
    float[] found = context.tangents;
    for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
      builder.vertex(
          mesh.corner(at / 3, at % 3)
              .withTangent(
                  new Vec3(found[3 * at], found[3 * at + 1], found[3 * at + 2]),
                  context.mirrored.get(at)));
      if (at % 3 == 2) {
        builder.triangle(at - 2, at - 1, at);
      }
    }
    return builder.build().welded();
  }

  @Override
  public int getNumFaces() {
    return mesh.triangleCount();
  }

  @Override
  public int getNumVerticesOfFace(int face) {
    return 3;
  }

  @Override
  public void getPosition(float[] out, int face, int corner) {
    System.arraycopy(positions, 3 * mesh.index(face, corner), out, 0, 3);
  }

  @Override
  public void getNormal(float[] out, int face, int corner) {
    System.arraycopy(normals, 3 * mesh.index(face, corner), out, 0, 3);
  }

  @Override
  public void getTexCoord(float[] out, int face, int corner) {
    System.arraycopy(uvs, 2 * mesh.index(face, corner), out, 0, 2);
  }

  @Override
  public void setTSpaceBasic(float[] tangent, float sign, int face, int corner) {
    // jME inverts this sign, for a v that runs downwards; the full form has the true one.
  }

  @Override
  public void setTSpace(
      float[] tangent,
      float[] bitangent,
      float lengthU,
      float lengthV,
      boolean rightHanded,
      int face,
      int corner) {
    int at = 3 * (3 * face + corner);
    System.arraycopy(tangent, 0, tangents, at, 3);
    mirrored.set(3 * face + corner, !rightHanded);
  }
}
