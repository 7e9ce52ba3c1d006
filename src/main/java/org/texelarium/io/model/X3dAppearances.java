package org.texelarium.io.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.image.Srgb;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageDecoder;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;
import org.texelarium.util.UserError;

/** Turns the appearances of an X3D file into materials. Its colours are sRGB. */
final class X3dAppearances {
  private static final double HIGHEST_EXPONENT = 128;

  private record Picture(ImageSource image, boolean translucent) {}

  private final ModelBuilder modelBuilder;
  private final Map<List<String>, Picture> pictures = new HashMap<>();

  X3dAppearances(ModelBuilder modelBuilder) {
    this.modelBuilder = modelBuilder;
  }

  ImportedMaterial convert(X3dNode shape, X3dNode geometry) {
    Optional<X3dNode> appearance = shape.child("Appearance");
    Optional<X3dNode> lit = appearance.flatMap(node -> node.child("Material"));
    Optional<X3dNode> texture = appearance.flatMap(node -> node.child("ImageTexture"));
    Optional<Picture> picture =
        texture.map(node -> pictures.computeIfAbsent(node.texts("url"), this::firstThatOpens));
    String name =
        Stream.of(appearance, lit, texture)
            .flatMap(Optional::stream)
            .flatMap(node -> node.text("DEF").stream())
            .findFirst()
            .orElse("material");
    // Without a Material, X3D draws a shape unlit.
    MaterialSpec material =
        lit.map(node -> material(name, node))
            .orElseGet(
                () ->
                    MaterialSpec.plain(name, Rgb.WHITE).withSettings(Look.parse("shading=unlit")));
    if (texture.isPresent() || geometry.child("Color", "ColorRGBA").isPresent()) {
      material = material.withColour(Rgb.WHITE);
    }
    double opacity = 1 - Numbers.share(lit.map(node -> node.number("transparency", 0)).orElse(0.0));
    material =
        material.withTransparency(
            new MaterialSpec.Transparency(
                opacity, MaterialSpec.Transparency.SOLID.cutoff(), !geometry.flag("solid", true)));
    if (opacity < 1
        || picture.filter(Picture::translucent).isPresent()
        || geometry.child("ColorRGBA").isPresent()) {
      material = material.withSettings(material.settings().with(Settings.ALPHA, Alpha.BLEND));
    }
    UvMatrix matrix =
        appearance
            .flatMap(node -> node.child("TextureTransform"))
            .map(X3dAppearances::transform)
            .orElse(UvMatrix.IDENTITY);
    return ImportedMaterial.of(
        material,
        texture.stream()
            .map(
                node ->
                    new ImportedMaterial.Use(
                        MapSlot.COLOUR,
                        MapSpec.of(picture.orElseThrow().image(), 0),
                        0,
                        matrix,
                        List.of(wrap(node, "repeatS"), wrap(node, "repeatT"))))
            .toList());
  }

  private static MaterialSpec material(String name, X3dNode node) {
    double highlight = colour(node, "specularColor", 0).brightest();
    double exponent = Math.max(1, HIGHEST_EXPONENT * Numbers.share(node.number("shininess", 0.2)));
    return MaterialSpec.plain(name, colour(node, "diffuseColor", 0.8))
        .withEmission(colour(node, "emissiveColor", 0))
        .withReflectance(
            highlight > 0
                ? MaterialSpec.Reflectance.ofExponent(exponent)
                : MaterialSpec.Reflectance.MATTE);
  }

  /** X3D moves first, then turns, then scales. */
  private static UvMatrix transform(X3dNode node) {
    Vec2 centre = node.pair("center", 0);
    Vec2 unscaled = new Vec2(1, 1);
    return UvMatrix.of(new UvTransform(node.pair("scale", 1), 0, centre.times(-1)))
        .times(
            UvMatrix.of(
                new UvTransform(unscaled, Math.toDegrees(node.number("rotation", 0)), Vec2.ZERO)))
        .times(UvMatrix.of(new UvTransform(unscaled, 0, centre.plus(node.pair("translation", 0)))));
  }

  private Picture firstThatOpens(List<String> urls) {
    Optional<UserError> firstBad = Optional.empty();
    for (String url : urls) {
      Optional<Path> file =
          FileReferences.findUri(modelBuilder.file(), url, modelBuilder.loadContext());
      try {
        if (file.isPresent()) {
          return new Picture(
              ImageFiles.upright(file.get(), modelBuilder.loadContext()),
              ImageDecoder.header(file.get()).translucent());
        }
      } catch (UserError bad) {
        firstBad = firstBad.or(() -> Optional.of(bad));
      }
    }
    if (firstBad.isPresent()) {
      throw firstBad.get();
    }
    String why =
        urls.isEmpty()
            ? UserFiles.describe(modelBuilder.file()) + ": an ImageTexture has no url"
            : FileReferences.whyMissing(modelBuilder.file(), urls.get(0));
    return new Picture(
        ImageFiles.missing(why, MapSlot.COLOUR, modelBuilder.loadContext()).orElseThrow(), false);
  }

  private static Wrap wrap(X3dNode texture, String field) {
    return texture.flag(field, true) ? Wrap.REPEAT : Wrap.CLAMP;
  }

  private static Rgb colour(X3dNode node, String field, double grey) {
    Vec3 coded = node.vector(field, grey, grey, grey);
    return new Rgb(
        (float) Srgb.decode(Numbers.share(coded.x())),
        (float) Srgb.decode(Numbers.share(coded.y())),
        (float) Srgb.decode(Numbers.share(coded.z())));
  }
}
