package org.texelarium.gl;

import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;

/** A unit quad that picking can hit anywhere. */
final class PickableQuad extends Geometry {
  PickableQuad(Mesh unitSquare) {
    super("plate", unitSquare);
  }

  /** The engine tests the two triangles, and a ray can slip between them along the diagonal. */
  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    if (!(other instanceof Ray ray)) {
      return 0;
    }
    Vector3f corner = getWorldTranslation();
    Vector3f offset = ray.getOrigin().subtract(corner);
    if (offset.x < 0
        || offset.y < 0
        || offset.x >= getWorldScale().x
        || offset.y >= getWorldScale().y) {
      return 0;
    }
    results.addCollision(
        new CollisionResult(
            this, new Vector3f(ray.getOrigin().x, ray.getOrigin().y, corner.z), offset.z, 0));
    return 1;
  }
}
