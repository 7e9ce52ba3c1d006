package org.texelarium.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.Look;
import org.texelarium.settings.OwnMaterial;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Fixtures;

class SessionTest {
  private final Session session =
      new Session(
          Fixtures.open("filtering").level(), List.of(LabelledLook.of(Look.EMPTY)), Look.EMPTY);

  @Test
  void aHiddenSideKeepsItsDifferenceAndFollowsEverythingElse() {
    session.toggleSplit();
    session.toggleSplit();
    session.set(Settings.SHADING, "phong");
    session.set(Settings.FILTER_MIN, "mipmap");
    session.toggleSplit();
    assertThat(session.shown())
        .extracting(LabelledLook::look)
        .containsExactly(
            Look.parse("shading=phong", "filter.min=mipmap"),
            Look.parse("shading=phong", "filter.min=nearest"));
  }

  @Test
  void aDragThroughItsStartingValueLosesNoEarlierEdit() {
    session.set(Settings.SHADING, "phong");
    session.set(Settings.EXPOSURE, "1");
    session.set(Settings.EXPOSURE, "2");
    session.adjust(Settings.EXPOSURE, "1");
    session.adjust(Settings.EXPOSURE, "0.5");
    session.undo();
    assertThat(session.edited()).isEqualTo(Look.parse("shading=phong", "exposure=1"));
  }

  @Test
  void oneMaterialForAllReplacesEachObjectsOwn() {
    session.set(OwnMaterial.of("floor"), "brick");
    session.setEveryMaterial(Optional.of("chart"));
    assertThat(session.edited()).isEqualTo(Look.parse("material=chart"));
    session.setEveryMaterial(Optional.empty());
    assertThat(session.edited()).isEqualTo(Look.EMPTY);
  }
}
