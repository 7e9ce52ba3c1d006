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
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.settings.ShadowFilter;

/**
 * One light's depth texture. A tile is drawn again only when its view, or a caster in it, has
 * moved.
 */
public final class ShadowMap implements AutoCloseable {
  /** What one tile holds. */
  private static final class Tile {
    @Nullable LightView view;
    double reshaping;

    /**
     * The transform of each moving caster that was in view. Keyed by index, since panes that share
     * the map have their own geometries.
     */
    final Map<Integer, Transform> poses = new HashMap<>();
  }

  private final Gpu gpu;
  private final MeshCache meshes;
  private final Material plain;
  private final Camera camera = new Camera(1, 1);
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
    if (depth == null || depth.size().width() != width || depth.size().height() != height) {
      FrameSize size = new FrameSize(width, height);
      drawn.clear();
      depth = RenderTarget.resized(depth, size, () -> RenderTarget.depth(gpu, size));
    }
    for (int i = 0; i < wanted.size(); i++) {
      LightView view = wanted.get(i);
      if (noteChanges(
          drawn.computeIfAbsent(view.tile(), unused -> new Tile()), view, casters, reshaping)) {
        draw(depth, view, casters);
        // A forest extends beyond a sun's map, whose border must stay empty.
        int rim = view.parallel() ? ShadowMapFitter.RIM : 0;
        gpu.renderer()
            .setClipRect(
                view.tile().x() + rim,
                view.tile().y() + rim,
                view.tile().width() - 2 * rim,
                view.tile().height() - 2 * rim);
        rest.accept(camera);
        // llvmpipe can then fill this tile while the next is sent; zink would lose the next clear.
        if (gpu.capabilities().isLlvmpipe()) {
          GL11C.glFlush();
        }
      }
    }
  }

  /** Whether the tile would look different now. Leaves the camera set to the tile's view. */
  private boolean noteChanges(
      Tile tile, LightView view, List<ShadowCaster> casters, double reshaping) {
    boolean changed = !view.equals(tile.view) || reshaping != tile.reshaping;
    tile.view = view;
    tile.reshaping = reshaping;
    view.point(camera);
    for (int i = 0; i < casters.size(); i++) {
      ShadowCaster caster = casters.get(i);
      if (!caster.object().moves()) {
        continue;
      }
      Transform now = caster.geometry().getWorldTransform();
      Transform before = tile.poses.get(i);
      if (!caster.isSeenBy(camera)) {
        changed |= tile.poses.remove(i) != null;
      } else if (before == null) {
        tile.poses.put(i, now.clone());
        changed = true;
      } else if (!before.equals(now)) {
        before.set(now);
        changed = true;
      }
    }
    return changed;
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

  private void draw(RenderTarget target, LightView view, List<ShadowCaster> casters) {
    PixelRect tile = view.tile();
    tilesDrawn++;
    gpu.bindTarget(target, camera, tile);
    gpu.renderer().setViewPort(tile.x(), tile.y(), tile.width(), tile.height());
    gpu.clear();
    gpu.withRenderState(state, () -> drawCasters(view, casters));
  }

  private void drawCasters(LightView view, List<ShadowCaster> casters) {
    for (int i = 0; i < casters.size(); i++) {
      ShadowCaster caster = casters.get(i);
      if (!caster.isSeenBy(camera)) {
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
