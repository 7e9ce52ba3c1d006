package org.texelarium.mapping;

import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Scale, then rotation about the origin, then offset: the order of glTF's texture transform. */
public record UvTransform(Vec2 scale, double degrees, Vec2 offset) {
  public static UvTransform of(Look look) {
    return new UvTransform(
        look.get(Settings.UV_SCALE), look.get(Settings.UV_ROTATION), look.get(Settings.UV_OFFSET));
  }

  public Vec2 apply(Vec2 uv) {
    return direction(uv).plus(offset);
  }

  /** Without the offset. */
  public Vec2 direction(Vec2 step) {
    Vec3 turned = new Vec3(step.x() * scale.x(), step.y() * scale.y(), 0).turned(Vec3.Z, degrees);
    return new Vec2(turned.x(), turned.y());
  }
}
