package org.texelarium.image;

import java.util.List;

/** An image with smaller copies of itself. Sizes halve and round down, as in OpenGL. */
public sealed interface ImagePyramid permits MipChain, RipMap {
  /** The copy halved so many times across and up. A mip chain has only those where both agree. */
  Bitmap level(int across, int up);

  /** All copies side by side in one image. */
  Bitmap atlas();

  /** Its size in GPU memory. */
  long byteCount();

  /** Without the copies that would take a texture of more than this many texels a side. */
  ImagePyramid within(int side);

  /** The levels of the one texture that holds it on the GPU. */
  List<Bitmap> textureLevels();

  default Bitmap base() {
    return level(0, 0);
  }

  /** How many times a side can be halved. */
  static int halvings(int side) {
    return 31 - Integer.numberOfLeadingZeros(side);
  }
}
