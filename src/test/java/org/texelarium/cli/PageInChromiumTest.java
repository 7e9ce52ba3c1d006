package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Browser;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

@org.junit.jupiter.api.Tag("window")
class PageInChromiumTest {
  @TempDir Path folder;

  @Test
  void thePageWipesBetweenTheDrawnPixelsAndKeepsLabelsAsText() {
    Path take = MeasureCommandTest.awkwardTake(folder);
    Path page = folder.resolve("alone/report.html");
    Run.line("measure --size 320x180 --reference filter.min=ewa --html", page, take).succeeded();
    Bitmap nearest = drawn("nearest");
    Bitmap ewa = drawn("ewa");

    try (Browser browser = new Browser(folder)) {
      browser.open(page);
      assertThat(browser.evaluate("document.title").textValue())
          .isEqualTo("filtering · Texelarium");
      assertThat(
              browser.evaluate(
                  "['.label', '.point title', '#look-A h2'].map(s => document.querySelector(s).textContent)"))
          .extracting(JsonNode::textValue)
          .containsExactly(
              MeasureCommandTest.AWKWARD,
              MeasureCommandTest.AWKWARD,
              "A " + MeasureCommandTest.AWKWARD);
      assertThat(
              browser.evaluate(
                  "[...document.images].map(image => image.src.startsWith('data:') ? image.naturalWidth : 0)"))
          .extracting(JsonNode::intValue)
          .hasSize(7)
          .containsOnly(320);
      assertThat(browser.evaluate("performance.getEntriesByType('resource').length").intValue())
          .isZero();
      // Nearest has the larger error, so it stands higher in each of the two plots.
      assertThat(
              browser
                  .evaluate(
                      "[...document.querySelectorAll('.plot')].map(plot => { const [a, b] = plot.querySelectorAll('circle'); return a.getBoundingClientRect().y < b.getBoundingClientRect().y; })")
                  .toString())
          .isEqualTo("[true,true]");

      browser.click("#zoom option:nth-child(2)");
      browser.drag("#look-A input", -80);
      Bitmap shown =
          Fixtures.readPng(
              Fixtures.write(folder.resolve("shown.png"), browser.picture("#look-A .wipe")));

      assertThat(shown.width()).isEqualTo(320);
      assertThat(best(shown, nearest, 0, 68)).isZero();
      assertThat(best(shown, ewa, 92, 228)).isZero();
      assertThat(best(shown, nearest, 92, 60)).isGreaterThan(30);
    }
  }

  /**
   * The worst difference in some columns, allowing for a picture that stands between two rows of
   * the screen.
   */
  private static int best(Bitmap shown, Bitmap expected, int left, int width) {
    return IntStream.rangeClosed(1, 3)
        .map(
            bottom ->
                Pixels.worst(
                    shown.crop(left, bottom, width, 170), expected.crop(left, 2, width, 170)))
        .min()
        .orElseThrow();
  }

  private Bitmap drawn(String filter) {
    Run.line(
            "render filtering --view floor --size 320x180 --set filter.min=" + filter + " -o",
            folder.resolve("a.png"))
        .succeeded();
    return Fixtures.readPng(folder.resolve("a.png"));
  }
}
