package org.texelarium.scene;

import org.texelarium.image.Rgb;
import org.texelarium.procedural.sky.BuiltInSky;
import org.texelarium.procedural.sky.GradientSky;
import org.texelarium.procedural.sky.Panorama;

/** Where a sky's image comes from. Equal sources are the same sky, and are prepared once. */
public interface SkySource {
  /** Slow, and safe on any thread. */
  Panorama load();

  /** Whether it comes from a user's file, and so is not worth keeping once no scene shows it. */
  default boolean isUsers() {
    return false;
  }

  /** One of the generated skies. */
  record Generated(BuiltInSky sky) implements SkySource {
    @Override
    public Panorama load() {
      return sky.paint();
    }
  }

  /** Uniform light from above, and a different uniform light from below. */
  record Ambient(Rgb above, Rgb below) implements SkySource {
    @Override
    public Panorama load() {
      return Panorama.paint(128, direction -> direction.y() > 0 ? above : below);
    }
  }

  /** A level's own sky. It has no sun disc, since the level's sun is already a light. */
  record Own(GradientSky gradient) implements SkySource {
    @Override
    public Panorama load() {
      return Panorama.paint(1024, gradient::at);
    }
  }
}
