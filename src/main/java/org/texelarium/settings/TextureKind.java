package org.texelarium.settings;

/** The values of {@code texture.kind}. */
public enum TextureKind implements Choice {
  TWO_D("The material's own image."),
  ONE_D("A ramp of colours, looked up by one number."),
  THREE_D("The pattern stored in a block of 128³ texels."),
  CUBE("A globe on six faces, looked up by the direction from the centre."),
  PROCEDURAL("The pattern computed from the point's position, with no texels."),
  IMAGE("One slice of the pattern as a 2D image, like a veneer.");

  private final String help;

  TextureKind(String help) {
    this.help = help;
  }

  /** Whether it is a flat image, read at texture coordinates. */
  public boolean isTwoDimensional() {
    return this == TWO_D || this == IMAGE;
  }

  @Override
  public String key() {
    return switch (this) {
      case ONE_D -> "1d";
      case TWO_D -> "2d";
      case THREE_D -> "3d";
      default -> Choice.super.key();
    };
  }

  @Override
  public String help() {
    return help;
  }
}
