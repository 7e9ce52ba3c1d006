package org.texelarium.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.GradientSky;

/**
 * All the light of a scene.
 *
 * @param ambientAbove radiance arriving evenly from the upper half of all directions
 * @param ambientBelow the same from the lower half
 */
public record Lighting(List<Light> lights, Rgb ambientAbove, Rgb ambientBelow, Optional<Sky> sky) {
  public static final int MAX_LIGHTS = 16;
  private static final Comparator<Light> ORDER =
      Comparator.comparingInt(
          light -> (light.castsShadow() ? 0 : 2) + (light instanceof Light.Sun ? 0 : 1));

  public static final Lighting DARK =
      new Lighting(List.of(), Rgb.BLACK, Rgb.BLACK, Optional.empty());

  /**
   * The background.
   *
   * @param clouds the share of the sky they cover, 0 to 1
   * @param haze the share of light that one metre of air replaces with the horizon's colour
   */
  public record Sky(Rgb zenith, Rgb horizon, double clouds, double haze) {}

  /** The most lights that cast shadows in one picture. */
  public static final int MAX_SHADOWED = 4;

  /**
   * Sorts shadow-casting lights first, since only the first few get shadows, and suns first among
   * them.
   */
  public Lighting {
    List<Light> ordered = new ArrayList<>(lights);
    ordered.sort(ORDER);
    lights = Collections.unmodifiableList(ordered);
  }

  /** The first lights, which have shadows. */
  public List<Light> shadowed() {
    int count = 0;
    while (count < Math.min(MAX_SHADOWED, lights.size()) && lights.get(count).castsShadow()) {
      count++;
    }
    return lights.subList(0, count);
  }

  /** With every light where it is at a time, or where it has been moved to. */
  public Lighting at(double time, Map<Light, Vec3> moved) {
    Light[] placed = new Light[lights.size()];
    for (int i = 0; i < placed.length; i++) {
      Light light = lights.get(i);
      Vec3 place = moved.isEmpty() ? null : moved.get(light);
      placed[i] =
          place == null && light.motion().isEmpty()
              ? light
              : light.at(time, Optional.ofNullable(place));
    }
    return withLights(Arrays.asList(placed));
  }

  /** With no light but its first, and only if that is a sun. */
  public Lighting leadingSunAlone() {
    return withLights(lights.stream().limit(1).filter(Light.Sun.class::isInstance).toList());
  }

  public Lighting withLights(List<Light> others) {
    return new Lighting(others, ambientAbove, ambientBelow, sky);
  }

  public Lighting withSky(Optional<Sky> other) {
    return new Lighting(lights, ambientAbove, ambientBelow, other);
  }

  public List<Light> lamps() {
    return lights.stream().filter(Light.Lamp.class::isInstance).toList();
  }

  public boolean hasSpot() {
    return lights.stream()
        .anyMatch(light -> light instanceof Light.Lamp lamp && lamp.cone().isPresent());
  }

  public boolean moves() {
    return lights.stream().anyMatch(light -> light.motion().isPresent());
  }

  /** The sky in a form that can be drawn to an image; without a sky, the ambient light. */
  public GradientSky gradient() {
    return new GradientSky(
        sky.map(Sky::zenith).orElse(ambientAbove),
        sky.map(Sky::horizon).orElse(ambientAbove),
        ambientBelow,
        sky.map(Sky::clouds).orElse(0.0),
        sun().map(light -> light.direction().times(-1)).orElse(Vec3.Y.times(-1)));
  }

  public Optional<Light.Sun> sun() {
    for (int i = 0; i < lights.size(); i++) {
      if (lights.get(i) instanceof Light.Sun sun) {
        return Optional.of(sun);
      }
    }
    return Optional.empty();
  }
}
