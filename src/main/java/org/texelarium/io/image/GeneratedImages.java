package org.texelarium.io.image;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.LoadContext;
import org.texelarium.procedural.mesh.TreeSpecies;
import org.texelarium.procedural.texture.LeafTextures;
import org.texelarium.procedural.texture.PlacardTexture;
import org.texelarium.procedural.texture.TextureRecipe;
import org.texelarium.scene.ImageSource;

/** Sources of procedurally generated images. */
public final class GeneratedImages {
  private GeneratedImages() {}

  /** All of a recipe's layers, which are made together. */
  record Stack(TextureRecipe recipe, int size) implements ImageSource {
    @Override
    public String name() {
      return recipe.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Bitmap load() {
      return recipe.generateAll(size);
    }
  }

  public record Generated(TextureRecipe recipe, int size, TextureRecipe.Layer layer)
      implements ImageSource.Derived {
    /** The recipe's colour layer. */
    public Generated(TextureRecipe recipe, int size) {
      this(recipe, size, TextureRecipe.Layer.COLOUR);
    }

    @Override
    public List<ImageSource> inputs() {
      return List.of(new Stack(recipe, size));
    }

    @Override
    public Bitmap derive(List<Bitmap> inputs) {
      return TextureRecipe.layer(inputs.get(0), layer);
    }
  }

  public record Spray(TreeSpecies species, Optional<Rgb> colour) implements ImageSource {

    @Override
    public String name() {
      return species.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Bitmap load() {
      return LeafTextures.paint(species, colour);
    }
  }

  /** A picture of a built-in level, drawn by the product and kept with its assets. */
  public record Postcard(String name) implements ImageSource {
    @Override
    public Bitmap load() {
      return ImageFiles.upright(BuiltInAssets.postcard(name), LoadContext.silent()).load();
    }
  }

  public record Tag(String name) implements ImageSource {
    @Override
    public Bitmap load() {
      return PlacardTexture.tag(name);
    }
  }

  public record Sign(String name, String text, String formula) implements ImageSource {

    @Override
    public Bitmap load() {
      return PlacardTexture.draw(name, text, formula);
    }
  }
}
