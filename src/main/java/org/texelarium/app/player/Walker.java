package org.texelarium.app.player;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.util.Background;

/** The user's place in a level: walking under gravity, or flying through everything. */
public final class Walker {
  static final double WALK_SPEED = 3.2;
  static final double RUN_FACTOR = 2.4;

  private static final double FLY_SPEED = 5;
  private static final double STEEPEST_PITCH = 89.5;
  private static final double NARROWEST_FOV = 2;
  private static final double WIDEST_FOV = 110;
  private static final double LENS_LEASH = 4;
  private static final double LENS_DEGREES_A_SECOND = 60;

  /** How far below the lowest solid object a fall ends. */
  private static final double FALL_DEPTH = 3;

  /** The time in which the eye catches up with the feet, so that stairs do not shake the view. */
  private static final double STEP_EASE_SECONDS = 0.07;

  /** What the keys ask for; each axis runs from -1 to 1. */
  public record Intent(double forward, double right, double up, boolean running) {}

  private final double scale;
  private final double respawnHeight;
  private final Viewpoint spawn;

  private final Level level;
  private @Nullable CompletableFuture<CharacterBody.Obstacles> obstacles;
  private @Nullable CharacterBody body;
  private Vec3 eye = Vec3.ZERO;
  private double yaw;
  private double pitch;
  private double fov;
  private boolean flying;
  private long teleports;
  private boolean held;
  private @Nullable View view;
  private Optional<Vec3> lensLentAt = Optional.empty();

  public Walker(Level level, Viewpoint start) {
    this.level = level;
    this.scale = level.scale();
    this.spawn = level.tour().spawn();
    Bounds solid =
        SceneObject.boundsOf(level.objects().stream().filter(SceneObject::solid).toList());
    this.respawnHeight =
        Math.min(solid.min().y(), spawn.view().position().y()) - FALL_DEPTH * scale;
    goTo(start);
  }

  /**
   * Starts building the collision world in the background. Until it is there, nothing falls or
   * walks.
   */
  public void loadPhysics() {
    if (obstacles == null) {
      obstacles = CompletableFuture.supplyAsync(() -> CharacterBody.Obstacles.of(level));
    }
  }

  public boolean hasPhysics() {
    return obstacles != null && obstacles.isDone();
  }

  public View view() {
    if (view == null || view.fov() != fov || !view.position().equals(eye)) {
      view = new View(eye, eye.plus(direction(), scale), fov);
    }
    return view;
  }

  public Vec3 eye() {
    return eye;
  }

  public boolean isFlying() {
    return flying;
  }

  /** How many times it has been teleported. */
  public long teleports() {
    return teleports;
  }

  public void goTo(Viewpoint viewpoint) {
    teleports++;
    held = false;
    View wanted = viewpoint.view();
    eye = wanted.position();
    yaw = Math.toDegrees(Math.atan2(-wanted.levelRight().z(), wanted.levelRight().x()));
    pitch = 0;
    turn(0, Math.toDegrees(Math.asin(wanted.direction().y())));
    fov = wanted.fov();
    lensLentAt = Optional.empty();
    setFlying(viewpoint.flying());
  }

  /**
   * Like {@link #goTo}, but the viewpoint's field of view lasts only until the user walks away.
   * Nothing pushes the camera until the user moves.
   */
  public void goToWithTemporaryZoom(Viewpoint viewpoint) {
    goTo(viewpoint);
    lensLentAt = Optional.of(eye);
    held = true;
  }

  public void takePlaceOf(Walker other) {
    goTo(new Viewpoint(other.view(), other.flying, Look.EMPTY));
  }

  /** Narrows the field of view by a factor. */
  public void zoom(double factor) {
    fov = Math.max(NARROWEST_FOV, Math.min(WIDEST_FOV, fov / factor));
    lensLentAt = Optional.empty();
  }

  public void respawn() {
    goTo(spawn);
  }

  public void setFlying(boolean fly) {
    flying = fly;
    if (body != null) {
      body.moveEyeTo(eye);
    }
  }

  /** Turns left and up by the given degrees. */
  public void turn(double left, double up) {
    view = null;
    yaw += left;
    pitch = Math.max(-STEEPEST_PITCH, Math.min(STEEPEST_PITCH, pitch + up));
  }

  public void jump() {
    if (body != null && !flying) {
      body.jump();
    }
  }

  public void advance(Intent intent, double seconds) {
    if (lensLentAt.isPresent() && lensLentAt.get().distanceTo(eye) > LENS_LEASH * scale) {
      double most = LENS_DEGREES_A_SECOND * seconds;
      fov += Math.max(-most, Math.min(most, spawn.view().fov() - fov));
    }
    Vec3 heading = heading(intent);
    double pace = intent.running() ? RUN_FACTOR : 1;
    if (flying) {
      eye = eye.plus(heading.plus(Vec3.Y, intent.up()).unit(), FLY_SPEED * pace * scale * seconds);
      return;
    }
    held &= intent.forward() == 0 && intent.right() == 0 && intent.up() == 0;
    if (held) {
      return;
    }
    if (body == null) {
      if (obstacles == null || !obstacles.isDone()) {
        return;
      }
      body = new CharacterBody(Background.await(obstacles));
      body.moveEyeTo(eye);
    }
    body.advance(heading.unit().times(WALK_SPEED * pace), seconds);
    Vec3 next = body.eye();
    // The controller trembles by fractions of a millimetre at rest; a still camera must be still.
    if (intent.forward() != 0
        || intent.right() != 0
        || Math.abs(next.y() - eye.y()) > 0.003 * scale) {
      double lag = body.isOnGround() ? Math.exp(-seconds / STEP_EASE_SECONDS) : 0;
      eye = new Vec3(next.x(), next.y() + (eye.y() - next.y()) * lag, next.z());
    }
    if (eye.y() < respawnHeight) {
      respawn();
    }
  }

  private Vec3 heading(Intent intent) {
    if (intent.forward() == 0 && intent.right() == 0) {
      return Vec3.ZERO;
    }
    Vec3 right = Vec3.X.turned(Vec3.Y, yaw);
    return (flying ? direction() : Vec3.Y.cross(right))
        .times(intent.forward())
        .plus(right, intent.right());
  }

  private Vec3 direction() {
    double level = Math.cos(Math.toRadians(pitch));
    return new Vec3(
        -level * Math.sin(Math.toRadians(yaw)),
        Math.sin(Math.toRadians(pitch)),
        -level * Math.cos(Math.toRadians(yaw)));
  }
}
