package org.texelarium.app.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeRequest;
import org.texelarium.compare.DryRun;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Pipeline;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.math.Vec3;
import org.texelarium.render.SceneResources;
import org.texelarium.render.lightmap.BakeJob;
import org.texelarium.scene.Light;
import org.texelarium.settings.Look;
import org.texelarium.util.Background;

/**
 * Gets all that some looks need ready, a step in each frame of the window: their textures and
 * meshes, their lightmaps, the uploads, and their shaders.
 */
final class FramePreparation implements AutoCloseable {
  private final SceneResources scene;
  private final List<Look> looks;
  private final List<Frame> frames;
  private final CompletableFuture<Void> loading;
  private final List<BakeRequest> bakes;
  private @Nullable Set<Pipeline> pipelines;

  /** {@code looks} are those of the frames, and any reference that they are compared with. */
  FramePreparation(SceneResources scene, List<Look> looks, List<Frame> frames) {
    this.scene = scene;
    this.looks = looks;
    this.frames = frames;
    loading = scene.load(looks);
    Map<Light, Vec3> moved = frames.get(0).frameState().movedLights();
    bakes =
        looks.stream()
            .filter(scene.level()::isBaked)
            .map(look -> scene.bakes().known(BakeRequest.of(scene.level(), look, moved)))
            .toList();
    bakes.forEach(scene.bakes()::hold);
  }

  /**
   * Takes the next step, and returns whether the frames can now be drawn. Throws if they never can.
   */
  boolean advance(ShaderPrecompiler.Urgency urgency) {
    if (!loading.isDone()) {
      return false;
    }
    Background.await(loading);
    if (!bakes.stream().allMatch(request -> isBaked(request, urgency))) {
      return false;
    }
    if (pipelines == null && scene.uploadSome(looks)) {
      return false;
    }
    Optional<ShaderPrecompiler> precompiler = scene.gpu().precompiler();
    if (precompiler.isEmpty()) {
      return true;
    }
    if (pipelines == null) {
      pipelines = DryRun.pipelines(scene, frames);
    }
    return precompiler.get().request(pipelines, urgency);
  }

  @Override
  public void close() {
    bakes.forEach(scene.bakes()::release);
  }

  /**
   * Someone who is waiting gets the first preview, or a map like it. For later, the finished map
   * goes into the cache.
   */
  private boolean isBaked(BakeRequest request, ShaderPrecompiler.Urgency urgency) {
    return scene
        .bakes()
        .start(request, true)
        .filter(BakeJob::isRunning)
        .filter(
            bake ->
                urgency == ShaderPrecompiler.Urgency.LATER
                    || (bake.latest().isEmpty() && !scene.bakes().hasStandInFor(request)))
        .isEmpty();
  }
}
