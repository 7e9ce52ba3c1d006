package org.texelarium.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

class TextureEvictionTest {
  /** Sixteen texels a side, with their mip levels. */
  private static final long BYTES = 4 * (256 + 64 + 16 + 4 + 1);

  @TempDir Path folder;

  @Test
  void theTexturesThatHaveBeenUnusedForLongestGoUntilTheRestFitTheBudget() {
    Gpu gpu = TestGpu.get();
    TextureCache textures = new TextureCache(warning -> {}, folder);
    List<Appearance> looks = new ArrayList<>();
    List<GlTexture2D> uploaded = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      ImageSource image =
          Fixtures.imageFile(Fixtures.png(folder.resolve(i + ".png"), Fixtures.noise(16, 16, i)));
      Appearance appearance =
          new Appearance(MaterialSpec.of("noise", image), Look.EMPTY, Optional.empty());
      looks.add(appearance);
      textures.uploaded(gpu, ShaderMap.COLOUR, appearance);
      uploaded.add(textures.texture2D(appearance).orElseThrow());
      // The first is used again before the last is loaded.
      textures.evict(
          gpu, i == 2 ? List.of(looks.get(0), appearance) : List.of(appearance), 2 * BYTES);
    }

    assertThat(uploaded)
        .extracting(GlTexture2D::isUploaded)
        .containsExactly(true, false, true, true);
    textures.evict(gpu, List.of(looks.get(0)), 0);
    assertThat(uploaded)
        .extracting(GlTexture2D::isUploaded)
        .containsExactly(true, false, false, false);
    assertThat(textures.texture2D(looks.get(1)).orElseThrow().pyramid().base().bytes())
        .isEqualTo(Fixtures.noise(16, 16, 1).bytes());
    textures.evict(gpu, List.of(), 0);
  }
}
