package org.texelarium.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texelarium.capture.EncoderThread;
import org.texelarium.capture.VideoFormat;
import org.texelarium.capture.VideoReader;
import org.texelarium.capture.VideoWriter;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Readback;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.UserFiles;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.util.Background;
import org.texelarium.util.MachineError;

/** Colour bars that go from the GPU into each kind of video, and are decoded again. */
final class EncoderCheck {
  private static final List<Integer> BARS = List.of(0xc03020, 0x30b040, 0x2040d0, 0xe0e0e0);
  private static final int FRAMES = 3;

  private EncoderCheck() {}

  static Finding run(TestScenes scenes) {
    scenes.write("bars.png", TestScenes.image(BARS.size(), 1, (x, y) -> BARS.get(x)));
    Level level = scenes.level("materials.test.maps.colour = 'bars.png'\n" + TestScenes.PANEL);
    return Finding.worstOf(
        "error in colour bars",
        List.of("mp4", "webm", "mkv"),
        extension -> error(record(scenes, level, scenes.file("bars." + extension))),
        0.04);
  }

  private static Path record(TestScenes scenes, Level level, Path file) {
    VideoFormat format = VideoFormat.of(file);
    Frame frame = TestScenes.frame(TestScenes.FRONT, "shading=unlit filter.mag=nearest");
    VideoWriter.Options videoOptions =
        new VideoWriter.Options(
            format, format.qualities().get(0), frame.size(), 30, () -> "", Optional.empty());
    return scenes.with(
        level,
        Compositor.Output.SRGB_BYTES,
        compositor -> {
          EncoderThread encoder = new EncoderThread(() -> new VideoWriter(file, videoOptions));
          try (Readback readback = new Readback(scenes.gpu(), EncoderThread.FRAMES_HELD)) {
            for (int number = 0; number < FRAMES; number++) {
              int place = number;
              readback.start(
                  compositor.draw(frame, RenderMode.COMPLETE),
                  pixels -> encoder.submit(pixels, place));
            }
            readback.drain();
          } finally {
            Background.await(encoder.finish());
          }
          return file;
        });
  }

  /** In the middle of each bar, where no colour of its neighbours has been mixed in. */
  private static double error(Path video) {
    List<Bitmap> frames = new ArrayList<>();
    VideoReader.read(video, frames::add);
    if (frames.size() != FRAMES) {
      throw new MachineError(
          UserFiles.name(video) + " holds " + frames.size() + " frames of " + FRAMES);
    }
    int width = TestScenes.SIDE / BARS.size();
    return frames.stream()
        .mapToDouble(
            frame ->
                TestScenes.worst(
                    (x, y) ->
                        x % width == width / 2
                            ? TestScenes.distance(frame.colour(x, y), Rgb.hex(BARS.get(x / width)))
                            : 0))
        .max()
        .orElseThrow();
  }
}
