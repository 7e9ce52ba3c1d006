package org.texelarium.io.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

/** Files as people type them, and as their editors save them. */
class LenientTomlTest {
  private static final String CLEAN =
      """
      format = 1
      description = "Café \\"True\\"\\nwall" # it's "fine
      colour = "#ffaa00"
      roughness = 1.0
      double_sided = true
      [maps]
      colour = "textures/brick.png"
      height = { file = "textures/new/up.png", channel = "g", wrap = "clamp", enabled = false }
      [settings]
      filter.min = "nearest"
      uv.rotation = 90.0
      """;

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @BeforeEach
  void writeImages() {
    Fixtures.png(folder.resolve("textures/brick.png"), Fixtures.noise(2, 2, 1));
    Fixtures.png(folder.resolve("textures/new/up.png"), Fixtures.noise(2, 2, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/ | \\",
        "/ | \\\\",
        "= true | = True",
        "false | FALSE",
        "1.0 | 1",
        "90.0 | 90",
        "format = 1 | format = 1.0",
        "nearest | Nearest",
        "clamp | CLAMP",
        "\"g\" | \"G\"",
        "ffaa | FFAA",
        "textures/brick.png | Textures\\BRICK.PNG",
        "textures/brick | C:\\Users\\me\\textures\\brick"
      })
  void readsAsTheCleanFileInEveryEncoding(String clean, String typed) {
    MaterialSpec expected = read(CLEAN);
    assertThat(expected.description()).isEqualTo("Café \"True\"\nwall");
    assertThat(CLEAN).contains(clean);
    String text = CLEAN.replace(clean, typed);
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      for (String saved : List.of(text, "\uFEFF" + text.replace("\n", "\r\n"))) {
        assertThat(read(saved.getBytes(charset))).isEqualTo(expected);
      }
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPathUnderAQuotedKeyIsNotTakenForTheProseBeforeIt() {
    assertThat(
            LenientToml.toToml("label = \"x\"\n[settings]\n\"material.floor\" = \"C:\\textures\""))
        .endsWith("\"C:\\\\textures\"");
  }

  @Test
  void aUnicodeEscapeInAPathKeepsItsMeaning() throws IOException {
    Path file = Fixtures.png(folder.resolve("textures/b.png"), Fixtures.noise(2, 2, 3));
    assertThat(read(CLEAN.replace("/brick", "/\\" + "u0062")).colourMap().orElseThrow().name())
        .isEqualTo(file.toRealPath().toString());
  }

  @Test
  void aMissingTextureGivesAStandInAndOneWarning() {
    assertThat(read(CLEAN.replace("brick", "brik")).colourMap().orElseThrow().load().argb(0, 0))
        .isEqualTo(0xffff00ff);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("a.toml:7: ", "brik.png", "did you mean 'brick.png'");
  }

  @Test
  void anAddressIsNeverFetched() throws IOException {
    try (ServerSocketChannel server =
        ServerSocketChannel.open()
            .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      server.configureBlocking(false);
      String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/wall.png";
      assertThat(read(CLEAN.replace("textures/brick.png", url)).colourMap())
          .containsInstanceOf(ImageFiles.StandIn.class);
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("a.toml:7: " + url, "nothing is ever fetched");
      assertThatThrownBy(
              () ->
                  Fixtures.open(
                      Fixtures.write(
                          folder.resolve("t.toml"), "format = 1\nscene = '" + url + "'")))
          .hasMessageContainingAll("t.toml:2", "nothing is ever fetched");
      assertThat(server.accept()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x = | [ | 1 | ]",
        "x = | {a= | 1 | }",
        "x = | [ | 1 | ' '",
        "settings | .a | =1 | ' '"
      })
  void deepNestingIsRefused(String start, String opening, String middle, String closing) {
    assertThatThrownBy(
            () ->
                read(
                    "format = 1\n"
                        + start
                        + opening.repeat(20_000)
                        + middle
                        + closing.repeat(20_000)))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("a.toml:2: ", "too deep");
  }

  @Test
  void anyMutationGivesAMaterialOrACleanRefusal() {
    Random random = new Random(5);
    List<String> pieces =
        List.of(
            "",
            "\\",
            "\"",
            "'",
            "\"\"\"",
            "[",
            "]",
            "{",
            "}",
            "=",
            ".",
            ",",
            "\n",
            "\0",
            "nan",
            "-inf",
            "True",
            "1979-05-27",
            "99999999999999999999",
            "\\" + "ud800",
            "\\" + "UFFFFFFFF",
            "$1");
    int refused = 0;
    int count = 400;
    for (int i = 0; i < count; i++) {
      int at = random.nextInt(CLEAN.length() - 4);
      String text =
          new StringBuilder(CLEAN)
              .replace(at, at + random.nextInt(5), pieces.get(random.nextInt(pieces.size())))
              .toString();
      Throwable refusal = catchThrowable(() -> read(text));
      if (refusal != null) {
        assertThat(refusal).as(text).isInstanceOf(UserError.class).hasMessageContaining("a.toml:");
        refused++;
      }
    }
    assertThat(refused).isBetween(count / 2, count - 1);
  }

  private MaterialSpec read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private MaterialSpec read(byte[] file) {
    return new MaterialLibrary(List.of(), folder, new LoadContext(warnings::add))
        .find(Fixtures.write(folder.resolve("a.toml"), file).toString());
  }
}
