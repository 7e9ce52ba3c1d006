package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.settings.Look;

/** What the camera does: it follows a path if there is one, and else stands at the viewpoint. */
public record CameraShot(Viewpoint viewpoint, Optional<CameraPath> path) {
  public static CameraShot still(Viewpoint viewpoint) {
    return new CameraShot(viewpoint, Optional.empty());
  }

  public static CameraShot along(CameraPath path) {
    return new CameraShot(new Viewpoint(path.at(0), true, Look.EMPTY), Optional.of(path));
  }

  /** The same camera with another vertical field of view. */
  public CameraShot withFov(double degrees) {
    return new CameraShot(
        new Viewpoint(viewpoint.view().withFov(degrees), viewpoint.flying(), viewpoint.settings()),
        path.map(route -> route.withFov(degrees)));
  }

  public View at(double time) {
    return path.map(moving -> moving.at(time)).orElse(viewpoint.view());
  }
}
