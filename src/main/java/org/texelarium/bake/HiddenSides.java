package org.texelarium.bake;

import java.util.stream.IntStream;
import org.texelarium.trace.LightSample;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SobolSampler;
import org.texelarium.trace.SurfaceInteraction;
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
  private final SurfaceInteraction interaction = new SurfaceInteraction();
  private final LightSample lightSample = new LightSample();
  private final SobolSampler sampler = new SobolSampler();

  HiddenSides(TracedScene scene) {
    this.scene = scene;
  }

  /** {@code share} is the chart's fraction of the total area. */
  boolean isHidden(Chart chart, boolean back, double share) {
    int paths = (int) Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, 20_000 * share));
    int backs = 0;
    int escapes = 0;
    for (int path = 0; path < paths; path++) {
      start(chart, back, path);
      boolean hit = scene.trace(interaction.scatter(ray, sampler));
      backs += hit && ray.back ? 1 : 0;
      escapes += hit ? 0 : 1;
    }
    return (2 * backs > paths || escapes == paths)
        && IntStream.range(0, paths).noneMatch(path -> findsLight(chart, back, path));
  }

  private void start(Chart chart, boolean back, int path) {
    sampler.start(path, 1).next();
    float root = (float) Math.sqrt(sampler.x);
    int member = (int) (sampler.random() * chart.triangles().limit());
    interaction.at(
        scene.triangles(),
        chart.triangles().get(member),
        root * (1 - sampler.y),
        root * sampler.y,
        back);
  }

  private boolean findsLight(Chart chart, boolean back, int path) {
    start(chart, back, path);
    for (int bounce = 0; bounce < LONGEST_PATH; bounce++) {
      for (int i = 0; i < scene.lamps().all().size(); i++) {
        if (scene.lamps().draw(i, interaction, sampler, lightSample)
            && lightSample.cosine(interaction) > 0
            && scene.lamps().all().get(i).castsShadow()
            && scene.isVisible(lightSample, interaction, ray)) {
          return true;
        }
      }
      if (!scene.emitters().isEmpty()
          && scene.emitters().draw(interaction, sampler, lightSample)
          && lightSample.cosine(interaction) > 0
          && scene.isVisible(lightSample, interaction, ray)) {
        return true;
      }
      if (!scene.trace(interaction.scatter(ray, sampler))) {
        return !scene.environment().isBlack();
      }
      if (ray.back && !scene.isTwoSided(ray.triangle)) {
        return false;
      }
      interaction.at(scene.triangles(), ray);
    }
    return false;
  }
}
