package org.texelarium.app.control;

import java.util.List;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.session.ExhibitGuide;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Notices;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.Exhibit;

/**
 * Steps through the exhibits of every built-in level in turn. In a user's level, it stays in that
 * level.
 */
public record ExhibitNavigator(Notices notices, SceneLoader loader) {
  /** By 1 or -1. */
  void step(int by) {
    if (loader.isBusy()) {
      return;
    }
    LevelSession levelSession = loader.levelSession();
    List<Exhibit> exhibits = levelSession.level().tour().exhibits();
    int next = levelSession.guide().lastExhibit().map(exhibits::indexOf).orElse(-1) + by;
    List<String> levels = SceneReader.levelsInOrder();
    int level = levels.indexOf(levelSession.take().origin().scene());
    if (next >= 0 && next < exhibits.size()) {
      levelSession.guide().show(exhibits.get(next));
    } else if (level >= 0) {
      loader.open(
          levels.get(Math.floorMod(level + by, levels.size())), arrived -> showEnd(arrived, by));
    } else if (exhibits.isEmpty()) {
      sayThereAreNone();
    } else {
      showEnd(levelSession, by);
    }
  }

  void showNearest() {
    ExhibitGuide guide = loader.levelSession().guide();
    guide.nearestExhibit().ifPresentOrElse(guide::show, this::sayThereAreNone);
  }

  private void sayThereAreNone() {
    notices.tell("This scene has no exhibits");
  }

  private static void showEnd(LevelSession levelSession, int by) {
    List<Exhibit> exhibits = levelSession.level().tour().exhibits();
    levelSession.guide().show(exhibits.get(by > 0 ? 0 : exhibits.size() - 1));
  }
}
