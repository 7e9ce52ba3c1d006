package org.texelarium.gl;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec3;

class ScreenBoundsTest {
  @Test
  void everyPointOfABoxInFrontOfTheCameraIsInsideItsRectangle() {
    Camera camera = new Camera(200, 100);
    camera.setFrustumPerspective(60, 2, 0.1f, 100);
    camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
    PixelRect whole = new PixelRect(0, 0, 200, 100);
    double pixelsAMetre = 50 / Math.tan(Math.toRadians(30));
    Random random = new Random(3);
    int narrowedThoughReachingBehind = 0;
    for (int trial = 0; trial < 500; trial++) {
      Bounds box = Bounds.EMPTY.including(point(random)).including(point(random));
      PixelRect rectangle = new ScreenBounds().of(box, camera, whole);
      assertThat(new ScreenBounds().touches(box, camera, whole)).isEqualTo(!rectangle.isEmpty());
      narrowedThoughReachingBehind +=
          box.max().z() > 0 && !rectangle.isEmpty() && !rectangle.equals(whole) ? 1 : 0;
      for (int i = 0; i < 200; i++) {
        Vec3 point = point(random);
        double x = 100 + pixelsAMetre * point.x() / -point.z();
        double y = 50 + pixelsAMetre * point.y() / -point.z();
        if (box.holds(point, 0) && point.z() < -0.1 && whole.contains(x, y)) {
          assertThat(rectangle.contains(x, y)).as("%s", box).isTrue();
        }
      }
    }
    assertThat(narrowedThoughReachingBehind).isGreaterThan(20);
  }

  private static Vec3 point(Random random) {
    return new Vec3(random.nextDouble(-4, 4), random.nextDouble(-4, 4), random.nextDouble(-8, 3));
  }
}
