package org.texelarium.bench;

import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.effect.influencers.DefaultParticleInfluencer;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.QuadStream;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec3;
import org.texelarium.particle.ParticleEffects;
import org.texelarium.procedural.texture.ParticleSprite;
import org.texelarium.render.particle.ParticleRenderer;
import org.texelarium.render.particle.ParticleSorter;
import org.texelarium.render.particle.SpriteAtlas;
import org.texelarium.scene.Emitter;
import org.texelarium.scene.Level;
import org.texelarium.trace.ImageSupply;

/**
 * A hundred thousand particles beside a {@code ParticleEmitter}: the whole frame, and the Java
 * before it is drawn.
 */
public final class ParticleBench {
  private static final double JAVA_TARGET = 1.0 / 20;

  /**
   * The two draw different random particles, so their pictures are compared in blocks of this many
   * pixels.
   */
  private static final int BLOCK = 40;

  /** A stock emitter has sixteen-bit indices, so it draws at most 16,384 different quads. */
  private static final int STOCK_EMITTERS = 8;

  private ParticleBench() {}

  public static List<BenchResult> run(SideBySide sideBySide) {
    Gpu gpu = sideBySide.gpu();
    Level level = SceneReader.forBenchmark("fountain");
    try (QuadStream quads = new QuadStream(gpu);
        SpriteAtlas sprites = new SpriteAtlas(ImageSupply.direct());
        ParticleRenderer particleRenderer =
            new ParticleRenderer(gpu, () -> quads, sprites, level.lighting(), false);
        RenderTarget target = sideBySide.target()) {
      Camera camera = sideBySide.camera(level);
      ParticleSorter sorter = new ParticleSorter();
      ObjDoubleConsumer<Consumer<Geometry>> planning =
          (drawing, time) ->
              particleRenderer.draw(
                  target,
                  camera,
                  PixelRect.of(sideBySide.size()),
                  sorter.arrange(
                      ParticleEffects.at(level, level.settings(), List.of(), time).emitterStates(),
                      level.tour().spawn().view()),
                  List.of(),
                  Optional.empty(),
                  drawing);
      DoubleConsumer ours =
          time -> {
            gpu.bindTarget(target, camera, PixelRect.of(sideBySide.size()));
            gpu.clear();
            planning.accept(gpu::draw, time);
          };
      Node root = stockFountain(level.scenery().emitters().get(0));
      ViewPort port = sideBySide.port(level, root, target);
      BenchResult frame =
          sideBySide.run("particles", "ParticleEmitter", 1, ours, sideBySide.stock(port));
      Bitmap theirs = target.readBitmap(gpu).asData();
      ours.accept(0);
      return List.of(
          frame.with(SideBySide.difference(target.readBitmap(gpu).asData(), theirs, BLOCK)),
          sideBySide.run(
              "particles-java",
              "ParticleEmitter",
              JAVA_TARGET,
              time -> planning.accept(geometry -> {}, time),
              time -> {
                root.updateLogicalState((float) SideBySide.FRAME_SECONDS);
                root.getChildren()
                    .forEach(each -> each.runControlRender(gpu.renderManager(), port));
              }));
    }
  }

  /** Run until it is full. */
  private static Node stockFountain(Emitter emitter) {
    Material material = new Material(Gpu.newAssetManager(), "Common/MatDefs/Misc/Particle.j3md");
    material.setTexture("Texture", greySprite(emitter.style().sprite()));
    Node root = new Node();
    for (int i = 0; i < STOCK_EMITTERS; i++) {
      root.attachChild(
          stockEmitter(emitter, emitter.count().orElseThrow() / STOCK_EMITTERS, new Random(i)));
    }
    root.setMaterial(material);
    for (double time = 0; time < 1.5 * emitter.life(); time += SideBySide.FRAME_SECONDS) {
      root.updateGeometricState();
      root.updateLogicalState((float) SideBySide.FRAME_SECONDS);
    }
    return root;
  }

  /** With the same cone, speeds, life and size. */
  private static ParticleEmitter stockEmitter(Emitter emitter, int count, Random random) {
    Emitter.Launch launch = emitter.launch();
    ParticleEmitter stock = new ParticleEmitter("fountain", ParticleMesh.Type.Triangle, count);
    stock.setParticlesPerSec((float) (count / emitter.life()));
    stock.setLowLife((float) emitter.life());
    stock.setHighLife((float) emitter.life());
    stock.setGravity(JmeConversions.vector(launch.acceleration().times(-1)));
    // Its size is half a width.
    stock.setStartSize((float) emitter.style().size().x() / 2);
    stock.setEndSize((float) emitter.style().size().y() / 2);
    stock.setStartColor(JmeConversions.colour(emitter.style().glow()));
    stock.setEndColor(ColorRGBA.Black);

    double least = Math.cos(Math.toRadians(launch.degrees()));
    stock.setParticleInfluencer(
        new DefaultParticleInfluencer() {
          @Override
          protected void applyVelocityVariation(Particle particle) {
            double up = least + (1 - least) * random.nextDouble();
            particle.velocity.set(
                JmeConversions.vector(
                    new Vec3(Math.sqrt(1 - up * up), up, 0)
                        .turned(Vec3.Y, 360 * random.nextDouble())
                        .times(random.nextDouble(launch.speed().x(), launch.speed().y()))));
          }
        });
    return stock;
  }

  private static Texture2D greySprite(ParticleSprite sprite) {
    Bitmap atlas = ParticleSprite.atlas();
    int side = atlas.width() / ParticleSprite.CELLS_ACROSS;
    Bitmap cell =
        atlas
            .crop(
                sprite.first() % ParticleSprite.CELLS_ACROSS * side,
                sprite.first() / ParticleSprite.CELLS_ACROSS * side,
                side,
                side)
            .asData();
    IntStream.range(0, side * side)
        .forEach(
            i ->
                cell.setArgb(
                    i % side,
                    i / side,
                    0xff000000 | 0x010101 * cell.channel(i % side, i / side, 0)));
    Texture2D texture =
        JmeConversions.texture(
            MipChain.of(cell, MipFilter.BOX).levels().subList(0, SpriteAtlas.LEVELS),
            Texture.WrapMode.EdgeClamp);
    texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    return texture;
  }
}
