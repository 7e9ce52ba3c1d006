package org.texelarium.io.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.UserFiles;
import org.texelarium.testing.Fixtures;

class ImageCacheTest {
  @TempDir Path folder;

  @Test
  void imagesComeBackAsTheyWereUnlessTheirFileIsDamaged() throws IOException {
    ImageCache cache = new ImageCache(folder);
    Bitmap noise = Fixtures.noise(9, 5, 1).asData();
    cache.store("a", List.of(noise));
    Bitmap found = cache.find("a").orElseThrow().get(0);

    assertThat(found.bytes()).isEqualTo(noise.bytes());
    assertThat(List.of(found.width(), found.isData())).containsExactly(9, true);
    assertThat(cache.find("b")).isEmpty();

    Path file = UserFiles.list(folder.resolve("images")).get(0);
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at += 3) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 1;
      Files.write(file, damaged);
      assertThat(cache.find("a")).isEmpty();
    }
  }

  @Test
  void imagesAreJoinedInTheOrderAskedForWhetherOrNotTheyLieSo() {
    ImageCache cache = new ImageCache(folder);
    List<Bitmap> made =
        List.of(Fixtures.noise(4, 3, 1), Fixtures.noise(2, 2, 2), Fixtures.noise(1, 5, 3));
    cache.store("a", made);
    List<Bitmap> found = cache.find("a").orElseThrow();

    for (List<Integer> order :
        List.of(List.of(0, 1, 2), List.of(1, 2), List.of(0, 2), List.of(1, 0))) {
      ByteBuffer expected = ByteBuffer.allocate(100);
      order.forEach(i -> expected.put(made.get(i).bytes()));
      ByteBuffer joined = Bitmap.joined(order.stream().map(found::get).toList());

      assertThat(joined).isEqualTo(expected.flip());
      assertThat(joined.isReadOnly())
          .as("still the file's")
          .isEqualTo(order.get(1) - order.get(0) == 1);
    }
  }

  @Test
  void aFolderThatCannotBeWrittenOnlyCostsTime() {
    ImageCache cache = new ImageCache(Fixtures.write(folder.resolve("file"), ""));

    assertThat(cache.obtain("a", () -> List.of(Fixtures.noise(2, 2, 1)))).hasSize(1);
  }
}
