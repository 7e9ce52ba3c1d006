package org.texelarium.app.player;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.infos.IndexedMesh;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsCharacter;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import com.jme3.system.NativeLibraryLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Affine;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;

/** A person-sized capsule among a level's solid objects, moved by Bullet's character controller. */
public final class CharacterBody {
  public static final double EYE_HEIGHT = 1.65;

  private static final float HEIGHT = 1.8f;
  private static final float EYE_ABOVE_CENTRE = (float) EYE_HEIGHT - HEIGHT / 2;
  private static final float RADIUS = 0.3f;
  private static final float STEP_HEIGHT = 0.35f;
  private static final float GRAVITY = 18;
  private static final float JUMP_SPEED = 5.6f;
  private static final double LONGEST_STEP_SECONDS = 1.0 / 90;
  private static final double LEAST_PROGRESS = 0.05;

  static {
    NativeLibraryLoader.loadNativeLibrary("bulletjme", true);
    com.jme3.bullet.util.NativeLibrary.setStartupMessageEnabled(false);
  }

  /**
   * A level's triangles in Bullet's space, which is scaled to the player and centred on the spawn.
   */
  record Obstacles(Optional<MeshCollisionShape> shape, Vec3 origin, double scale) {
    /** Slow for a large model, and safe on any thread. */
    static Obstacles of(Level level) {
      return gather(level);
    }

    Vector3f toPhysics(Vec3 world) {
      return JmeConversions.vector(world.minus(origin).times(1 / scale));
    }
  }

  private final Obstacles obstacles;
  private final PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  private final PhysicsCharacter capsule =
      new PhysicsCharacter(new CapsuleCollisionShape(RADIUS, HEIGHT - 2 * RADIUS), STEP_HEIGHT);

  private final Vector3f spare = new Vector3f();
  private StuckRecovery trail;

  CharacterBody(Obstacles obstacles) {
    this.obstacles = obstacles;
    trail = new StuckRecovery(obstacles.origin(), obstacles.scale());
    obstacles
        .shape()
        .ifPresent(
            shape ->
                space.addCollisionObject(new PhysicsRigidBody(shape, PhysicsBody.massForStatic)));
    space.addCollisionObject(capsule);
    capsule.setGravity(GRAVITY);
    capsule.setJumpSpeed(JUMP_SPEED);
    capsule.setMaxPenetrationDepth(0.04f);
  }

  Vec3 eye() {
    return obstacles
        .origin()
        .plus(
            JmeConversions.vec3(capsule.getPhysicsLocation(spare).addLocal(0, EYE_ABOVE_CENTRE, 0)),
            obstacles.scale());
  }

  void moveEyeTo(Vec3 eye) {
    trail = new StuckRecovery(eye, obstacles.scale());
    capsule.reset(space);
    capsule.warp(obstacles.toPhysics(eye).subtractLocal(0, EYE_ABOVE_CENTRE, 0));
  }

  boolean isOnGround() {
    return capsule.onGround();
  }

  void jump() {
    if (capsule.onGround()) {
      capsule.jump();
    }
  }

  /** Walks at a horizontal velocity, in metres per second at the player's scale. */
  void advance(Vec3 velocity, double seconds) {
    Vec3 before = eye();
    int steps = (int) Math.ceil(seconds / LONGEST_STEP_SECONDS);
    for (int step = 0; step < steps; step++) {
      capsule.setWalkDirection(
          JmeConversions.set(spare, velocity).multLocal((float) (seconds / steps)));
      space.update((float) (seconds / steps), 0);
    }
    if (velocity.length() == 0) {
      return;
    }
    Vec3 after = eye();
    if (after.distanceTo(before)
        < LEAST_PROGRESS * velocity.length() * seconds * obstacles.scale()) {
      trail.push(velocity.unit()).ifPresent(this::moveEyeTo);
    } else if (capsule.onGround()) {
      trail.reach(after);
    }
  }

  private static Obstacles gather(Level level) {
    Obstacles empty =
        new Obstacles(Optional.empty(), level.tour().spawn().view().position(), level.scale());
    List<IndexedMesh> meshes = new ArrayList<>();
    for (SceneObject object : level.objects().stream().filter(SceneObject::solid).toList()) {
      float[] local = object.mesh().positions();
      for (Placement placement : object.placements()) {
        Affine transform = Affine.of(placement);
        Vector3f[] corners = new Vector3f[local.length / 3];
        Arrays.setAll(
            corners,
            i ->
                empty.toPhysics(
                    transform.point(new Vec3(local[3 * i], local[3 * i + 1], local[3 * i + 2]))));
        meshes.add(new IndexedMesh(corners, object.mesh().indices()));
      }
    }
    // Uncompressed, since the compressed tree holds only 1,024 meshes and rounds a vast floor
    // badly.
    return meshes.isEmpty()
        ? empty
        : new Obstacles(
            Optional.of(new MeshCollisionShape(false, meshes)), empty.origin(), empty.scale());
  }
}
