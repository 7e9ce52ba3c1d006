package org.texelarium.render.reflection;

import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.TextureCubeMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.texelarium.gl.CameraFitter;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.CubeFace;
import org.texelarium.procedural.sky.PrefilteredEnvironment;
import org.texelarium.scene.View;

/** Six views of a scene from one point, as a cube map with mips. */
public final class CapturedCube implements AutoCloseable {
  private final Gpu gpu;
  private final TextureCubeMap cube =
      new TextureCubeMap(
          PrefilteredEnvironment.SIDE, PrefilteredEnvironment.SIDE, Image.Format.RGBA16F);
  private final List<RenderTarget> faces;

  public CapturedCube(Gpu gpu) {
    this.gpu = gpu;
    cube.setMinFilter(Texture.MinFilter.Trilinear);
    // jME generates mips when it unbinds a face; if it thought there were none, it would wipe the
    // faces.
    cube.getImage().setMipmapsGenerated(true);
    faces =
        Stream.of(TextureCubeMap.Face.values())
            .map(face -> RenderTarget.face(gpu, cube, face))
            .toList();
  }

  public TextureCubeMap texture() {
    return cube;
  }

  /** Calls {@code painter} with each face and a camera that looks through it. */
  public void capture(
      CameraFitter cameraFitter, Vec3 centre, BiConsumer<RenderTarget, Camera> painter) {
    for (int index = 0; index < faces.size(); index++) {
      CubeFace face = CubeFace.ALL.get(index);
      Camera camera = new Camera(1, 1);
      cameraFitter.configure(
          camera,
          new View(centre, centre.plus(face.out().times(1e9)), 90),
          faces.get(index).size(),
          Vec2.ZERO);
      camera.setAxes(
          JmeConversions.vector(face.s().times(-1)),
          JmeConversions.vector(face.t()),
          JmeConversions.vector(face.out()));
      painter.accept(faces.get(index), camera);
    }
    gpu.renderer().setFrameBuffer(null);
    cube.getImage().setMipmapsGenerated(true);
  }

  @Override
  public void close() {
    faces.forEach(RenderTarget::close);
    cube.getImage().dispose();
  }
}
