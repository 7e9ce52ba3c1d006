package org.texelarium.render.shadow;

import java.util.ArrayList;
import java.util.List;
import org.texelarium.gl.ScreenBounds;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.math.SweptSphere;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderView;

/**
 * Where on the screen the shadows of a few casters can fall. Over a lightmap only moving objects
 * cast shadows, so most pixels need no shadow lookup.
 */
final class MovingShadows {
  /** With more, their shadows lie nearly everywhere. */
  static final int MOST_CASTERS = 8;

  /** How far a filter reads from its point, in texels, before the normal offset. */
  private static final double FILTER_TEXELS = 4;

  private final ScreenBounds screenBounds = new ScreenBounds();
  private final List<SweptSphere> shadows = new ArrayList<>();
  private final double marginTexels;
  private boolean everywhere;

  MovingShadows(double normalOffsetTexels) {
    marginTexels = FILTER_TEXELS + Math.abs(normalOffsetTexels);
  }

  void update(List<ShadowMap> maps, List<ShadowCaster> casters) {
    shadows.clear();
    everywhere = false;
    for (int i = 0; i < casters.size(); i++) {
      Bounds box = casters.get(i).silhouetteBounds();
      for (int light = 0; light < maps.size(); light++) {
        add(maps.get(light).views().get(0), box.centre(), box.radius());
      }
    }
  }

  PixelRect on(RenderInstance receiver, RenderView view) {
    if (everywhere) {
      return view.clip();
    }
    PixelRect part = PixelRect.EMPTY;
    for (int i = 0; i < shadows.size(); i++) {
      Bounds shadowed = shadows.get(i).within(receiver.bounds());
      if (!shadowed.isEmpty()) {
        part = part.union(screenBounds.of(shadowed, view.camera(), view.clip()));
      }
    }
    return part;
  }

  private void add(LightView light, Vec3 centre, double radius) {
    double margin = marginTexels * 2 * light.half() / light.tile().width();
    if (light.parallel()) {
      shadows.add(new SweptSphere(centre, light.basis().out(), radius + margin, 0));
      return;
    }
    double distance = light.origin().distanceTo(centre);
    double sine = radius / distance + margin;
    if (sine < 0.9) {
      shadows.add(new SweptSphere(centre, light.origin().towards(centre), sine * distance, sine));
    } else {
      everywhere = true;
    }
  }
}
