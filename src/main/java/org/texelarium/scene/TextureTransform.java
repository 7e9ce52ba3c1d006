package org.texelarium.scene;

import java.util.List;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;

/**
 * A map's UV transform, if it differs from that of the material's other maps.
 *
 * @param secondSet whether it uses the mesh's second set of coordinates
 * @param wrap along u and then v; empty to follow the settings
 */
public record TextureTransform(boolean secondSet, UvMatrix matrix, List<Wrap> wrap) {
  public static final TextureTransform COMMON =
      new TextureTransform(false, UvMatrix.IDENTITY, List.of());

  public TextureTransform {
    wrap = List.copyOf(wrap);
  }

  /** Its own wrap modes along u and v, or else the look's. */
  public List<Wrap> wrapIn(Look look) {
    return wrap.isEmpty() ? List.of(look.get(Settings.WRAP_U), look.get(Settings.WRAP_V)) : wrap;
  }
}
