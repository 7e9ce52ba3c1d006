package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.texelarium.util.Json;

/** Headless Chromium, driven over the W3C WebDriver protocol through chromedriver. */
public final class Browser implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile("successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final Launched driver;
  private final String session;

  public Browser(Path folder) {
    driver = Launched.start(folder, Map.of(), List.of("chromedriver", "--port=0"));
    Launched.await("chromedriver", () -> PORT.matcher(driver.out()).find());
    String root =
        "http://127.0.0.1:"
            + PORT.matcher(driver.out()).results().findFirst().orElseThrow().group(1)
            + "/session";
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1300,1400",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    session =
        root
            + "/"
            + send(
                    "POST",
                    root,
                    Map.of(
                        "capabilities",
                        Map.of("alwaysMatch", Map.of("goog:chromeOptions", Map.of("args", flags)))))
                .get("sessionId")
                .textValue();
  }

  public void open(Path page) {
    send("POST", session + "/url", Map.of("url", page.toUri().toString()));
  }

  public JsonNode evaluate(String expression) {
    return send(
        "POST",
        session + "/execute/sync",
        Map.of("script", "return " + expression, "args", List.of()));
  }

  /** With the mouse, from an element's middle to so many pixels to its right. */
  public void drag(String selector, int right) {
    send(
        "POST",
        session + "/actions",
        Map.of(
            "actions",
            List.of(
                Map.of(
                    "type",
                    "pointer",
                    "id",
                    "mouse",
                    "actions",
                    List.of(
                        Map.of("type", "pointerMove", "origin", find(selector), "x", 0, "y", 0),
                        Map.of("type", "pointerDown", "button", 0),
                        Map.of("type", "pointerMove", "origin", "pointer", "x", right, "y", 0),
                        Map.of("type", "pointerUp", "button", 0))))));
  }

  public void click(String selector) {
    send("POST", element(selector) + "/click", Map.of());
  }

  /** What an element shows, as a PNG. */
  public byte[] picture(String selector) {
    return Base64.getDecoder()
        .decode(send("GET", element(selector) + "/screenshot", Map.of()).textValue());
  }

  @Override
  public void close() {
    try (driver) {
      send("DELETE", session, Map.of());
    }
  }

  private JsonNode find(String selector) {
    return send("POST", session + "/element", Map.of("using", "css selector", "value", selector));
  }

  private String element(String selector) {
    return session + "/element/" + find(selector).iterator().next().textValue();
  }

  private JsonNode send(String method, String address, Map<String, ?> body) {
    HttpResponse<String> response =
        http.sendAsync(
                HttpRequest.newBuilder(URI.create(address))
                    .method(
                        method,
                        method.equals("POST")
                            ? HttpRequest.BodyPublishers.ofString(Json.text(body))
                            : HttpRequest.BodyPublishers.noBody())
                    .build(),
                HttpResponse.BodyHandlers.ofString())
            .join();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return Fixtures.json(response.body()).get("value");
  }
}
