package org.texelarium.gl;

import com.jme3.renderer.Camera;
import com.jme3.util.TempVars;
import java.util.OptionalDouble;
import org.texelarium.math.Basis;
import org.texelarium.math.Bounds;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;

/** Sets up a jME camera from a view. */
public final class CameraFitter {
  /** The near plane, in the level's metres: closer than the player's eye can get to a wall. */
  private static final double NEAR = 0.08;

  private final Vec3 sceneCentre;
  private final double sceneRadius;
  private final Bounds subjects;
  private final Vec3 subjectsCentre;
  private final OptionalDouble floor;
  private final double scale;

  public CameraFitter(Level level) {
    Bounds scene = SceneObject.boundsOf(level.objects()).union(level.scenery().bounds());
    this.sceneCentre = scene.centre();
    this.sceneRadius = scene.radius();
    this.scale = level.scale();
    this.subjects =
        SceneObject.boundsOf(
                level.objects().stream().filter(object -> !object.isStudioFloor()).toList())
            .union(level.scenery().bounds());
    this.subjectsCentre = subjects.centre();
    this.floor =
        level.objects().stream()
            .filter(SceneObject::isStudioFloor)
            .mapToDouble(object -> object.bounds().max().y())
            .findFirst();
  }

  /** {@code shift} moves every pixel's sample by that many pixels. */
  public void configure(Camera camera, View view, FrameSize size, Vec2 shift) {
    double toTarget = view.target().distanceTo(view.position());
    double toScene = sceneCentre.distanceTo(view.position());
    double clearance =
        Math.min(
            subjectsCentre.distanceTo(view.position()) - subjects.radius(),
            floor.isPresent()
                ? Math.abs(view.position().y() - floor.getAsDouble())
                : Double.POSITIVE_INFINITY);
    double near =
        Math.max(
            Math.min(NEAR * scale, toTarget / 2),
            subjects.isEmpty() ? 0 : clearance * Math.cos(Math.toRadians(view.fov() / 2)) / 4);
    double far = 1.01 * (toScene + sceneRadius) + near;
    Vec2 half =
        view.halfExtent((double) size.width() / size.height())
            .times(view.orthographic().isPresent() ? 1 : near);
    double x = 2 * half.x() * shift.x() / size.width();
    double y = 2 * half.y() * shift.y() / size.height();
    camera.resize(size.width(), size.height(), false);
    camera.setParallelProjection(view.orthographic().isPresent());
    camera.setFrustum(
        (float) near,
        (float) far,
        (float) (x - half.x()),
        (float) (x + half.x()),
        (float) (y + half.y()),
        (float) (y - half.y()));
    place(camera, view);
  }

  /** Sets only the camera's position and axes. */
  public static void place(Camera camera, View view) {
    Vec3 ahead = view.direction();
    Vec3 right = view.right();
    place(camera, view.position(), new Basis(right, right.cross(ahead), ahead));
  }

  /** The same, given the right, up and view directions. */
  public static void place(Camera camera, Vec3 position, Basis axes) {
    TempVars spare = TempVars.get();
    // The camera keeps a reference to the position vector, but copies the axes.
    camera.setFrame(
        JmeConversions.set(camera.getLocation(), position),
        JmeConversions.set(spare.vect1, axes.right()).negateLocal(),
        JmeConversions.set(spare.vect2, axes.up()),
        JmeConversions.set(spare.vect3, axes.out()));
    spare.release();
  }
}
