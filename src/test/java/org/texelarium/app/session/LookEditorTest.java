package org.texelarium.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.Look;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.settings.Settings;
import org.texelarium.testing.Fixtures;

class LookEditorTest {
  private final LookEditor lookEditor =
      new LookEditor(
          Fixtures.open("filtering").level(), List.of(LabelledLook.of(Look.EMPTY)), Look.EMPTY);

  @Test
  void aHiddenSideKeepsItsDifferenceAndFollowsEverythingElse() {
    lookEditor.toggleSplit();
    lookEditor.toggleSplit();
    lookEditor.set(Settings.SHADING, "phong");
    lookEditor.set(Settings.FILTER_MIN, "mipmap");
    lookEditor.toggleSplit();
    assertThat(lookEditor.shown())
        .extracting(LabelledLook::look)
        .containsExactly(
            Look.parse("shading=phong", "filter.min=mipmap"),
            Look.parse("shading=phong", "filter.min=nearest"));
  }

  @Test
  void aDragThroughItsStartingValueLosesNoEarlierEdit() {
    lookEditor.set(Settings.SHADING, "phong");
    lookEditor.set(Settings.EXPOSURE, "1");
    lookEditor.set(Settings.EXPOSURE, "2");
    lookEditor.adjust(Settings.EXPOSURE, "1");
    lookEditor.adjust(Settings.EXPOSURE, "0.5");
    lookEditor.undo();
    assertThat(lookEditor.edited()).isEqualTo(Look.parse("shading=phong", "exposure=1"));
  }

  @Test
  void oneMaterialForAllReplacesEachObjectsOwn() {
    lookEditor.set(ObjectMaterialSetting.of("floor"), "brick");
    lookEditor.setEveryMaterial(Optional.of("chart"));
    assertThat(lookEditor.edited()).isEqualTo(Look.parse("material=chart"));
    lookEditor.setEveryMaterial(Optional.empty());
    assertThat(lookEditor.edited()).isEqualTo(Look.EMPTY);
  }
}
