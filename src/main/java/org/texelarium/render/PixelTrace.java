package org.texelarium.render;

import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Rgb;
import org.texelarium.mapping.Footprint;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.Renderable;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.SceneObject;

/**
 * The surface shader's intermediate values at the centre of one pixel.
 *
 * @param argument the texture's lookup coordinate: u and v, a point, a direction or one number
 * @param footprint u, v and their derivatives, for a 2D texture
 * @param level the mip level that the shader's formula gives
 * @param colour what the lookup returned, before lighting
 * @param share that lookup's weight in the surface's colour: less than 1 in a triplanar blend, and
 *     0 on an untextured cut face
 * @param samples how many such samples the pane averages
 */
public record PixelTrace(
    SceneObject object,
    Appearance appearance,
    Vec3 argument,
    Footprint footprint,
    double level,
    Rgb colour,
    double share,
    int samples) {
  private static final int PARTS = 4;

  /**
   * Draws the one pixel again with the same shaders, which output their intermediate values instead
   * of light.
   */
  public static Optional<PixelTrace> trace(
      Gpu gpu, SceneRenderer scene, FrameSize size, PixelRect pixel, int samples) {
    List<Renderable> objects = scene.objects();
    List<float[]> parts = new ArrayList<>();
    // As large as the pane, so that the rasteriser does exactly what it did.
    try (RenderTarget target = RenderTarget.colourAndDepth(gpu, size, Image.Format.RGBA32F, 1)) {
      for (int part = 0; part < PARTS; part++) {
        for (int index = 0; index < objects.size(); index++) {
          objects.get(index).material().setInt("ProbePart", part);
          objects.get(index).material().setFloat("ProbeObject", index + 1f);
        }
        scene.drawSurfaces(target, pixel);
        parts.add(target.readFloats(gpu, pixel).floats());
      }
    } finally {
      objects.forEach(renderable -> renderable.material().clearParam("ProbePart"));
    }
    int index = (int) parts.get(3)[0] - 1;
    if (index < 0) {
      return Optional.empty();
    }
    float[] place = parts.get(0);
    float[] steps = parts.get(1);
    float[] read = parts.get(2);
    return Optional.of(
        new PixelTrace(
            objects.get(index).object(),
            objects.get(index).appearance(),
            new Vec3(place[0], place[1], place[2]),
            new Footprint(
                new Vec2(place[0], place[1]),
                new Vec2(steps[0], steps[1]),
                new Vec2(steps[2], steps[3])),
            place[3],
            new Rgb(read[0], read[1], read[2]),
            read[3],
            samples));
  }
}
