package org.texelarium.sandbox;

import java.util.Optional;
import org.texelarium.geometry.Vec3;
import org.texelarium.scene.Door;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.Tour;

/** Where the walker is among one level's exhibits and doors. */
public final class Guide {
  private final Tour tour;
  private final Walker walker;
  private final Session session;
  private final Playback playback;
  private final LightEye lightEye;
  private Optional<Exhibit> lastExhibit = Optional.empty();
  private boolean inDoorway = true;

  Guide(Tour tour, Walker walker, Session session, Playback playback, LightEye lightEye) {
    this.lightEye = lightEye;
    this.tour = tour;
    this.walker = walker;
    this.session = session;
    this.playback = playback;
  }

  /** Goes to an exhibit, and sets up its comparison. */
  void show(Exhibit exhibit) {
    playback.stop();
    lightEye.leave();
    session.show(exhibit);
    walker.visit(exhibit.viewpoint());
    lastExhibit = Optional.of(exhibit);
  }

  public Optional<Exhibit> lastExhibit() {
    return lastExhibit;
  }

  /** The door that the walker has stepped into since the last call. */
  Optional<Door> doorEntered() {
    Vec3 eye = walker.eye();
    Optional<Door> door = Optional.empty();
    for (int i = 0; i < tour.doors().size() && door.isEmpty(); i++) {
      door = tour.doors().get(i).takesIn(eye) ? Optional.of(tour.doors().get(i)) : door;
    }
    boolean before = inDoorway;
    inDoorway = door.isPresent();
    return before ? Optional.empty() : door;
  }

  public Optional<Exhibit> nearestExhibit() {
    Exhibit nearest = null;
    for (int i = 0; i < tour.exhibits().size(); i++) {
      Exhibit exhibit = tour.exhibits().get(i);
      nearest = nearest == null || distanceTo(exhibit) < distanceTo(nearest) ? exhibit : nearest;
    }
    return Optional.ofNullable(nearest);
  }

  /**
   * To the exhibit's placard; none at all from its viewpoint, where the exhibit's key leaves the
   * walker.
   */
  public double distanceTo(Exhibit exhibit) {
    Vec3 foot = exhibit.position();
    return exhibit.viewpoint().view().position().distanceTo(walker.eye()) < 0.3
        ? 0
        : walker.eye().distanceTo(foot.x(), foot.y() + 1, foot.z());
  }
}
