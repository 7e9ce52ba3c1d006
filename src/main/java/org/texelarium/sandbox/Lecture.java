package org.texelarium.sandbox;

import org.texelarium.importer.Scenes;
import java.util.List;
import org.texelarium.importer.BuiltIn;
import org.texelarium.scene.Exhibit;

/**
 * Goes from exhibit to exhibit, through every built-in level in turn. A user's level keeps to its
 * own.
 */
record Lecture(Notices notices, Opener opener) {
  /** By 1 or -1. */
  void step(int by) {
    if (opener.isBusy()) {
      return;
    }
    Visit visit = opener.visit();
    List<Exhibit> exhibits = visit.level().tour().exhibits();
    int next = visit.guide().lastExhibit().map(exhibits::indexOf).orElse(-1) + by;
    List<String> levels = Scenes.levelsInOrder();
    int level = levels.indexOf(visit.take().origin().scene());
    if (next >= 0 && next < exhibits.size()) {
      visit.guide().show(exhibits.get(next));
    } else if (level >= 0) {
      opener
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
    Guide guide = opener.visit().guide();
    guide.nearestExhibit().ifPresentOrElse(guide::show, this::sayThereAreNone);
  }

  private void sayThereAreNone() {
    notices.tell("This scene has no exhibits");
  }

  private static void showEnd(Visit visit, int by) {
    List<Exhibit> exhibits = visit.level().tour().exhibits();
    visit.guide().show(exhibits.get(by > 0 ? 0 : exhibits.size() - 1));
  }
}
