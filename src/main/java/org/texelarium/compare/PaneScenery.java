package org.texelarium.compare;

import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.texelarium.particle.Charge;
import org.texelarium.particle.Effects;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.impostor.Census;
import org.texelarium.render.impostor.Planting;
import org.texelarium.render.particle.Layering;
import org.texelarium.render.particle.Overlaying;
import org.texelarium.report.Memo;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.Scenery;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Weather;

/** One look's plants, crowds, particles and flare. */
final class PaneScenery implements AutoCloseable {
  private final Level level;
  private final Look paneLook;
  private final Optional<Planting> planting;
  private final Overlaying overlaying;
  private final Layering layering = new Layering();
  private final Memo<List<Blast>, List<Charge>> charges;
  private Effects effects = Effects.NONE;
  private boolean blasted;
  private Census census = Census.NONE;

  PaneScenery(SharedScene shared, Look look, List<DressedObject> objects) {
    level = shared.level();
    paneLook = level.paneLook(look);
    charges = new Memo<>(blasts -> Effects.charges(level, blasts));
    planting =
        level.scenery().hasPlants() || !level.scenery().crowds().isEmpty()
            ? Optional.of(new Planting(shared.gpu(), shared.grove(), shared.quads(), level, look))
            : Optional.empty();
    objects.stream()
        .filter(each -> each.object().name().equals(Scenery.Forest.GROUND))
        .forEach(ground -> planting.ifPresent(plants -> plants.paint(ground.material())));
    overlaying =
        new Overlaying(
            shared.gpu(),
            shared::quads,
            shared.sprites(),
            level.lightingIn(look),
            paneLook.get(Settings.PARTICLES_SOFT) == Switch.ON);
  }

  /** Present if it has anything to put in a shadow map. */
  Optional<Planting> casting() {
    return planting.filter(unused -> level.scenery().hasPlants());
  }

  Census census() {
    return census;
  }

  /** Whether what it lays over the scene would look different at another time. */
  boolean overlayMoves() {
    return level.scenery().hasParticles() || paneLook.get(Settings.WEATHER) != Weather.NONE;
  }

  /** The same of what is under that: its people, and all that its explosions light. */
  boolean movesSolids() {
    return blasted || !level.scenery().blasts().isEmpty() || census.people() > 0;
  }

  /**
   * Whether a part of the picture depends on the rest, as a flare does on what is before the sun.
   */
  boolean needsWholePicture() {
    return paneLook.effective(Settings.FLARE) == Switch.ON;
  }

  /** Returns the lights that its explosions add. */
  List<Light> pose(Moment moment) {
    blasted = !moment.blasts().isEmpty();
    effects = Effects.at(level, paneLook, charges.of(moment.blasts()), moment.time());
    return effects.flashes();
  }

  void drawSolid(Camera camera, double time, ObjDoubleConsumer<Geometry> painter) {
    census = planting.isPresent() ? planting.get().draw(camera, time, painter) : Census.NONE;
  }

  void drawOver(
      RenderTarget target,
      Camera camera,
      Region clip,
      View view,
      Lighting lighting,
      Consumer<Geometry> drawing) {
    overlaying.draw(
        target,
        camera,
        clip,
        layering.arrange(effects.plumes(), view),
        effects.explosions(),
        needsWholePicture() ? lighting.sun() : Optional.empty(),
        drawing);
  }

  @Override
  public void close() {

    overlaying.close();
  }
}
