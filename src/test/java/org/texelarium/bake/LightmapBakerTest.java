package org.texelarium.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec2;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.WorldTriangles;

/** The atlas, the cache, and stopping a bake. */
class LightmapBakerTest {
  private static final String ROOM =
      Rooms.DARK
          + "materials.walls.colour = '#c0c0c0'\n"
          + Rooms.closedBox(3, 2, 3)
          + Rooms.object("thing", "shape = 'box'; material = 'paint.png'")
          + "[[lights]]\ntype = 'point'\nposition = [1, 1.5, 1]\n";

  @TempDir Path folder;

  @BeforeEach
  void paint() {
    Fixtures.png(folder.resolve("paint.png"), Fixtures.noise(4, 4, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"box", "sphere", "torus", "vase", "stairs", "column"})
  void chartsDoNotOverlapAndHaveAnEvenDensity(String shape) {
    BakeRequest request =
        request(
            "ambient.intensity = 1\n"
                + Rooms.object("thing", "shape = '" + shape + "'; size = [1, 0.8, 1]"),
            "lightmap.size=256");
    LightmapAtlas atlas = baker(request).bake(2).atlas();
    WorldTriangles triangles = new WorldTriangles(request.objects(), object -> Affine.IDENTITY);
    int[] cover = new int[atlas.side() * atlas.side()];
    double area = 0;
    double even = 0;
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      if (atlas.isPoint(triangle, false) || atlas.isHidden(triangle, false)) {
        continue;
      }
      Vec2 origin = atlas.place(triangle, 0, 0, false);
      Vec2 a = atlas.place(triangle, 1, 0, false).minus(origin);
      Vec2 b = atlas.place(triangle, 0, 1, false).minus(origin);
      double own = triangles.areaNormal(triangle).length();
      double density = Math.sqrt(Math.abs(a.cross(b)) / own) / atlas.texelsAMetre();
      area += own;
      even += density > 0.75 && density < 1.25 ? own : 0;
      for (int y = (int) (origin.y() + Math.min(0, Math.min(a.y(), b.y())));
          y < origin.y() + Math.max(0, Math.max(a.y(), b.y()));
          y++) {
        for (int x = (int) (origin.x() + Math.min(0, Math.min(a.x(), b.x())));
            x < origin.x() + Math.max(0, Math.max(a.x(), b.x()));
            x++) {
          Vec2 point = new Vec2(x + 0.5, y + 0.5).minus(origin);
          Vec2 shares = new Vec2(point.cross(b), a.cross(point)).times(1 / a.cross(b));
          cover[y * atlas.side() + x] +=
              Math.min(Math.min(shares.x(), shares.y()), 1 - shares.x() - shares.y()) > 1e-3
                  ? 1
                  : 0;
        }
      }
    }
    assertThat(IntStream.of(cover).max().orElseThrow()).isEqualTo(1);
    assertThat(IntStream.of(cover).average().orElseThrow()).isGreaterThan(0.25);
    assertThat(even / area).isGreaterThan(0.95);
  }

  @Test
  void theKeyFollowsEveryInputAndNothingElse() {
    String key = baker(request(ROOM)).key();
    assertThat(
            Stream.of(
                request(ROOM),
                request(
                    ROOM,
                    "lightmap.filter=nearest",
                    "exposure=1",
                    "filter.min=nearest",
                    "relief=bump")))
        .allMatch(same -> baker(same).key().equals(key));
    List<String> others = new ArrayList<>(List.of(key));
    Stream.of(
            "lightmap.size=48",
            "lightmap.bounces=1",
            "lightmap.shadows=off",
            "material=checker",
            "uv.scale=2",
            "environment=studio")
        .forEach(setting -> others.add(baker(request(ROOM, setting)).key()));
    Stream.of(
            ROOM.replace("1.5, 1]", "1.4, 1]"),
            ROOM.replace("#c0c0c0", "#c0c0c1"),
            ROOM.replace("'box'", "'box'\nscale = 1.1"),
            ROOM + "intensity = 2\n")
        .forEach(level -> others.add(baker(request(level)).key()));
    Fixtures.png(folder.resolve("paint.png"), Fixtures.noise(4, 4, 2));
    others.add(baker(request(ROOM)).key());
    assertThat(others).doesNotHaveDuplicates();
  }

  @Test
  void aCachedLightmapIsReadBackAndADamagedOneIsBakedAgain() throws IOException {
    LightmapCache cache = new LightmapCache(folder.resolve("cache"), Fixtures.loadContext());
    LightmapBaker baker = baker(request(ROOM));
    float[] first = baker.find(cache, Optional.empty()).light().floats();
    Path file = cache.file(baker.key());
    assertThat(UserFiles.list(folder.resolve("cache/lightmaps"))).containsExactly(file);
    assertThat(cache.find(baker.key()).orElseThrow().light().floats()).isEqualTo(first);

    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(6);
    for (int i = 0; i < 40; i++) {
      byte[] damaged =
          i % 2 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
      if (i % 2 == 1) {
        // Past the header, whose date is not checked.
        damaged[10 + random.nextInt(whole.length - 10)] ^= (byte) (1 + random.nextInt(255));
      }
      Fixtures.write(file, damaged);
      assertThat(cache.find(baker.key())).isEmpty();
    }
    assertThat(baker.find(cache, Optional.empty()).light().floats()).isEqualTo(first);
    assertThat(file).hasBinaryContent(whole);
  }

  @Test
  void aCacheThatCannotBeWrittenOnlyWarns() {
    List<String> warnings = new ArrayList<>();
    assertThat(
            baker(request(ROOM))
                .find(
                    new LightmapCache(folder.resolve("paint.png"), warnings::add), Optional.empty())
                .atlas()
                .side())
        .isEqualTo(64);
    assertThat(warnings).singleElement().asString().contains("cannot be kept", "paint.png");
  }

  @Test
  void aCancelledBakeStopsAndKeepsNothing() {
    BakeProgress progress = new BakeProgress();
    LightmapBaker baker = new LightmapBaker(request(ROOM), ImageSupply.direct(), progress);
    assertThatThrownBy(
            () ->
                baker.find(
                    new LightmapCache(folder.resolve("cache"), Fixtures.loadContext()),
                    Optional.of(rough -> progress.cancel())))
        .isInstanceOf(CancellationException.class);
    assertThat(progress.share()).isStrictlyBetween(0.0, 0.5);
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void theBuiltInRoomsAreBakedAlready() {
    LightmapBaker baker =
        baker(BakeRequest.of(Fixtures.open("rooms").level(), Look.EMPTY, Map.of()));
    assertThat(new LightmapCache(folder, Fixtures.loadContext()).find(baker.key())).isPresent();
  }

  private BakeRequest request(String level, String... settings) {
    return BakeRequest.of(
        Fixtures.level(folder, level),
        Look.parse("lighting=lightmap", "lightmap.size=64").then(Look.parse(settings)),
        Map.of());
  }

  private static LightmapBaker baker(BakeRequest request) {
    return new LightmapBaker(request, ImageSupply.direct(), new BakeProgress());
  }
}
