package org.texelarium.procedural.texture;

import org.texelarium.image.Rgb;

/** What a recipe says of a point besides its colour. Each number runs from 0 to 1. */
final class RecipeSample {
  double height;
  double roughness = 1;
  double metalness;
  double alpha = 1;
  Rgb emission = Rgb.BLACK;
}
