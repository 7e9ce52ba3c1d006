package org.texelarium.render.particle;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.nio.FloatBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.QuadStream;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.ScreenBounds;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.particle.EmitterState;
import org.texelarium.particle.Explosion;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/**
 * Draws the overlays that need a pane's finished depth: scorch marks, particles and the lens flare.
 */
public final class ParticleRenderer implements AutoCloseable {
  /** As many as Flare.vert has. */
  private static final int GHOSTS = 9;

  private static final double SCORCH_METRES = 3.6;
  private static final int MOST_MARKS = 48;

  private final Gpu gpu;
  private final Supplier<QuadStream> quads;
  private final Lighting lighting;
  private final boolean soft;
  private final Map<Object, Material> materials = new HashMap<>();
  private final SpriteAtlas sprites;
  private final FloatBuffer fields = FloatBuffer.allocate(4 * EmitterState.FIELDS);
  private final Vector4f[] emitterUniform =
      Stream.generate(Vector4f::new).limit(EmitterState.FIELDS).toArray(Vector4f[]::new);
  private final ScreenBounds screenBounds = new ScreenBounds();
  private @Nullable RenderTarget depth;

  public ParticleRenderer(
      Gpu gpu, Supplier<QuadStream> quads, SpriteAtlas sprites, Lighting lighting, boolean soft) {
    this.sprites = sprites;
    this.gpu = gpu;
    this.quads = quads;
    this.lighting = lighting;
    this.soft = soft;
  }

  /** The target must be bound, and stays bound. {@code drawing} lights a geometry and draws it. */
  public void draw(
      RenderTarget target,
      Camera camera,
      PixelRect clip,
      ParticleSorter particles,
      List<Explosion> marks,
      Optional<Light.Sun> flaring,
      Consumer<Geometry> drawing) {
    if ((soft && !particles.runs().isEmpty()) || !marks.isEmpty() || flaring.isPresent()) {
      // The copy also resolves a multisampled depth buffer.
      depth =
          RenderTarget.resized(
              depth,
              target.size(),
              () -> RenderTarget.depth(gpu, target.size(), Image.Format.Depth24));
      gpu.copy(target, depth, false, true);
    }
    if (!marks.isEmpty()) {
      marks.stream()
          .filter(mark -> mark.scorch() > 0)
          .sorted(Comparator.comparingDouble(Explosion::age))
          .limit(MOST_MARKS)
          .forEach(mark -> scorch(target, camera, clip, mark));
    }
    gpu.bindTarget(target, camera, clip);
    for (ParticleSorter.Run run : particles.runs()) {
      Material material = material(run.whole());
      material.setVector2("Pixels", new Vector2f(target.size().width(), target.size().height()));
      if (soft) {
        material.setTexture("Depth", depthTexture());
      }
      if (run.whole().isPresent()) {
        run.whole().get().putFields(fields.clear());
        fields.flip();
        for (Vector4f vector : emitterUniform) {
          vector.set(fields.get(), fields.get(), fields.get(), fields.get());
        }
        material.setParam("Plume", VarType.Vector4Array, emitterUniform);
      } else {
        material.setTexture(
            "Stream", quads.get().stream(particles.stream().array(), particles.stream().limit()));
      }
      if (isPlain(run.whole())) {
        quads.get().drawHalves(material, run.count(), drawing);
      } else {
        quads.get().draw(material, run.first(), run.count(), 1, drawing);
      }
    }
    flaring.filter(unused -> !camera.isParallelProjection()).ifPresent(this::flare);
  }

  @Override
  public void close() {
    RenderTarget.release(depth);
  }

  private Material material(Optional<EmitterState> whole) {
    boolean onlyGlows =
        whole.filter(emitterState -> emitterState.emitter().style().opacity() == 0).isPresent();
    boolean plain = isPlain(whole);
    return materials.computeIfAbsent(
        List.of(whole.isPresent(), onlyGlows, plain),
        unused -> {
          Material material = gpu.material("particle/Particle");
          material.setTexture("Sprites", sprites.texture());
          material.setBoolean("OnlyGlows", onlyGlows);
          material.setBoolean("Plain", plain);
          JmeConversions.setAmbientAndHaze(material, lighting);
          return material;
        });
  }

  private static boolean isPlain(Optional<EmitterState> whole) {
    return whole
        .map(emitterState -> emitterState.emitter().style())
        .filter(style -> style.stretch() == 0 && style.spin() == 0 && style.sprite().count() == 1)
        .isPresent();
  }

  private void scorch(RenderTarget target, Camera camera, PixelRect clip, Explosion mark) {
    double radius = SCORCH_METRES * mark.size();
    PixelRect area =
        screenBounds.of(Bounds.EMPTY.including(mark.position()).grown(radius), camera, clip);
    if (!area.isEmpty()) {
      Material material =
          materials.computeIfAbsent("Scorch", unused -> gpu.material("particle/Scorch"));
      material.setTexture("Depth", depthTexture());
      material.setVector4(
          "Ball",
          JmeConversions.vector(
              mark.position().x(), mark.position().y(), mark.position().z(), radius));
      material.setFloat("Strength", (float) mark.scorch());
      gpu.bindTarget(target, camera, area);
      gpu.drawFullscreen(material);
    }
  }

  private void flare(Light.Sun sun) {
    Material material =
        materials.computeIfAbsent("Flare", unused -> gpu.material("particle/Flare"));
    material.setTexture("Depth", depthTexture());
    material.setVector3("TowardsSun", JmeConversions.vector(sun.direction().times(-1)));
    material.setColor("Colour", JmeConversions.colour(sun.lux().times(1 / Math.PI)));
    quads.get().draw(material, 0, GHOSTS, 1, gpu::draw);
  }

  private Texture2D depthTexture() {
    return Objects.requireNonNull(depth).texture();
  }
}
