package org.texelarium.app.session;

import java.util.Optional;
import org.texelarium.app.player.Walker;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Door;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LevelTour;

/** Where the walker is among one level's exhibits and doors. */
public final class ExhibitGuide {
  private final LevelTour tour;
  private final Walker walker;
  private final LookEditor lookEditor;
  private final TakePlayback playback;
  private final LightViewpoint lightViewpoint;
  private Optional<Exhibit> lastExhibit = Optional.empty();
  private boolean inDoorway = true;

  ExhibitGuide(
      LevelTour tour,
      Walker walker,
      LookEditor lookEditor,
      TakePlayback playback,
      LightViewpoint lightViewpoint) {
    this.lightViewpoint = lightViewpoint;
    this.tour = tour;
    this.walker = walker;
    this.lookEditor = lookEditor;
    this.playback = playback;
  }

  /** Goes to an exhibit, and sets up its comparison. */
  public void show(Exhibit exhibit) {
    playback.stop();
    lightViewpoint.leave();
    lookEditor.show(exhibit);
    walker.goToWithTemporaryZoom(exhibit.viewpoint());
    lastExhibit = Optional.of(exhibit);
  }

  public Optional<Exhibit> lastExhibit() {
    return lastExhibit;
  }

  /** The door that the walker has stepped into since the last call. */
  public Optional<Door> doorEntered() {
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
   * The distance to the exhibit's placard; zero at its viewpoint, where the exhibit's key leaves
   * the player.
   */
  public double distanceTo(Exhibit exhibit) {
    Vec3 foot = exhibit.position();
    return exhibit.viewpoint().view().position().distanceTo(walker.eye()) < 0.3
        ? 0
        : walker.eye().distanceTo(foot.x(), foot.y() + 1, foot.z());
  }
}
