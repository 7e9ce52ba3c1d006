package org.texelarium.capture;

import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.texelarium.image.Bitmap;

/** Turns frames into what an encoder takes. */
interface FrameConverter extends AutoCloseable {
  /** The converter owns the result, which is valid until the next call. */
  AVFrame convert(Bitmap frame);

  @Override
  void close();
}
