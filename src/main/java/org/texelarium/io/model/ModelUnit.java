package org.texelarium.io.model;

import org.texelarium.settings.Choice;
import org.texelarium.settings.Numbers;

/** The length of one unit in a model's file, which sets the player's size relative to the model. */
public enum ModelUnit implements Choice {
  M(1),
  CM(100),
  MM(1000),
  IN(1 / 0.0254),
  FT(1 / 0.3048);

  private final double inAMetre;

  ModelUnit(double inAMetre) {
    this.inAMetre = inAMetre;
  }

  public double inAMetre() {
    return inAMetre;
  }

  @Override
  public String help() {
    return Numbers.format(Math.round(100 * inAMetre) / 100.0) + " to a metre.";
  }

  /**
   * A guess at the units in a metre, by a model's radius. A tiny or huge one is taken to have a
   * radius of 1.5 m.
   */
  public static double guess(double radius) {
    return radius <= 0.5 || radius >= 200_000
        ? radius / 1.5
        : (radius < 200 ? M : radius < 3000 ? CM : MM).inAMetre;
  }
}
