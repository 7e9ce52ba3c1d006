package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.settings.Look;

/** What the camera does: it follows a path if there is one, and else stands at the viewpoint. */
public record Shot(Viewpoint viewpoint, Optional<CameraPath> path) {
  public static Shot still(Viewpoint viewpoint) {
    return new Shot(viewpoint, Optional.empty());
  }

  public static Shot along(CameraPath path) {
    return new Shot(new Viewpoint(path.at(0), true, Look.EMPTY), Optional.of(path));
  }

  /** The same camera with another vertical field of view. */
  public Shot withFov(double degrees) {
    return new Shot(
        new Viewpoint(viewpoint.view().withFov(degrees), viewpoint.flying(), viewpoint.settings()),
        path.map(route -> route.withFov(degrees)));
  }

  public View at(double time) {
    return path.map(moving -> moving.at(time)).orElse(viewpoint.view());
  }
}
