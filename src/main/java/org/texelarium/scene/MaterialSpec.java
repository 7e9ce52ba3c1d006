package org.texelarium.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.texelarium.image.Rgb;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/**
 * A named set of maps and parameters. Each map multiplies its parameter.
 *
 * @param emission radiance of the front face
 * @param settings the material's own settings, which later layers override
 * @param textureSet every image of the texture set that it was made from, for the editor to offer
 */
public record MaterialSpec(
    String name,
    String description,
    Map<MapSlot, MapSpec> maps,
    Rgb colour,
    Reflectance reflectance,
    Rgb emission,
    Transparency transparency,
    Look settings,
    List<ImageSource> textureSet) {
  /**
   * How a surface reflects.
   *
   * @param roughness 0 to 1, for pbr
   * @param metalness 0 to 1, for pbr
   * @param specular the share of light in the highlight, 0 to 1, for phong and gouraud
   * @param shininess Phong's exponent
   */
  public record Reflectance(double roughness, double metalness, double specular, double shininess) {
    public static final Reflectance MATTE = of(0.8, 0);

    public Reflectance withRoughness(double other) {
      return new Reflectance(other, metalness, specular, shininess);
    }

    public Reflectance withMetalness(double other) {
      return new Reflectance(roughness, other, specular, shininess);
    }

    public Reflectance withSpecular(double other) {
      return new Reflectance(roughness, metalness, other, shininess);
    }

    public Reflectance withShininess(double other) {
      return new Reflectance(roughness, metalness, specular, other);
    }

    /** A dielectric whose lobe is as wide as Blinn's with this exponent (Walter et al. 2007). */
    public static Reflectance ofExponent(double exponent) {
      return of(Math.pow(2 / (exponent + 2), 0.25), 0);
    }

    /** With a Phong highlight about as wide and bright as the pbr one (Walter et al. 2007). */
    public static Reflectance of(double roughness, double metalness) {
      double alpha = Math.max(0.05, roughness * roughness);
      return new Reflectance(
          roughness, metalness, 0.04 + 0.3 * metalness, Math.max(1, (2 / (alpha * alpha) - 2) / 4));
    }
  }

  /**
   * How much of what is behind it a surface hides; {@code cutoff} is the alpha threshold of a
   * cut-out.
   */
  public record Transparency(double opacity, double cutoff, boolean doubleSided) {
    public static final Transparency SOLID = new Transparency(1, 0.5, false);
    public static final Transparency TWO_SIDED = new Transparency(1, 0.5, true);
  }

  public MaterialSpec {
    maps = Map.copyOf(maps);
    textureSet = List.copyOf(textureSet);
  }

  public static MaterialSpec plain(String name, Rgb colour) {
    return new MaterialSpec(
        name,
        "",
        Map.of(),
        colour,
        Reflectance.MATTE,
        Rgb.BLACK,
        Transparency.SOLID,
        Look.EMPTY,
        List.of());
  }

  public static MaterialSpec of(String name, ImageSource colourMap) {
    return plain(name, Rgb.WHITE).withMap(MapSlot.COLOUR, MapSpec.of(colourMap, 0));
  }

  /** The map in a slot, unless it is switched off. */
  public Optional<MapSpec> map(MapSlot slot) {
    return Optional.ofNullable(maps.get(slot)).filter(MapSpec::enabled);
  }

  public Optional<ImageSource> colourMap() {
    return map(MapSlot.COLOUR).map(MapSpec::source);
  }

  public MaterialSpec withMap(MapSlot slot, MapSpec map) {
    Map<MapSlot, MapSpec> changed = new HashMap<>(maps);
    changed.put(slot, map);
    return withMaps(changed);
  }

  public MaterialSpec withMaps(Map<MapSlot, MapSpec> changed) {
    return new MaterialSpec(
        name,
        description,
        changed,
        colour,
        reflectance,
        emission,
        transparency,
        settings,
        textureSet);
  }

  public MaterialSpec withName(String other) {
    return new MaterialSpec(
        other,
        description,
        maps,
        colour,
        reflectance,
        emission,
        transparency,
        settings,
        textureSet);
  }

  public MaterialSpec withColour(Rgb other) {
    return new MaterialSpec(
        name, description, maps, other, reflectance, emission, transparency, settings, textureSet);
  }

  public MaterialSpec withReflectance(Reflectance other) {
    return new MaterialSpec(
        name, description, maps, colour, other, emission, transparency, settings, textureSet);
  }

  public MaterialSpec withEmission(Rgb other) {
    return new MaterialSpec(
        name, description, maps, colour, reflectance, other, transparency, settings, textureSet);
  }

  public MaterialSpec withTransparency(Transparency other) {
    return new MaterialSpec(
        name, description, maps, colour, reflectance, emission, other, settings, textureSet);
  }

  public MaterialSpec withSettings(Look other) {
    return new MaterialSpec(
        name, description, maps, colour, reflectance, emission, transparency, other, textureSet);
  }

  public MaterialSpec withSources(UnaryOperator<ImageSource> change) {
    Map<MapSlot, MapSpec> changed = new HashMap<>(maps);
    changed.replaceAll((slot, map) -> map.withSource(change.apply(map.source())));
    return withMaps(changed).withTextureSet(textureSet.stream().map(change).toList());
  }

  public MaterialSpec withTextureSet(List<ImageSource> other) {
    return new MaterialSpec(
        name, description, maps, colour, reflectance, emission, transparency, settings, other);
  }

  /** With a map in a slot and its factor set to 1, so that the map shows unchanged. */
  public MaterialSpec showing(MapSlot slot, MapSpec map) {
    MaterialSpec material = withMap(slot, map);
    return switch (slot) {
      case COLOUR -> material.withColour(Rgb.WHITE);
      case EMISSION -> material.withEmission(Rgb.WHITE);
      case ALPHA ->
          settings.has(Settings.ALPHA)
              ? material
              : material.withSettings(settings.with(Settings.ALPHA, Alpha.CUTOUT));
      case ROUGHNESS -> material.withReflectance(reflectance.withRoughness(1));
      // A roughness map would be read instead.
      case SHININESS ->
          map(MapSlot.ROUGHNESS)
              .map(rough -> material.withMap(MapSlot.ROUGHNESS, rough.withEnabled(false)))
              .orElse(material)
              .withReflectance(reflectance.withRoughness(1));
      case METALNESS -> material.withReflectance(reflectance.withMetalness(1));
      default -> material;
    };
  }

  /** With a slot emptied, and its factor reset to that of a plain material. */
  public MaterialSpec without(MapSlot slot) {
    Map<MapSlot, MapSpec> left = new HashMap<>(maps);
    left.remove(slot);
    MaterialSpec material = withMaps(left);
    return switch (slot) {
      case EMISSION -> material.withEmission(Rgb.BLACK);
      case METALNESS -> material.withReflectance(reflectance.withMetalness(0));
      default -> material;
    };
  }
}
