package org.texelarium.settings;

/** The sections of the settings reference; most are pages of the settings panel too. */
public enum SettingGroup {
  MATERIAL("Material"),
  SCOPE("Scope"),
  FILTER("Filter"),
  MIPS("Mips"),
  WRAP("Wrap"),
  MAPPING("Projection"),
  UV("UV"),
  KIND("Kind"),
  SOLID("Solid"),
  LIGHT("Light"),
  SHADOWS("Shadows"),
  LIGHTMAP("Lightmap"),
  MAPS("Maps"),
  RELIEF("Relief"),
  ENVIRONMENT("Environment"),
  FOREST("Forest"),
  PARTICLES("Particles"),
  IMAGE("Image");

  private final String title;

  SettingGroup(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The groups that are not pages have controls of their own. */
  public boolean isPage() {
    return this != MATERIAL && this != SCOPE;
  }
}
