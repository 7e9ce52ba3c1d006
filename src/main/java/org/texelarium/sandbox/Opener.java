package org.texelarium.sandbox;

import org.texelarium.report.Clock;
import org.texelarium.scene.Door;
import org.texelarium.settings.Look;
import org.texelarium.render.TextureCache;
import org.texelarium.scene.Viewpoint;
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
import org.texelarium.importer.Unit;
import org.texelarium.importer.file.Intake;
import org.texelarium.importer.file.Stamp;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.importer.image.ImageFiles;
import org.texelarium.render.Gpu;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.report.UserError;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialCatalog;
import org.texelarium.scene.Origin;
import org.texelarium.scene.SceneObject;

/** Keeps the scene that is open, and replaces it only with one that has loaded whole. */
public final class Opener {
  private static final double POLL_SECONDS = 0.5;
  private static final int ENTRIES_A_COLLECTION = 4;

  // A turn sends one texture to the GPU, while a scene loads.
  private static final int TURNS_A_FRAME = 4;
  private static final int TURNS_A_SPLASH = 40;
  private static final long IDLE_TURN_NANOS = 5_000_000;

  /** What is kept of the present visit when a scene is read again. */
  private enum Keeping {
    NOTHING,
    EDITS,
    EDITS_AND_PLACE
  }

  private final Gpu gpu;
  private final TextureCache textures;
  private final Clock clock;
  private final Notices notices;
  private final Preferences preferences;
  private final Errands errands = new Errands();
  private Source.Opened opened;
  private Visit visit;
  private double polled;
  private boolean starting = true;
  private int entries;
  private Map<Path, Stamp> lastChanges = Map.of();

  Opener(Gpu gpu, FirstScene first, TextureCache textures, Clock clock, Notices notices, Preferences preferences, Runnable quit) {
    this.gpu = gpu;
this.textures = textures; this.clock = clock; this.notices = notices; this.preferences = preferences;
    opened = first.placeholder();
    visit =
        new Visit(
            Visit.prepare(gpu, textures, opened.plan(), opened.plan().frameAt(0).looks()));

    // A scene that was named on the command line and cannot be opened ends the program.
    errands.add(
        () ->
            new Errands.Errand(
                first.title(),
                first.intake(),
                () -> entering(first.await(), Keeping.NOTHING, () -> starting = false, List.of()),
                failure -> {
                  first.fail(failure);
                  quit.run();
                }));
  }

  public Visit visit() {
    return visit;
  }

  Intake intake() {
    return opened.intake();
  }

  /** Whether the first scene is still on its way, with nothing to show meanwhile. */
  public boolean isStarting() {
    return starting;
  }

  boolean isBusy() {
    return errands.isBusy();
  }

  /** Whether a scene, or a look's texture, is on its way. */
  public boolean isLoading() {
    return isBusy() || visit.isLoading();
  }

  /** What is being loaded, and the step that it is at. */
  public List<String> activity() {
    return errands
        .current()
        .map(errand -> List.of(errand.title(), errand.intake().activity()))
        .orElse(List.of());
  }

  /** A built-in level, or a file of any kind, as a scene of its own. */
  public void open(String scene) {
    open(scene, arrived -> {});
  }

  /** {@code onArrival} is given the new visit before its first frame. */
  void open(String scene, Consumer<Visit> onArrival) {
    load(scene, unused -> Source.of(scene), Keeping.NOTHING, () -> onArrival.accept(visit));
  }

  /** In a level of many doors, the walker comes out of the one that leads back. */
  void goThrough(Door door) {
    String from = visit.take().origin().scene();
    open(
        door.level(),
        arrived -> {
          List<Door> doors = arrived.level().tour().doors();
          doors.stream()
              .filter(back -> doors.size() > 1 && back.level().equalsIgnoreCase(from))
              .findFirst()
              .map(back -> back.outside(Body.EYE_HEIGHT, arrived.walker().view().fov()))
              .ifPresent(view -> arrived.walker().goTo(new Viewpoint(view, false, Look.EMPTY)));
        });
  }

  public void setUnit(Unit unit) {
    load(
        opened.source().title(),
        source -> source.withUnit(unit),
        Keeping.EDITS,
        "One unit is now one " + unit.key());
  }

  void add(Origin.Addition addition) {
    load(
        addition.file().toString(),
        source ->
            source.withAdditions(
                Stream.concat(source.additions().stream(), Stream.of(addition)).toList()),
        Keeping.EDITS_AND_PLACE,
        "Added "
            + UserFiles.name(addition.file())
            + "; aim at it and press "
            + preferences.keyOf(Action.REMOVE)
            + " to take it away");
  }

  /** Takes away the dropped model that an object is part of; false if it is part of none. */
  boolean remove(SceneObject object) {
    Optional<Origin.Addition> owner =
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
                Keeping.EDITS_AND_PLACE,
                "Removed " + UserFiles.name(gone.file())));
    return owner.isPresent();
  }

  /**
   * Other slow work on users' files, in turn with the scenes. {@code work} is given the visit of
   * its time.
   */
  void run(String title, Function<Visit, Runnable> work) {
    errands.add(
        () -> {
          Visit current = visit;
          intake().busyWith("");
          return new Errands.Errand(title, intake(), () -> work.apply(current), this::report);
        });
  }

  /** Call once a frame. */
  void update() {
    if (!errands.isBusy() && clock.seconds() - polled >= POLL_SECONDS) {
      polled = clock.seconds();
      reloadIfSaved();
    }
    uploadWhileLoading();
    errands.update();
  }

  private void uploadWhileLoading() {
    for (int turn = 0;
        turn < (starting ? TURNS_A_SPLASH : TURNS_A_FRAME) && errands.isWorking();
        turn++) {
      if (!textures.uploadAhead(gpu) && starting) {
        // On a software renderer, drawing the splash flat out would take a core from the loading.
        LockSupport.parkNanos(IDLE_TURN_NANOS);
      }
    }
  }

  /** Only once two looks agree, so that a file is not read while it is still being written. */
  private void reloadIfSaved() {
    Map<Path, Stamp> changes = intake().changes();
    if (!changes.isEmpty() && changes.equals(lastChanges)) {
      Path saved =
          changes.keySet().stream().min(Comparator.comparing(Files::isDirectory)).orElseThrow();
      load(
          saved.toString(),
          source -> source,
          Keeping.EDITS_AND_PLACE,
          "Reloaded " + UserFiles.name(saved));
    }
    lastChanges = changes;
  }

  private void load(String title, UnaryOperator<Source> change, Keeping keeping, String success) {
    load(title, change, keeping, () -> notices.tell(success));
  }

  private void load(String title, UnaryOperator<Source> change, Keeping keeping, Runnable success) {
    errands.add(
        () -> {
          Source source = change.apply(opened.source());
          Intake before = intake();
          Map<Path, Stamp> changes = before.changes();
          Intake intake =
              keeping == Keeping.NOTHING ? new Intake(notices) : before.successor();
          Level old = visit.level();
          List<LabelledLook> shown = visit.session().shown();
          return new Errands.Errand(
              title,
              intake,
              () -> {
                Source.Opened next = source.open(intake);
                if (keeping != Keeping.NOTHING) {
                  carryEdits(old, next);
                }
                return entering(next, keeping, success, shown);
              },
              failure -> {
                if (!changes.isEmpty() && keeping != Keeping.NOTHING) {
                  before.settleFor(changes, intake);
                }
                report(failure);
              });
        });
  }

  /**
   * Brings over the edited materials that the new scene lacks so far, with their images as they are
   * now.
   */
  private static void carryEdits(Level old, Source.Opened next) {
    MaterialCatalog catalog = next.plan().level().materials();
    old.materials().kept().stream()
        .skip(catalog.kept().size())
        .forEach(
            material ->
                catalog.keep(
                    material.withSources(source -> ImageFiles.refreshed(source, next.intake()))));
  }

  /**
   * Does the slow part now, and returns the rest. A take whose looks have been edited starts
   * afresh.
   */
  private Runnable entering(
      Source.Opened next, Keeping keeping, Runnable success, List<LabelledLook> shown) {
    boolean continues =
        keeping != Keeping.NOTHING
            && next.plan().frameAt(0).looks().equals(opened.plan().frameAt(0).looks());
    next.intake().busyWith("Preparing meshes and textures");
    // An earlier scene's direct buffers are only freed by a collection, which a quiet heap never
    // asks for.
    if (!starting && ++entries % ENTRIES_A_COLLECTION == 0) {
      System.gc();
    }
    Visit.Prepared prepared =
        Visit.prepare(
            gpu,
            textures,
            next.plan(),
            continues ? shown : next.plan().frameAt(0).looks());
    return () -> {
      Visit entered = new Visit(prepared);
      if (keeping != Keeping.NOTHING) {
        carryEdits(visit.level(), next);
      }
      if (continues) {
        entered.session().takeOver(visit.session());
      }
      if (keeping == Keeping.EDITS_AND_PLACE) {
        entered.takePlaceOf(visit);
      }
      visit.close();
      visit = entered;
      opened = next;
      textures
          .keepOnly(
              gpu,
              prepared.looks().stream()
                  .flatMap(pane -> entered.level().appearances(pane.look()).stream())
                  .toList());
      success.run();
    };
  }

  private void report(RuntimeException failure) {
    notices
        .warn(
            failure instanceof UserError || failure instanceof MachineError
                ? Failures.message(failure)
                : "That could not be loaded: " + failure);
  }
}
