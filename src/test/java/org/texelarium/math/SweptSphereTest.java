package org.texelarium.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SweptSphereTest {
  @Test
  void everyPointOfABoxThatTheSphereTouchesIsWithinTheBounds() {
    Random random = new Random(7);
    int touched = 0;
    int spared = 0;
    for (int trial = 0; trial < 400; trial++) {
      SweptSphere swept =
          new SweptSphere(
              point(random, 4),
              point(random, 1).unit(),
              0.1 + random.nextDouble(),
              trial % 3 * 0.3 * random.nextDouble());
      Bounds box = Bounds.EMPTY.including(point(random, 8)).including(point(random, 8));
      Bounds within = swept.within(box);
      spared += within.isEmpty() ? 1 : 0;
      for (double travelled = 0; travelled < 30; travelled += 0.1) {
        Vec3 surface =
            swept
                .start()
                .plus(swept.direction().times(travelled))
                .plus(point(random, 1).unit().times(swept.radius() + swept.growth() * travelled));
        if (box.holds(surface, 0)) {
          touched++;
          assertThat(within.holds(surface, 1e-9)).as("%s in %s", swept, box).isTrue();
        }
      }
    }
    assertThat(touched).isGreaterThan(1000);
    assertThat(spared).isGreaterThan(100);
  }

  private static Vec3 point(Random random, double reach) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .times(reach);
  }
}
