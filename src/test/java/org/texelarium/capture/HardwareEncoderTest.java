package org.texelarium.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class HardwareEncoderTest {
  private static final HardwareEncoder ABSENT = new HardwareEncoder("h264_no_such_chip", Map.of());
  private static final HardwareEncoder REFUSING =
      new HardwareEncoder("libopenh264", Map.of("no_such_option", "1"));
  private static final VideoWriter.Options OPTIONS =
      VideoWriter.Options.mp4(new FrameSize(64, 48), 30, () -> "");

  @TempDir Path folder;

  @Test
  void withNoEncoderThatWorksTheFileIsTheSoftwareEncoders() throws IOException {
    assertThat(Files.readAllBytes(record("fallback.mp4", List.of(ABSENT, REFUSING))))
        .isEqualTo(Files.readAllBytes(record("software.mp4", List.of())));
  }

  /** A software encoder with other options stands in for the hardware's. */
  @Test
  void theFirstThatWorksIsUsed() throws IOException {
    Path file = record("chosen.mp4", List.of(ABSENT, new HardwareEncoder("libopenh264", Map.of())));

    assertThat(Files.readAllBytes(file))
        .isNotEqualTo(Files.readAllBytes(record("software.mp4", List.of())));
    assertHoldsTheFrames(file);
  }

  @Test
  void whateverThisMachineHasGivesTheFrames() {
    assertHoldsTheFrames(record("own.mp4", HardwareEncoder.ALL));
  }

  private static void assertHoldsTheFrames(Path file) {
    List<Integer> errors = new ArrayList<>();
    VideoReader.read(file, frame -> errors.add(Pixels.worst(frame, grey(errors.size()))));
    assertThat(errors).hasSize(5).allMatch(error -> error < 8);
  }

  private Path record(String name, List<HardwareEncoder> candidates) {
    VideoWriter writer = new VideoWriter(folder.resolve(name), OPTIONS, candidates);
    IntStream.range(0, 5).forEach(number -> writer.write(grey(number), number));
    writer.finish();
    return folder.resolve(name);
  }

  private static Bitmap grey(int number) {
    return Fixtures.image(64, 48, (x, y) -> 0x282828 * (number + 1));
  }
}
