package org.texelarium.procedural.texture;

import org.texelarium.image.Rgb;

/** A recipe's values at a point, other than its colour. Each runs from 0 to 1. */
final class RecipeSample {
  double height;
  double roughness = 1;
  double metalness;
  double alpha = 1;
  Rgb emission = Rgb.BLACK;
}
