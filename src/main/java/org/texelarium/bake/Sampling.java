package org.texelarium.bake;

import java.util.Arrays;
import java.util.List;
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Rgb;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.trace.Beam;
import org.texelarium.trace.Ray;
import org.texelarium.trace.Sequence;
import org.texelarium.trace.Spot;
import org.texelarium.trace.Swatch;
import org.texelarium.trace.TracedScene;

/**
 * One thread's work on the sites: the light that comes straight to each, and the rays that it
 * gathers.
 */
final class Sampling {
  static final int MOST_PASSES = 16;

  /** Gathering rays, and points on emitters or the sky, for each site in each pass. */
  static final int RAYS = 8;

  private static final int BEAMS = 4;

  /**
   * Sites in a square of this side draw from one stratified set, so that blurring adds their strata
   * up.
   */
  private static final int TILE_BITS = 3;

  private static final float[] DIRECTIONS = directions();

  private final Survey survey;
  private final TracedScene scene;
  private final Ray ray = new Ray();
  private final Spot spot = new Spot();
  private final Beam beam = new Beam();
  private final Sequence random = new Sequence();

  /**
   * Irradiance over π, in red, green and blue: from the first four lights, from all others, and
   * bounced.
   */
  final float[] lamps = new float[3];

  final float[] direct = new float[3];

  final float[] bounced = new float[3];

  private final Sightings sightings;

  /** The one that is being worked on. */
  private int site;

  private final int firstLight;

  /** Lights before {@code firstLight} are left out. */
  Sampling(Survey survey, Sightings sightings, int firstLight) {
    this.firstLight = firstLight;
    this.sightings = sightings;
    this.survey = survey;
    this.scene = survey.scene;
  }

  /** Finds the light of lamps, and emitters' and the sky's share by their own points. */
  void beams(int site, int pass, float[] masks) {
    this.site = site;
    Arrays.fill(lamps, 0);
    Arrays.fill(direct, 0);
    int index = placeInTile(site) * MOST_PASSES + pass;
    jittered(site, random.start(index, 3));
    List<Light> lights = scene.lamps().all();
    for (int i = firstLight; i < lights.size(); i++) {
      if (sightings.mayGet(site, 1 << i)
          && scene.lamps().draw(i, spot, random, beam)
          && take(1, 1 << i, lights.get(i).castsShadow() && sightings.mayMiss(site, 1 << i))
          && masks.length > 0
          && i < Lighting.MAX_SHADOWED) {
        masks[Lighting.MAX_SHADOWED * site + i]++;
      }
    }
    for (int i = 0; i < BEAMS; i++) {
      random.start(index * BEAMS + i, 4);
      if (!scene.emitters().isEmpty()
          && sightings.mayGet(site, Sightings.EMITTERS)
          && scene.emitters().draw(spot, random, beam)) {
        take(survey.shadows ? sharedWeight() : 1f / BEAMS, Sightings.EMITTERS, true);
      }
      if (scene.surroundings().isPeaked() && sightings.mayGet(site, Sightings.SKY)) {
        scene.surroundings().draw(random.start(index * BEAMS + i, 5), beam);
        take(sharedWeight(), Sightings.SKY, true);
      }
    }
  }

  /** The material where the last beams were taken. */
  Swatch swatch() {
    return scene.swatch(spot.triangle, spot.second, spot.third, random.chance());
  }

  /**
   * Adds to {@link #direct} what the rays find of emitters and the sky, and leaves the rest in
   * {@link #bounced}.
   */
  void gather(int site, int pass, Patches patches, float[] radiance) {
    Arrays.fill(bounced, 0);
    survey.sites.spot(scene.triangles(), site, spot);
    int first = (placeInTile(site) * MOST_PASSES + pass) * RAYS;
    for (int index = first; index < first + RAYS; index++) {
      int patch = cast(index, 1f / RAYS, patches);
      for (int channel = 0; patch >= 0 && channel < 3; channel++) {
        bounced[channel] += radiance[3 * patch + channel] / RAYS;
      }
    }
  }

  /** One of the stratified rays from a site: the patch that it meets, or -1. */
  int castFrom(int site, int index, float weight, Patches patches) {
    this.site = site;
    survey.sites.spot(scene.triangles(), site, spot);
    return cast(index % (DIRECTIONS.length / 4), weight, patches);
  }

  private int cast(int index, float weight, Patches patches) {
    float cosine = DIRECTIONS[4 * index + 2];
    spot.send(ray, DIRECTIONS[4 * index], DIRECTIONS[4 * index + 1], cosine).chance =
        DIRECTIONS[4 * index + 3];
    boolean hit = scene.trace(ray);
    // A ray's density counts as often as there are rays to each beam.
    float density = (float) (RAYS * cosine / Math.PI / BEAMS);
    if (!hit || !survey.shadows) {
      // Where no beams are drawn, a ray answers for all that it finds.
      add(
          scene
              .surroundings()
              .along(
                  ray, sightings.mayGet(site, Sightings.SKY) ? density : Float.POSITIVE_INFINITY),
          weight);
    }
    if (!hit || (ray.back && !scene.isTwoSided(ray.triangle))) {
      return -1;
    }
    float rival = survey.shadows ? scene.emitters().density(ray) : 0;
    if (rival > 0) {
      add(
          scene.swatch(ray.triangle, ray.second, ray.third, ray.chance).emission(),
          weight * (sightings.mayGet(site, Sightings.EMITTERS) ? Beam.share(density, rival) : 1));
    }
    return patches.at(ray);
  }

  private float sharedWeight() {
    return Beam.share(beam.density, (float) (RAYS * beam.cosine(spot) / Math.PI / BEAMS)) / BEAMS;
  }

  private boolean take(float weight, int light, boolean tested) {
    float cosine = beam.cosine(spot);
    if (cosine <= 0) {
      return false;
    }
    ray.chance = random.chance();
    boolean arrives = !tested || !survey.shadows || scene.reaches(beam, spot, ray);
    sightings.note(site, light, arrives);
    if (!arrives) {
      return false;
    }
    float factor = (float) (weight * cosine / Math.PI);
    float[] sum = light < 1 << Lighting.MAX_SHADOWED ? lamps : direct;
    sum[0] += factor * beam.red;
    sum[1] += factor * beam.green;
    sum[2] += factor * beam.blue;
    return true;
  }

  private void add(Rgb radiance, float weight) {
    direct[0] += weight * radiance.r();
    direct[1] += weight * radiance.g();
    direct[2] += weight * radiance.b();
  }

  /**
   * Anywhere in the texel, which smooths shadows' edges; beside an obstacle, at the site itself.
   */
  private void jittered(int site, Sequence offset) {
    Sites sites = survey.sites;
    sites.spot(scene.triangles(), site, spot);
    offset.next();
    if (!survey.links.isSurrounded(site)) {
      return;
    }
    Atlas atlas = survey.layout.atlas;
    Vec2 origin = atlas.corner(spot.triangle, 0, spot.back);
    Vec2 a = atlas.corner(spot.triangle, 1, spot.back).minus(origin);
    Vec2 b = atlas.corner(spot.triangle, 2, spot.back).minus(origin);
    Vec2 step = new Vec2(offset.x - 0.5, offset.y - 0.5).times(1 / (atlas.side() * a.cross(b)));
    float second = (float) (spot.second + step.cross(b));
    float third = (float) (spot.third + a.cross(step));
    // Beyond its edge only a large flat triangle is sure to run on in its own plane.
    float margin = spot.flat ? 0.1f : 0;
    if (Math.min(1 - second - third, Math.min(second, third)) >= -margin) {
      spot.at(scene.triangles(), spot.triangle, second, third, spot.back);
    }
  }

  /** Morton's order, so that every smaller square has a stratified run too. */
  private int placeInTile(int site) {
    int side = survey.layout.atlas.side();
    int x = survey.sites.texel[site] % side;
    int y = survey.sites.texel[site] / side;
    int place = 0;
    for (int bit = 0; bit < TILE_BITS; bit++) {
      place |= (((x >> bit) & 1) + 2 * ((y >> bit) & 1)) << (2 * bit);
    }
    return place;
  }

  /** Drawn by the cosine, each with a number for blended surfaces. */
  private static float[] directions() {
    float[] directions = new float[4 * RAYS * MOST_PASSES * (1 << (2 * TILE_BITS))];
    Sequence random = new Sequence();
    for (int at = 0; at < directions.length; at += 4) {
      random.start(at / 4, 6).next();
      directions[at] = (float) (Math.sqrt(random.x) * Math.cos(2 * Math.PI * random.y));
      directions[at + 1] = (float) (Math.sqrt(random.x) * Math.sin(2 * Math.PI * random.y));
      directions[at + 2] = (float) Math.sqrt(1 - random.x);
      directions[at + 3] = random.next().x;
    }
    return directions;
  }
}
