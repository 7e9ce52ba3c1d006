package org.texelarium.sandbox;

import java.util.List;
import org.texelarium.importer.BuiltIn;
import org.texelarium.scene.Exhibit;

/**
 * Goes from exhibit to exhibit, through every built-in level in turn. A user's level keeps to its
 * own.
 */
record Lecture(Controller controller) {
  /** By 1 or -1. */
  void step(int by) {
    if (controller.opener().isBusy()) {
      return;
    }
    Visit visit = controller.visit();
    List<Exhibit> exhibits = visit.level().tour().exhibits();
    int next = visit.guide().lastExhibit().map(exhibits::indexOf).orElse(-1) + by;
    List<String> levels = BuiltIn.levelsInOrder();
    int level = levels.indexOf(visit.take().origin().scene());
    if (next >= 0 && next < exhibits.size()) {
      visit.guide().show(exhibits.get(next));
    } else if (level >= 0) {
      controller
          .opener()
          .open(
              levels.get(Math.floorMod(level + by, levels.size())),
              arrived -> showEnd(arrived, by));
    } else if (exhibits.isEmpty()) {
      sayThereAreNone();
    } else {
      showEnd(visit, by);
    }
  }

  void showNearest() {
    Guide guide = controller.visit().guide();
    guide.nearestExhibit().ifPresentOrElse(guide::show, this::sayThereAreNone);
  }

  private void sayThereAreNone() {
    controller.notices().tell("This scene has no exhibits");
  }

  private static void showEnd(Visit visit, int by) {
    List<Exhibit> exhibits = visit.level().tour().exhibits();
    visit.guide().show(exhibits.get(by > 0 ? 0 : exhibits.size() - 1));
  }
}
