package org.texelarium.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.toml.MaterialLibrary;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

class TextureSetTest {
  private static final byte[] IMAGE = Encoders.png(1, 1, 0, 8, (x, row, c) -> 9);

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  /** Each file is the prefix and an ending; after it, the slots and channels that it must fill. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Metal032 | .png _2K-JPG_Color.jpg=colour0 _2K-JPG_NormalDX.jpg _2K-JPG_NormalGL.jpg=normal0 _2K-JPG_Displacement.jpg=height0 _2K-JPG_Roughness.jpg=roughness0 _2K-JPG_Metalness.jpg=metalness0 _2K-JPG_AmbientOcclusion.jpg=occlusion0 _2K-JPG_Opacity.jpg=alpha0 _2K-JPG_Emission.jpg=emission0 _PREVIEW.jpg _2K-JPG.usdc",
        "textures/rough_metal_02 | _diff_4k.jpg=colour0 _nor_gl_4k.exr=normal0 _nor_dx_4k.exr _disp_4k.png=height0 _arm_4k.jpg=occlusion0,roughness1,metalness2",
        "normal_color_wall | _diff_1k.jpg=colour0 _nor_dx_1k.png=normal0dx _rough_1k.jpg=roughness0 _arm_1k.jpg=occlusion0,metalness2",
        "Gun_Base_Metal | _BaseColor.png=colour0 _OcclusionRoughnessMetallic.png=occlusion0,roughness1,metalness2 _Normal_DirectX.png=normal0dx _Emissive.png=emission0 _Height.png=height0",
        "Crate | _Base_Color.1001.png=colour0 _Normal_OpenGL.1001.png=normal0 _Mixed_AO.1001.png=occlusion0 _Glossiness.1001.png=shininess0",
        "T_ROCK | _ALBEDO.TGA=colour0 _ORM.TGA=occlusion0,roughness1,metalness2",
        "Steel_Metallic | _BaseColor.png=colour0 _Roughness.png=roughness0 _Metallic.png=metalness0",
        "Lamp_Emission | _Color.png=colour0 _Normal.png=normal0",
        "Metal | _Color.png=colour0 _Roughness.png=roughness0 .png",
        "Metal_01 | _Color.png=colour0 _Roughness.png=roughness0 .png",
        "rusty_metal_02 | _diff_1k.jpg=colour0 _rough_1k.jpg=roughness0 .png",
        "rusty_metal | .png=colour0 _normal.png=normal0",
        "wood | _BaseColor_sRGB.png=colour0 _Roughness_Raw.png=roughness0",
        "wall | .png=colour0 _normal.png=normal0"
      })
  void eachFileGoesToItsSlotFromAFolderOrAZip(String prefix, String files) throws IOException {
    List<String> names = new ArrayList<>(List.of("__MACOSX/._a_Color.png"));
    List<String> expected = new ArrayList<>();
    for (String file : files.split(" ", -1)) {
      String[] parts = file.split("[=,]", -1);
      names.add(prefix + parts[0]);
      Stream.of(parts)
          .skip(1)
          .forEach(slot -> expected.add(Path.of(prefix + parts[0]).getFileName() + " " + slot));
    }
    names.forEach(name -> Fixtures.write(folder.resolve("set").resolve(name), IMAGE));
    for (Path set :
        List.of(folder.resolve("set"), Fixtures.write(folder.resolve("set.zip"), zip(names)))) {
      assertThat(slots(read(set))).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(read(set).colourMap().orElseThrow().load().argb(0, 0)).isEqualTo(0xff090909);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void ofSeveralSetsTheFullestIsTakenWithAWarning() throws IOException {
    Path set =
        Fixtures.write(
            folder.resolve("set.zip"),
            zip(List.of("a_Color.png", "b_Color.png", "b_Normal.png", "c_Height.png")));
    assertThat(slots(read(set)))
        .containsExactlyInAnyOrder("b_Color.png colour0", "b_Normal.png normal0");
    assertThat(warnings).singleElement().asString().contains("set.zip", "several", "b_Color.png");
  }

  @Test
  void aZipPastALimitOrWithNoImageIsRefused() throws IOException {
    assertRefused(zip(List.of("readme.txt")), "holds no image");
    assertRefused(
        zip(IntStream.rangeClosed(0, 10_000).mapToObj(i -> i + ".png").toList()),
        "limit of 10,000 files");
    byte[] boastful = zip(List.of("a.png", "b.png", "c.png"));
    Pattern.compile("PK\1\2")
        .matcher(new String(boastful, StandardCharsets.ISO_8859_1))
        .results()
        .forEach(
            entry ->
                ByteBuffer.wrap(boastful)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(entry.start() + 24, Integer.MAX_VALUE));
    assertRefused(boastful, "limit of 4096 MB");
  }

  @Test
  void anyDamageToAZipGivesAMaterialOrACleanRefusal() throws IOException {
    byte[] whole = zip(List.of("maps/a_Color.png", "maps/a_Normal.png"));
    assertRefused(Arrays.copyOf(whole, whole.length - 30), "damaged or cut short");
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] file = whole.clone();
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
      try {
        assertThat(
                read(Fixtures.write(folder.resolve("set.zip"), file)).maps().values().stream()
                    .map(map -> map.source().load())
                    .toList())
            .isNotEmpty();
      } catch (UserError refusal) {
        assertThat(refusal).hasMessageContaining("set.zip");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  private void assertRefused(byte[] zip, String cause) {
    assertThatThrownBy(() -> read(Fixtures.write(folder.resolve("set.zip"), zip)))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("set.zip", cause);
  }

  private MaterialSpec read(Path set) {
    return new MaterialLibrary(List.of(), folder, new LoadContext(warnings::add))
        .find(set.toString());
  }

  private static List<String> slots(MaterialSpec material) {
    List<String> slots = new ArrayList<>();
    material
        .maps()
        .forEach(
            (slot, map) ->
                slots.add(
                    Path.of(map.source().name()).getFileName()
                        + " "
                        + slot.key()
                        + map.channel()
                        + (map.directX() ? "dx" : "")));
    return slots;
  }

  private static byte[] zip(List<String> names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(IMAGE);
      }
    }
    return bytes.toByteArray();
  }
}
