package org.texelarium.bake;

import java.util.stream.IntStream;
import org.texelarium.trace.Beam;
import org.texelarium.trace.Ray;
import org.texelarium.trace.Sequence;
import org.texelarium.trace.Spot;
import org.texelarium.trace.TracedScene;

/**
 * Finds the sides of charts that nobody will see lit: those inside a solid or against a wall, and
 * those that face an empty black sky. A file does not say which side of a two-sided face is meant.
 */
final class HiddenSides {
  private static final int FEWEST_PATHS = 8;
  private static final int MOST_PATHS = 400;
  private static final int LONGEST_PATH = 5;

  private final TracedScene scene;
  private final Ray ray = new Ray();
  private final Spot spot = new Spot();
  private final Beam beam = new Beam();
  private final Sequence random = new Sequence();

  HiddenSides(TracedScene scene) {
    this.scene = scene;
  }

  /** {@code share} is the chart's part of all the area. */
  boolean isHidden(Chart chart, boolean back, double share) {
    int paths = (int) Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, 20_000 * share));
    int backs = 0;
    int escapes = 0;
    for (int path = 0; path < paths; path++) {
      start(chart, back, path);
      boolean hit = scene.trace(spot.scatter(ray, random));
      backs += hit && ray.back ? 1 : 0;
      escapes += hit ? 0 : 1;
    }
    return (2 * backs > paths || escapes == paths)
        && IntStream.range(0, paths).noneMatch(path -> findsLight(chart, back, path));
  }

  private void start(Chart chart, boolean back, int path) {
    random.start(path, 1).next();
    float root = (float) Math.sqrt(random.x);
    int member = (int) (random.chance() * chart.triangles().limit());
    spot.at(
        scene.triangles(),
        chart.triangles().get(member),
        root * (1 - random.y),
        root * random.y,
        back);
  }

  private boolean findsLight(Chart chart, boolean back, int path) {
    start(chart, back, path);
    for (int bounce = 0; bounce < LONGEST_PATH; bounce++) {
      for (int i = 0; i < scene.lamps().all().size(); i++) {
        if (scene.lamps().draw(i, spot, random, beam)
            && beam.cosine(spot) > 0
            && scene.lamps().all().get(i).castsShadow()
            && scene.reaches(beam, spot, ray)) {
          return true;
        }
      }
      if (!scene.emitters().isEmpty()
          && scene.emitters().draw(spot, random, beam)
          && beam.cosine(spot) > 0
          && scene.reaches(beam, spot, ray)) {
        return true;
      }
      if (!scene.trace(spot.scatter(ray, random))) {
        return !scene.surroundings().isBlack();
      }
      if (ray.back && !scene.isTwoSided(ray.triangle)) {
        return false;
      }
      spot.at(scene.triangles(), ray);
    }
    return false;
  }
}
