package org.texelarium.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeProgress;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.bake.LightmapBaker;
import org.texelarium.bake.LightmapCache;
import org.texelarium.capture.LightmapExport;
import org.texelarium.compare.RenderPlan;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;
import org.texelarium.util.Background;
import org.texelarium.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium bake}. */
@Command(
    name = "bake",
    description = "Bakes a scene's lightmaps. Needs no display.",
    sortOptions = false)
final class BakeCommand implements Runnable {
  private static final int STEPS = 100;
  private static final long POLL_MILLIS = 100;
  private static final Look BAKED = Look.parse("lighting=lightmap");

  private final Terminal terminal;

  @Parameters(paramLabel = "SCENE", description = SandboxCommand.SCENE_HELP)
  String scene = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also writes the atlas as EXR and the mesh as glTF into this folder.")
  @Nullable Path output;

  @Option(
      names = "--exhibits",
      description =
          "Instead bakes the lightmaps that the level's exhibits need, so that a lecture need not wait.")
  boolean exhibits;

  @Mixin SceneOptions options = new SceneOptions();
  @Mixin HelpOption help = new HelpOption();

  BakeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (exhibits && !(options.assignments.isEmpty() && options.comparisons.isEmpty())) {
      throw new UserError(
          "an exhibit has its own looks, so --exhibits cannot go with --set or --compare");
    }
    if (!exhibits) {
      options.assignments.add(0, BAKED.toString());
    }
    RenderPlan plan = options.plan(scene, false, terminal);
    List<BakeRequest> requests =
        (exhibits ? bakedLooksOfExhibits(plan.level()) : plan.everyLook())
            .stream().map(look -> BakeRequest.of(plan.level(), look, Map.of())).distinct().toList();
    if (output != null && requests.size() > 1) {
      throw new UserError("-o takes one lightmap, and these looks have " + requests.size());
    }
    Optional<LightmapExport> export =
        Optional.ofNullable(output).map(folder -> new LightmapExport(folder, plan.level().name()));
    ImageSupply images = ImageSupply.direct();
    LightmapCache cache = new LightmapCache(terminal.cache(), terminal);
    for (BakeRequest request : requests) {
      BakeProgress progress = new BakeProgress();
      LightmapBaker baker = new LightmapBaker(request, images, progress);
      Lightmap map =
          watch(
              CompletableFuture.supplyAsync(
                  () -> baker.find(cache, Optional.empty()), job -> Background.start("baker", job)),
              progress);
      int side = map.atlas().side();
      terminal.note(
          String.format(
              Locale.ROOT,
              "%dx%d texels, %.3g to a metre",
              side,
              side,
              map.atlas().texelsAMetre() * plan.level().scale()));
      request.growth(map).ifPresent(terminal::warn);
      if (export.isPresent()) {
        LightmapExport.omission(request).ifPresent(terminal::warn);
      }
      export
          .map(files -> files.write(request, map, images))
          .orElseGet(() -> List.of(cache.place(baker.key(), map)))
          .forEach(terminal.out()::println);
    }
  }

  private List<Look> bakedLooksOfExhibits(Level level) {
    List<Look> looks =
        level.tour().exhibits().stream()
            .flatMap(exhibit -> exhibit.looks().stream())
            .filter(level::isBaked)
            .toList();
    if (looks.isEmpty()) {
      terminal.warn("no exhibit of " + level.name() + " uses a lightmap");
    }
    return looks;
  }

  private Lightmap watch(CompletableFuture<Lightmap> job, BakeProgress progress) {
    Progress bar = new Progress(terminal, STEPS, "");
    int shown = 0;
    while (!job.isDone()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      for (int done = job.isDone() && shown > 0 ? STEPS : (int) (STEPS * progress.share());
          shown < done; ) {
        bar.reached(++shown);
      }
    }
    return Background.await(job);
  }
}
