package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.opengl.GL11C;
import org.texelarium.gl.Gpu;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;
import org.texelarium.util.Clock;

/** Whatever is drawn in another way than was asked for says so. */
class FallbackWarningsTest {
  private static final String TRACED = "--set shadows=reference ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "checker --set texture.kind=3d --compare filter.min=trilinear,ewa | filter.min=ewa has no effect",
        "chart " + TRACED + "--set filter.mag=bicubic | reads filter.mag=bicubic as bilinear",
        "chart " + TRACED + "--set texture.kind=1d | texture.ramp=light one colour",
        "chart " + TRACED + "--set samples=4 | takes 256 samples",
        "wicker " + TRACED + "--set relief=displacement | relief=displacement as bump",
        "chart --set lighting=reference --set shading=phong | shading=phong as lambert",
        "chart --set shadows=volume --set alpha=blend | blended surfaces receive no shadow",
      })
  void beforeItIsDrawn(String line, String warning) {
    assertThat(render(line).err()).contains("warning: ").contains(warning);
  }

  @Test
  void aSettingThatOnlySomePanesUseIsNoFallback() {
    assertThat(render("chart --compare filter.min=trilinear,ewa --set filter.anisotropy=4").err())
        .isEmpty();
  }

  @Test
  void ofALevelsOwnLightsCopiesAndParticles() {
    Path level =
        Fixtures.write(
            folder.resolve("level.toml"),
            "format = 1\n"
                + "objects = [{ name = 'balls', shape = 'sphere', copies = 5, step = [1, 0, 0], material = 'mirror' }]\n"
                + "emitters = [{ position = [0, 0, 0], count = 100 }]\n"
                + "[[lights]]\ntype = 'sun'\ndirection = [0, -1, 0]\n".repeat(5));

    assertThat(
            Run.line("render --size 8x8 --set shadows.size=32 -o", folder.resolve("a.png"), level)
                .err())
        .contains("first 4 of the 5 lights", "5 copies of 'balls'");
    assertThat(Run.line("render --size 8x8 " + TRACED + "-o", folder.resolve("a.png"), level).err())
        .contains("leaves out particles");
  }

  @Test
  void ofLettersThatTheTypefaceLacksAndAGifsSlowerRate() {
    Path take =
        Fixtures.write(
            folder.resolve("take.toml"),
            "format = 1\nscene = 'chart'\nfps = 60\ncaptions = [{ time = 0, text = 'Карта é' }, { time = 1, text = '地图' }]\n");

    assertThat(
            Run.line("record --size 16x16 --seconds 0.1 -o", folder.resolve("a.gif"), take).err())
        .contains("lacks some letters of '地图'", "at most 50 frames a second")
        .doesNotContain("Карта");
  }

  @Test
  void ofWhatAnExportedLightmapsModelLeavesOut() {
    assertThat(
            Run.line("bake chart --set lightmap.size=32 --set uv.source=sphere -o", folder).err())
        .contains("the glTF leaves out the projections");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chart --set mip.level=13 | mip.level=13: an image with fewer levels",
        "chart --set lighting=lightmap --set lightmap.size=16 | do not fit in lightmap.size=16",
        "forest --view overlook --set impostors=reference --set samples=1 --set shadows=none | the farther trees as octahedral",
      })
  void asItIsDrawn(String line, String warning) {
    render(line);

    assertThat(TestGpu.warnings()).anyMatch(each -> each.contains(warning));
  }

  @Test
  void whereTheSamplerIsAskedForAFilterThatTheShaderRuns() {
    render("chart --set filter.min=anisotropic --set filter.sampler=hardware");

    assertThat(TestGpu.warnings().stream().anyMatch(each -> each.contains("runs in the shader")))
        .isEqualTo(TestGpu.get().capabilities().anisotropyObstacle(16).isPresent());
  }

  @Test
  void ofACallThatOpenGlHasRefused() {
    List<String> heard = new ArrayList<>();
    Gpu gpu =
        new Gpu(Gpu.newAssetManager(), TestGpu.get().renderManager(), Clock.SYSTEM, heard::add);

    GL11C.glEnable(-1);
    gpu.checkErrors();

    assertThat(heard).singleElement().asString().contains("0x500", "doctor");
  }

  private Run render(String line) {
    return Run.line("render " + line + " --size 8x8 -o", folder.resolve("a.png")).succeeded();
  }
}
