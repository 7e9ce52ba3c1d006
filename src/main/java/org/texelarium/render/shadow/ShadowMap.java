package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Transform;
import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11C;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.MeshCache;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.ScreenBounds;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.settings.ShadowFilter;

/**
 * One light's depth texture. A tile is drawn again when its view has changed. When only casters
 * have moved, the rectangle that they covered and now cover is drawn again.
 */
public final class ShadowMap implements AutoCloseable {
  /** In a software renderer, long rows of a power of two bytes compete for the same cache lines. */
  private static final int ROW_PADDING = 32;

  private static final int PADDED_FROM = 1024;

  /** What one tile holds. */
  private static final class Tile {
    @Nullable LightView view;
    double reshaping;

    /**
     * Each moving caster that was in view. Keyed by index, since panes that share the map have
     * their own geometries.
     */
    final Map<Integer, Pose> poses = new HashMap<>();
  }

  /** Where a moving caster was drawn, and the texels of the tile that it may have covered. */
  private record Pose(Transform transform, PixelRect texels) {}

  private final Gpu gpu;
  private final MeshCache meshes;
  private final Material plain;
  private final Camera camera = new Camera(1, 1);
  private final ScreenBounds screenBounds = new ScreenBounds();
  private final RenderState state = new RenderState();
  private final Map<PixelRect, Tile> drawn = new HashMap<>();
  private @Nullable RenderTarget depth;
  private List<LightView> views = List.of();
  private int tilesDrawn;

  ShadowMap(Gpu gpu, MeshCache meshes) {
    this.meshes = meshes;
    this.gpu = gpu;
    this.plain = gpu.material("shadow/Depth");
  }

  public List<LightView> views() {
    return views;
  }

  /** How many tiles have been drawn so far. */
  public int tilesDrawn() {
    return tilesDrawn;
  }

  /**
   * {@code reshaping} changes whenever a material has changed a caster's shape. {@code rest} draws
   * the other casters, which never move.
   */
  public void update(
      List<LightView> wanted, List<ShadowCaster> casters, double reshaping, Consumer<Camera> rest) {
    views = wanted;
    int width = 1;
    int height = 1;
    for (int i = 0; i < wanted.size(); i++) {
      width = Math.max(width, wanted.get(i).tile().right());
      height = Math.max(height, wanted.get(i).tile().top());
    }
    width += width >= PADDED_FROM ? ROW_PADDING : 0;
    if (depth == null || depth.size().width() != width || depth.size().height() != height) {
      FrameSize size = new FrameSize(width, height);
      drawn.clear();
      // A sun's depth is linear, so 16 bits resolve about as much as a texel does.
      Image.Format format = wanted.get(0).parallel() ? Image.Format.Depth16 : Image.Format.Depth24;
      depth = RenderTarget.resized(depth, size, () -> RenderTarget.depth(gpu, size, format));
    }
    for (int i = 0; i < wanted.size(); i++) {
      LightView view = wanted.get(i);
      PixelRect stale =
          noteChanges(
              drawn.computeIfAbsent(view.tile(), unused -> new Tile()), view, casters, reshaping);
      if (!stale.isEmpty()) {
        draw(depth, view, stale, casters);
        // A forest extends beyond a sun's map, whose border must stay empty.
        PixelRect inner =
            view.tile()
                .grown(view.parallel() ? -ShadowMapFitter.RIM : 0)
                .intersection(stale.moved(view.tile().x(), view.tile().y()));
        gpu.renderer().setClipRect(inner.x(), inner.y(), inner.width(), inner.height());
        rest.accept(camera);
        // llvmpipe can then fill this tile while the next is sent; zink would lose the next clear.
        if (gpu.capabilities().isLlvmpipe()) {
          GL11C.glFlush();
        }
      }
    }
  }

  /** The texels of the tile that would differ now. Leaves the camera set to the tile's view. */
  private PixelRect noteChanges(
      Tile tile, LightView view, List<ShadowCaster> casters, double reshaping) {
    PixelRect whole = PixelRect.of(view.tile().size());
    boolean renewed = !view.equals(tile.view) || reshaping != tile.reshaping;
    PixelRect stale = renewed ? whole : PixelRect.EMPTY;
    tile.view = view;
    tile.reshaping = reshaping;
    view.point(camera);
    for (int i = 0; i < casters.size(); i++) {
      ShadowCaster caster = casters.get(i);
      if (!caster.object().moves()) {
        continue;
      }
      Transform now = caster.geometry().getWorldTransform();
      Pose before = tile.poses.get(i);
      if (!renewed && before != null && before.transform().equals(now)) {
        continue;
      }
      tile.poses.remove(i);
      stale = before == null ? stale : stale.union(before.texels());
      if (caster.isSeenBy(camera)) {
        PixelRect texels = screenBounds.of(caster.silhouetteBounds(), camera, whole);
        tile.poses.put(i, new Pose(now.clone(), texels));
        stale = stale.union(texels);
      }
    }
    return stale;
  }

  /** A view of the depth texture, with depth comparison on or off as the filter needs. */
  Texture2D texture(ShadowFilter filter) {
    Texture2D texture = new Texture2D(Objects.requireNonNull(depth).texture().getImage());
    boolean blended = filter == ShadowFilter.PCF;
    texture.setMinFilter(
        blended ? Texture.MinFilter.BilinearNoMipMaps : Texture.MinFilter.NearestNoMipMaps);
    texture.setMagFilter(blended ? Texture.MagFilter.Bilinear : Texture.MagFilter.Nearest);
    texture.setShadowCompareMode(
        filter == ShadowFilter.PCSS
            ? Texture.ShadowCompareMode.Off
            : Texture.ShadowCompareMode.LessOrEqual);
    return texture;
  }

  /** All its tiles in greyscale, at most this many pixels high. */
  public Bitmap picture(int height) {
    FrameSize whole = Objects.requireNonNull(depth).size();
    FrameSize size = new FrameSize(Math.max(1, height * whole.width() / whole.height()), height);
    Material greys = gpu.material("shadow/DepthView");
    greys.setTexture("Map", texture(ShadowFilter.PCSS));
    greys.setFloat(
        "Range", views.get(0).parallel() ? 1 : (float) (views.get(0).far() / views.get(0).near()));
    try (RenderTarget target = RenderTarget.colour(gpu, size, Image.Format.RGBA8)) {
      gpu.bindTarget2D(target, PixelRect.of(size));
      gpu.clear();
      for (LightView view : views) {
        PixelRect tile = view.tile();
        gpu.bindTarget2D(
            target,
            new PixelRect(
                tile.x() * height / whole.height(),
                tile.y() * height / whole.height(),
                tile.width() * height / whole.height() - 1,
                tile.height() * height / whole.height() - 1));
        gpu.drawFullscreen(greys);
      }
      return target.readBitmap(gpu);
    }
  }

  @Override
  public void close() {
    RenderTarget.release(depth);
  }

  private void draw(
      RenderTarget target, LightView view, PixelRect stale, List<ShadowCaster> casters) {
    PixelRect tile = view.tile();
    tilesDrawn++;
    gpu.bindTarget(target, camera, stale.moved(tile.x(), tile.y()));
    gpu.renderer().setViewPort(tile.x(), tile.y(), tile.width(), tile.height());
    gpu.clear();
    gpu.withRenderState(state, () -> drawCasters(view, stale, casters));
  }

  private void drawCasters(LightView view, PixelRect stale, List<ShadowCaster> casters) {
    boolean partial = stale.width() < view.tile().width() || stale.height() < view.tile().height();
    for (int i = 0; i < casters.size(); i++) {
      ShadowCaster caster = casters.get(i);
      if (!caster.isSeenBy(camera)
          || (partial && !screenBounds.touches(caster.box(), camera, stale))) {
        continue;
      }
      boolean frontsServe =
          !caster.altersSilhouette()
              && meshes.isKnownSolid(caster.object().mesh())
              && (view.parallel() || !caster.holds(view.origin(), 2 * view.near()));
      state.setFaceCullMode(
          frontsServe ? RenderState.FaceCullMode.Back : RenderState.FaceCullMode.Off);
      caster.draw(gpu, plain);
    }
  }
}
