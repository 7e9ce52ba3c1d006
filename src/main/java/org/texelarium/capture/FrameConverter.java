package org.texelarium.capture;

import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.texelarium.image.Bitmap;

/** Turns frames into what an encoder takes. */
interface FrameConverter extends AutoCloseable {
  /** The result is the converter's, and good until the next call. */
  AVFrame convert(Bitmap frame);

  @Override
  void close();
}
