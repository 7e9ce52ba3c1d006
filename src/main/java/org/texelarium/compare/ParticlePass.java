package org.texelarium.compare;

import org.texelarium.scene.Blast;
import org.texelarium.particle.Charge;
import java.util.function.Consumer;
import org.texelarium.particle.Effects;
import com.jme3.scene.Geometry;
import org.texelarium.render.Gpu;
import org.texelarium.render.particle.Layering;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import java.util.List;
import org.texelarium.settings.Look;
import org.texelarium.report.Memo;
import java.util.Optional;
import org.texelarium.render.particle.Overlaying;
import org.texelarium.render.QuadStream;
import org.texelarium.settings.Settings;
import org.texelarium.render.particle.Sprites;
import java.util.function.Supplier;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Weather;
/** Draws scorch marks, particles and the lens flare over the finished scene. */
final class ParticlePass implements RenderPass {
  private final Level level;
  private final Look paneLook;
  private final SceneLights lights;
  private final Overlaying overlaying;
  private final Consumer<Geometry> drawLit;
  private final Layering layering = new Layering();
  private final Memo<List<Blast>, List<Charge>> charges;
  private final Dependencies dependencies;
  private Effects effects = Effects.NONE;

  ParticlePass(Gpu gpu, Supplier<QuadStream> quads, Sprites sprites, Level level, Look look, SceneLights lights) {
    this.level = level;
    this.lights = lights;
    paneLook = level.paneLook(look);
    charges = new Memo<>(blasts -> Effects.charges(level, blasts));
    overlaying =
        new Overlaying(gpu, quads, sprites, level.lightingIn(look), paneLook.get(Settings.PARTICLES_SOFT) == Switch.ON);
    drawLit = geometry -> lights.draw(gpu, geometry);
    dependencies =
        Dependencies.LIT.andTimeIf(
            level.scenery().hasParticles() || paneLook.get(Settings.WEATHER) != Weather.NONE);
  }

  /** Works out the particles of a frame, and returns the lights that its explosions add. */
  List<Light> advanceTo(Moment moment) {
    effects = Effects.at(level, paneLook, charges.of(moment.blasts()), moment.time());
    return effects.flashes();
  }

  /** A flare depends on what is before the sun, wherever in the picture that is. */
  boolean hasFlare() {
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
    overlaying.draw(
        view.target(),
        view.camera(),
        view.clip(),
        layering.arrange(effects.plumes(), view.inputs().state().view()),
        effects.explosions(),
        hasFlare() ? lights.placed().sun() : Optional.empty(),
        drawLit);
  }

  @Override
  public void close() {
    overlaying.close();
  }
}
