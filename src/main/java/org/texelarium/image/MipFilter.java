package org.texelarium.image;

import java.util.OptionalDouble;

/**
 * How to shrink an image. Where the kernel reaches past an edge, it reads the opposite edge along
 * an axis that tiles, and the edge texel along one that does not.
 *
 * @param translucent whether alpha counts, so that the colour of holes must not bleed in
 * @param cutoff for a cut-out, the alpha test's threshold
 */
public record MipFilter(
    ResamplingKernel kernel,
    boolean tilesAcross,
    boolean tilesUp,
    boolean translucent,
    OptionalDouble cutoff) {
  /** A box never reaches past an edge, so this one serves every wrap mode. */
  public static final MipFilter BOX = new MipFilter(ResamplingKernel.BOX, true, true);

  /** For an opaque image. */
  public MipFilter(ResamplingKernel kernel, boolean tilesAcross, boolean tilesUp) {
    this(kernel, tilesAcross, tilesUp, false, OptionalDouble.empty());
  }

  public MipFilter withAlpha(OptionalDouble newCutoff) {
    return new MipFilter(kernel, tilesAcross, tilesUp, true, newCutoff);
  }
}
