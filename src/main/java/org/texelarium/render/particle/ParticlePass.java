package org.texelarium.render.particle;

import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.QuadStream;
import org.texelarium.particle.ExplosionEmitters;
import org.texelarium.particle.ParticleEffects;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Weather;
import org.texelarium.util.Memo;

/** Draws scorch marks, particles and the lens flare over the finished scene. */
public final class ParticlePass implements RenderPass {
  private final Level level;
  private final Look paneLook;
  private final SceneLights lights;
  private final ParticleRenderer particleRenderer;
  private final Consumer<Geometry> drawLit;
  private final ParticleSorter sorter = new ParticleSorter();
  private final Memo<List<Blast>, List<ExplosionEmitters>> emitterSets;
  private final Dependencies dependencies;
  private ParticleEffects effects = ParticleEffects.NONE;

  public ParticlePass(
      Gpu gpu,
      Supplier<QuadStream> quads,
      SpriteAtlas sprites,
      Level level,
      Look look,
      SceneLights lights) {
    this.level = level;
    this.lights = lights;
    paneLook = level.paneLook(look);
    emitterSets = new Memo<>(blasts -> ParticleEffects.emitterSets(level, blasts));
    particleRenderer =
        new ParticleRenderer(
            gpu,
            quads,
            sprites,
            level.lightingIn(look),
            paneLook.get(Settings.PARTICLES_SOFT) == Switch.ON);
    drawLit = geometry -> lights.draw(gpu, geometry);
    dependencies =
        Dependencies.LIT.andTimeIf(
            level.scenery().hasParticles() || paneLook.get(Settings.WEATHER) != Weather.NONE);
  }

  /** Works out the particles of a frame, and returns the lights that its explosions add. */
  public List<Light> advanceTo(FrameState frameState) {
    effects =
        ParticleEffects.at(level, paneLook, emitterSets.of(frameState.blasts()), frameState.time());
    return effects.flashes();
  }

  /** A flare depends on what occludes the sun, wherever in the picture that is. */
  public boolean hasFlare() {
    return paneLook.effective(Settings.FLARE) == Switch.ON;
  }

  @Override
  public String name() {
    return "particles";
  }

  @Override
  public Dependencies dependencies() {
    return dependencies;
  }

  @Override
  public void draw(RenderView view) {
    particleRenderer.draw(
        view.target(),
        view.camera(),
        view.clip(),
        sorter.arrange(effects.emitterStates(), view.inputs().state().view()),
        effects.explosions(),
        hasFlare() ? lights.placed().sun() : Optional.empty(),
        drawLit);
  }

  @Override
  public void close() {
    particleRenderer.close();
  }
}
