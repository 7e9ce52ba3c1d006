package org.texelarium.importer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.texelarium.geometry.Species;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.importer.file.Intake;
import org.texelarium.importer.image.ImageFiles;
import org.texelarium.scene.ImageSource;
import org.texelarium.texture.Placard;
import org.texelarium.texture.Recipe;
import org.texelarium.texture.Sprays;

/** The images that our own code makes. */
final class ImageSources {
  private ImageSources() {}

  /** All of a recipe's layers, which are made together. */
  record Stack(Recipe recipe, int size) implements ImageSource {
    @Override
    public String name() {
      return recipe.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Bitmap load() {
      return recipe.generateAll(size);
    }
  }

  record Generated(Recipe recipe, int size, Recipe.Layer layer) implements ImageSource.Derived {
    /** Its colour. */
    Generated(Recipe recipe, int size) {
      this(recipe, size, Recipe.Layer.COLOUR);
    }

    @Override
    public List<ImageSource> inputs() {
      return List.of(new Stack(recipe, size));
    }

    @Override
    public Bitmap derive(List<Bitmap> inputs) {
      return Recipe.layer(inputs.get(0), layer);
    }
  }

  record Spray(Species species, Optional<Rgb> colour) implements ImageSource {

    @Override
    public String name() {
      return species.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Bitmap load() {
      return Sprays.paint(species, colour);
    }
  }

  /** A picture of a built-in level, drawn by the product and kept with its assets. */
  record Postcard(String name) implements ImageSource {
    @Override
    public Bitmap load() {
      return ImageFiles.upright(BuiltIn.postcard(name), Intake.silent()).load();
    }
  }

  record Tag(String name) implements ImageSource {
    @Override
    public Bitmap load() {
      return Placard.tag(name);
    }
  }

  record Sign(String name, String text, String formula) implements ImageSource {

    @Override
    public Bitmap load() {
      return Placard.draw(name, text, formula);
    }
  }
}
