package org.texelarium.procedural.mesh;

import java.util.List;
import org.texelarium.math.Vec2;

/** How each kind of tree branches, in the manner of Weber and Penn (1995). */
public enum TreeSpecies {
  OAK,
  SPRUCE,
  BIRCH;

  /**
   * One order of branches.
   *
   * @param from the share of the parent's length at which they start
   * @param degrees away from the parent, for the first; the last leaves at {@code tipDegrees}
   * @param length a share of the parent's, for the first; the last has {@code tipLength}
   * @param droop how far each bends down along its length; up if negative
   */
  record Order(
      int count,
      double from,
      double degrees,
      double tipDegrees,
      double length,
      double tipLength,
      double droop,
      double wander,
      int sides,
      int segments) {}

  /**
   * @param trunk its length and its radius
   * @param cards leafy ones on each branch of the last order, each {@code cardSize} metres long
   */
  record GrowthForm(
      Vec2 trunk,
      double wander,
      List<Order> orders,
      int cards,
      double cardSize,
      double cardDroop) {}

  GrowthForm habit() {
    return switch (this) {
      case OAK ->
          new GrowthForm(
              new Vec2(9, 0.4),
              0.13,
              List.of(
                  new Order(14, 0.32, 80, 14, 0.5, 0.3, -0.5, 0.16, 6, 4),
                  new Order(6, 0.28, 62, 22, 0.52, 0.36, -0.25, 0.25, 4, 2),
                  new Order(3, 0.3, 60, 25, 0.65, 0.5, 0.1, 0.3, 3, 1)),
              4,
              1.45,
              0.1);
      case SPRUCE ->
          new GrowthForm(
              new Vec2(17, 0.27),
              0.015,
              List.of(new Order(96, 0.12, 108, 55, 0.23, 0.012, -0.3, 0.08, 3, 3)),
              8,
              1.35,
              0.3);
      case BIRCH ->
          new GrowthForm(
              new Vec2(13.5, 0.17),
              0.07,
              List.of(
                  new Order(32, 0.28, 54, 18, 0.28, 0.1, 0.25, 0.12, 4, 3),
                  new Order(5, 0.25, 55, 25, 0.48, 0.38, 0.9, 0.2, 3, 2)),
              5,
              1.15,
              0.8);
    };
  }
}
