package org.texelarium.bake;

import org.texelarium.trace.TracedScene;

/** What is known about a scene's lightmap texels before any lighting is computed. */
final class BakeGeometry {
  final TracedScene scene;
  final boolean shadows;
  final LightmapLayout layout;
  final LightmapTexels texels;
  final TexelLinks links;
  final Dilation dilation;

  BakeGeometry(TracedScene scene, int side, boolean shadows, BakeProgress progress) {
    this.scene = scene;
    this.shadows = shadows;
    layout = new LightmapLayout(scene, side, progress);
    texels = new LightmapTexels(scene, layout, progress);
    links = new TexelLinks(scene, layout, texels, progress);
    dilation = new Dilation(layout, texels);
  }
}
