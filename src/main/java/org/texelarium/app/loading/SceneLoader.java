package org.texelarium.app.loading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.player.CharacterBody;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Notices;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.file.FileStamp;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.scene.Door;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialCatalog;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.take.SceneOrigin;
import org.texelarium.util.Clock;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/** Holds the open scene, and replaces it only with one that has loaded completely. */
public final class SceneLoader {
  private static final double POLL_SECONDS = 0.5;
  private static final int ENTRIES_A_COLLECTION = 4;

  // While a scene loads, each turn uploads one texture to the GPU.
  private static final int TURNS_A_FRAME = 4;
  private static final int TURNS_A_SPLASH = 40;
  private static final long IDLE_TURN_NANOS = 5_000_000;

  /** What is kept of the current level session when a scene is reloaded. */
  private enum Retained {
    NOTHING,
    EDITS,
    EDITS_AND_PLACE
  }

  private final Gpu gpu;
  private final TextureCache textures;
  private final Clock clock;
  private final Notices notices;
  private final Preferences preferences;
  private final BackgroundJobs jobs = new BackgroundJobs();
  private SceneSource.Opened opened;
  private LevelSession levelSession;
  private double polled;
  private boolean starting = true;
  private int entries;
  private Map<Path, FileStamp> lastChanges = Map.of();

  public SceneLoader(
      Gpu gpu,
      FirstScene first,
      TextureCache textures,
      Clock clock,
      Notices notices,
      Preferences preferences,
      Runnable quit) {
    this.gpu = gpu;
    this.textures = textures;
    this.clock = clock;
    this.notices = notices;
    this.preferences = preferences;
    opened = first.placeholder();
    levelSession =
        new LevelSession(
            LevelSession.prepare(gpu, textures, opened.plan(), opened.plan().frameAt(0).looks()));

    // A scene that was named on the command line and cannot be opened ends the program.
    jobs.add(
        () ->
            new BackgroundJobs.Job(
                first.title(),
                first.loadContext(),
                () -> entering(first.await(), Retained.NOTHING, () -> starting = false, List.of()),
                failure -> {
                  first.fail(failure);
                  quit.run();
                }));
  }

  public LevelSession levelSession() {
    return levelSession;
  }

  LoadContext loadContext() {
    return opened.loadContext();
  }

  /** Whether the first scene is still on its way, with nothing to show meanwhile. */
  public boolean isStarting() {
    return starting;
  }

  public boolean isBusy() {
    return jobs.isBusy();
  }

  /** Whether a scene, or a look's texture, is on its way. */
  public boolean isLoading() {
    return isBusy() || levelSession.isLoading();
  }

  /** What is being loaded, and its current step. */
  public List<String> activity() {
    return jobs.current()
        .map(job -> List.of(job.title(), job.loadContext().activity()))
        .orElse(List.of());
  }

  /** A built-in level, or a file of any kind, as a scene of its own. */
  public void open(String scene) {
    open(scene, arrived -> {});
  }

  /** {@code onArrival} is given the new level session before its first frame. */
  public void open(String scene, Consumer<LevelSession> onArrival) {
    load(
        scene,
        unused -> SceneSource.of(scene),
        Retained.NOTHING,
        () -> onArrival.accept(levelSession));
  }

  /** In a level of many doors, the walker comes out of the one that leads back. */
  public void goThrough(Door door) {
    String from = levelSession.take().origin().scene();
    open(
        door.level(),
        arrived -> {
          List<Door> doors = arrived.level().tour().doors();
          doors.stream()
              .filter(back -> doors.size() > 1 && back.level().equalsIgnoreCase(from))
              .findFirst()
              .map(back -> back.outside(CharacterBody.EYE_HEIGHT, arrived.walker().view().fov()))
              .ifPresent(view -> arrived.walker().goTo(new Viewpoint(view, false, Look.EMPTY)));
        });
  }

  public void setUnit(ModelUnit unit) {
    load(
        opened.source().title(),
        source -> source.withUnit(unit),
        Retained.EDITS,
        "One unit is now one " + unit.key());
  }

  void add(SceneOrigin.AddedModel addition) {
    load(
        addition.file().toString(),
        source ->
            source.withAdditions(
                Stream.concat(source.additions().stream(), Stream.of(addition)).toList()),
        Retained.EDITS_AND_PLACE,
        "Added "
            + UserFiles.name(addition.file())
            + "; aim at it and press "
            + preferences.keyOf(Action.REMOVE)
            + " to take it away");
  }

  /** Takes away the dropped model that an object is part of; false if it is part of none. */
  public boolean remove(SceneObject object) {
    Optional<SceneOrigin.AddedModel> owner =
        opened.added().entrySet().stream()
            .filter(entry -> entry.getValue().contains(object))
            .map(Map.Entry::getKey)
            .findFirst();
    owner.ifPresent(
        gone ->
            load(
                opened.source().title(),
                source ->
                    source.withAdditions(
                        source.additions().stream().filter(other -> !other.equals(gone)).toList()),
                Retained.EDITS_AND_PLACE,
                "Removed " + UserFiles.name(gone.file())));
    return owner.isPresent();
  }

  /**
   * Queues other slow work on users' files with the scene loads. {@code work} gets the level
   * session that is current when it starts.
   */
  void run(String title, Function<LevelSession, Runnable> work) {
    jobs.add(
        () -> {
          LevelSession current = levelSession;
          loadContext().busyWith("");
          return new BackgroundJobs.Job(
              title, loadContext(), () -> work.apply(current), this::report);
        });
  }

  /** Call once a frame. */
  public void update() {
    if (!jobs.isBusy() && clock.seconds() - polled >= POLL_SECONDS) {
      polled = clock.seconds();
      reloadIfSaved();
    }
    uploadWhileLoading();
    jobs.update();
  }

  private void uploadWhileLoading() {
    for (int turn = 0;
        turn < (starting ? TURNS_A_SPLASH : TURNS_A_FRAME) && jobs.isWorking();
        turn++) {
      if (!textures.uploadAhead(gpu) && starting) {
        // On a software renderer, drawing the splash flat out would take a core from the loading.
        LockSupport.parkNanos(IDLE_TURN_NANOS);
      }
    }
  }

  /** Only once two polls agree, so that a file is not read while it is still being written. */
  private void reloadIfSaved() {
    Map<Path, FileStamp> changes = loadContext().changes();
    if (!changes.isEmpty() && changes.equals(lastChanges)) {
      Path saved =
          changes.keySet().stream().min(Comparator.comparing(Files::isDirectory)).orElseThrow();
      load(
          saved.toString(),
          source -> source,
          Retained.EDITS_AND_PLACE,
          "Reloaded " + UserFiles.name(saved));
    }
    lastChanges = changes;
  }

  private void load(
      String title, UnaryOperator<SceneSource> change, Retained retained, String success) {
    load(title, change, retained, () -> notices.tell(success));
  }

  private void load(
      String title, UnaryOperator<SceneSource> change, Retained retained, Runnable success) {
    jobs.add(
        () -> {
          SceneSource source = change.apply(opened.source());
          LoadContext before = loadContext();
          Map<Path, FileStamp> changes = before.changes();
          LoadContext loadContext =
              retained == Retained.NOTHING ? new LoadContext(notices) : before.successor();
          Level old = levelSession.level();
          List<LabelledLook> shown = levelSession.lookEditor().shown();
          return new BackgroundJobs.Job(
              title,
              loadContext,
              () -> {
                SceneSource.Opened next = source.open(loadContext);
                if (retained != Retained.NOTHING) {
                  carryEdits(old, next);
                }
                return entering(next, retained, success, shown);
              },
              failure -> {
                if (!changes.isEmpty() && retained != Retained.NOTHING) {
                  before.acknowledge(changes, loadContext);
                }
                report(failure);
              });
        });
  }

  /**
   * Copies the edited materials that the new scene lacks, with the current versions of their
   * images.
   */
  private static void carryEdits(Level old, SceneSource.Opened next) {
    MaterialCatalog catalog = next.plan().level().materials();
    old.materials().edited().stream()
        .skip(catalog.edited().size())
        .forEach(
            material ->
                catalog.addEdited(
                    material.withSources(
                        source -> ImageFiles.refreshed(source, next.loadContext()))));
  }

  /**
   * Does the slow part now, and returns the rest. A take whose looks have been edited starts
   * afresh.
   */
  private Runnable entering(
      SceneSource.Opened next, Retained retained, Runnable success, List<LabelledLook> shown) {
    boolean continues =
        retained != Retained.NOTHING
            && next.plan().frameAt(0).looks().equals(opened.plan().frameAt(0).looks());
    next.loadContext().busyWith("Preparing meshes and textures");
    // An earlier scene's direct buffers are only freed by a garbage collection, which an idle heap
    // never triggers.
    if (!starting && ++entries % ENTRIES_A_COLLECTION == 0) {
      System.gc();
    }
    LevelSession.Prepared prepared =
        LevelSession.prepare(
            gpu, textures, next.plan(), continues ? shown : next.plan().frameAt(0).looks());
    return () -> {
      LevelSession entered = new LevelSession(prepared);
      if (retained != Retained.NOTHING) {
        carryEdits(levelSession.level(), next);
      }
      if (continues) {
        entered.lookEditor().takeOver(levelSession.lookEditor());
      }
      if (retained == Retained.EDITS_AND_PLACE) {
        entered.takePlaceOf(levelSession);
      }
      levelSession.close();
      levelSession = entered;
      opened = next;
      textures.keepOnly(
          gpu,
          prepared.looks().stream()
              .flatMap(pane -> entered.level().appearances(pane.look()).stream())
              .toList());
      success.run();
    };
  }

  private void report(RuntimeException failure) {
    notices.warn(
        failure instanceof UserError || failure instanceof MachineError
            ? Failures.message(failure)
            : "That could not be loaded: " + failure);
  }
}
