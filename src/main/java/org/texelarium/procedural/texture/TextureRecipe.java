package org.texelarium.procedural.texture;

import java.util.List;
import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;

/** The textures that a material file can ask for by name. */
public enum TextureRecipe {
  TILES,
  MARBLE,
  LIMESTONE,
  BRICK,
  COBBLES,
  PLANKS,
  AZULEJO,
  TERRACOTTA,
  COPPER,
  FOLIAGE,
  WATER,
  PLASTER,
  PEBBLES,
  LATTICE,
  STAINED,
  LAVA,
  TREADPLATE,
  GOLD,
  WICKER,
  BARK,
  BIRCH,
  TURF,
  EARTH,
  ROCK,
  IVY,
  CHECKER,
  CHART,
  MOSAIC,
  RINGS,
  EMBLEM,
  LABEL;

  /**
   * The images that a recipe makes together. The finish map holds occlusion, roughness, metalness
   * and specular.
   */
  public enum Layer {
    COLOUR,
    FINISH,
    HEIGHT,
    EMISSION
  }

  /** A colour for each point of the unit square. */
  @FunctionalInterface
  interface Painting {
    Rgb at(double u, double v);
  }

  /** A colour for each point, which also fills in the other maps. */
  @FunctionalInterface
  private interface Modelling {
    Rgb at(double u, double v, RecipeSample texel);
  }

  /** Whether it has more than a colour. */
  public boolean hasRelief() {
    return modelling().isPresent();
  }

  public boolean hasMetal() {
    return this == COPPER || this == TREADPLATE || this == GOLD;
  }

  public boolean glows() {
    return this == LAVA;
  }

  /** The colour at {@code size} texels a side. */
  public Bitmap generate(int size) {
    return layer(generateAll(size), Layer.COLOUR);
  }

  /** Every layer that it has, one above the other. */
  public Bitmap generateAll(int size) {
    return modelling()
        .map(modelling -> model(size, modelling))
        .orElseGet(
            () ->
                switch (this) {
                  case CHART -> TestPatternRecipes.chart(size);
                  case MOSAIC -> paint(size, PictureRecipes::mosaic);
                  case RINGS -> paint(size, TestPatternRecipes::rings);
                  case EMBLEM -> PictureRecipes.emblem(size);
                  case LABEL -> PictureRecipes.label(size);
                  default -> paint(size, TestPatternRecipes::checker);
                });
  }

  /** One layer out of {@link #generateAll}'s stack. */
  public static Bitmap layer(Bitmap stack, Layer layer) {
    return stack.crop(
        0, List.of(Layer.values()).indexOf(layer) * stack.width(), stack.width(), stack.width());
  }

  static Bitmap paint(int size, Painting painting) {
    Bitmap image = new Bitmap(size, size);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        image.setColour(x, y, painting.at((x + 0.5) / size, (y + 0.5) / size));
      }
    }
    return image;
  }

  private Optional<Modelling> modelling() {
    return Optional.ofNullable(
        switch (this) {
          case TILES -> StoneRecipes::tiles;
          case MARBLE -> StoneRecipes::marble;
          case LIMESTONE -> StoneRecipes::limestone;
          case BRICK -> StoneRecipes::brick;
          case COBBLES -> StoneRecipes::cobbles;
          case PLASTER -> StoneRecipes::plaster;
          case PEBBLES -> StoneRecipes::pebbles;
          case PLANKS -> WoodAndPotteryRecipes::planks;
          case AZULEJO -> WoodAndPotteryRecipes::azulejo;
          case TERRACOTTA -> WoodAndPotteryRecipes::terracotta;
          case COPPER -> WoodAndPotteryRecipes::copper;
          case FOLIAGE -> NatureRecipes::foliage;
          case WATER -> NatureRecipes::water;
          case BARK -> NatureRecipes::bark;
          case BIRCH -> NatureRecipes::birch;
          case TURF -> NatureRecipes::turf;
          case EARTH -> NatureRecipes::earth;
          case ROCK -> NatureRecipes::rock;
          case IVY -> NatureRecipes::ivy;
          case LATTICE -> MetalRecipes::lattice;
          case STAINED -> MetalRecipes::stained;
          case LAVA -> MetalRecipes::lava;
          case TREADPLATE -> MetalRecipes::treadplate;
          case GOLD -> MetalRecipes::gold;
          case WICKER -> MetalRecipes::wicker;
          case CHECKER, CHART, MOSAIC, RINGS, EMBLEM, LABEL -> (Modelling) null;
        });
  }

  private Bitmap model(int size, Modelling modelling) {
    Bitmap stack = new Bitmap(size, (glows() ? 4 : 3) * size);
    RecipeSample texel = new RecipeSample();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        Rgb colour = modelling.at((x + 0.5) / size, (y + 0.5) / size, texel);
        // Hollows see less of the sky, and hold the dust that dulls a highlight.
        double open = Smoothstep.ramp(-0.1, 0.6, texel.height);
        stack.setArgb(x, y, code(texel.alpha) << 24 | colour.packed());
        stack.setArgb(
            x,
            size + y,
            code(0.3 + 0.7 * open) << 24
                | code(0.35 + 0.65 * open) << 16
                | code(texel.roughness) << 8
                | code(texel.metalness));
        stack.setArgb(x, 2 * size + y, 0xff000000 | code(texel.height) * 0x010101);
        if (glows()) {
          stack.setColour(x, 3 * size + y, texel.emission);
        }
      }
    }
    return stack;
  }

  private static int code(double share) {
    return Bitmap.code((float) share);
  }
}
