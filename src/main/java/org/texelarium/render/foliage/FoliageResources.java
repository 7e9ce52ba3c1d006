package org.texelarium.render.foliage;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Mesh;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureArray;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.impostor.CanopyMap;
import org.texelarium.impostor.CrowdAnimation;
import org.texelarium.impostor.ImpostorAtlas;
import org.texelarium.impostor.ImpostorCache;
import org.texelarium.impostor.ImpostorModel;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Impostors;
import org.texelarium.trace.ImageSupply;
import org.texelarium.util.Background;

/**
 * A level's impostor atlases, plant meshes and canopy maps on the GPU, each uploaded once for all
 * panes.
 */
public final class FoliageResources implements AutoCloseable {
  /** The wrap-lighting factor for a mass of leaves. */
  private static final double LEAFY_WRAP = 0.5;

  /** A mesh that is drawn with instancing. */
  static final class Instanced extends Mesh {
    int count = 1;

    @Override
    public int getInstanceCount() {
      return count;
    }
  }

  record Part(Instanced mesh, Optional<Texture2D> map, ImpostorModel.Part piece) {}

  private final ImpostorCache impostorCache;
  private final Map<List<Object>, List<TextureArray>> atlases = new HashMap<>();
  private final Map<Integer, List<Part>> parts = new HashMap<>();

  /** Weak keys: once {@link ImpostorCache} drops a forest, jME frees its canopy textures. */
  private final Map<CanopyMap, Texture2D> canopies = new WeakHashMap<>();

  private Optional<ImpostorModel> person = Optional.empty();

  public FoliageResources(Scenery scenery, ImageSupply images) {
    impostorCache = new ImpostorCache(scenery, images);
  }

  public ImpostorCache impostorCache() {
    return impostorCache;
  }

  /** The model in each layer of a grid's atlases. */
  List<ImpostorModel> models(ImpostorAtlas.ViewGrid grid) {
    if (grid != ImpostorAtlas.ViewGrid.POSES) {
      return Background.await(impostorCache.plants());
    }
    person = person.or(() -> Optional.of(CrowdAnimation.poses(0).get(0)));
    return Collections.nCopies(Scenery.MOST_PLANTS, person.get());
  }

  /** A layer that is never drawn holds a copy of one that is. */
  void setAtlases(Material material, ImpostorAtlas.ViewGrid grid, Impostors chosen) {
    List<Integer> layers = impostorCache.layersIn(grid, chosen);
    List<TextureArray> both =
        atlases.computeIfAbsent(
            List.of(grid, layers),
            unused -> {
              List<ImpostorAtlas> baked =
                  IntStream.rangeClosed(0, Collections.max(layers))
                      .mapToObj(
                          layer ->
                              Background.await(
                                  impostorCache.atlas(
                                      grid, layers.contains(layer) ? layer : layers.get(0))))
                      .toList();
              return List.of(
                  JmeConversions.textures(baked.stream().map(ImpostorAtlas::colour).toList()),
                  JmeConversions.textures(baked.stream().map(ImpostorAtlas::shape).toList()));
            });
    material.setTexture("Colours", both.get(0));
    material.setTexture("Shapes", both.get(1));
    material.setVector2("Grid", new Vector2f(grid.columns, grid.rows));
    setExtents(material, grid);
  }

  void setExtents(Material material, ImpostorAtlas.ViewGrid grid) {
    material.setParam(
        "Extents",
        VarType.Vector4Array,
        models(grid).stream()
            .map(
                each ->
                    JmeConversions.vector(
                        each.halfWidth(),
                        each.halfHeight(),
                        each.radius(),
                        each.leafy() ? LEAFY_WRAP : 0))
            .toArray(Vector4f[]::new));
  }

  Texture2D canopy(CanopyMap canopy) {
    return canopies.computeIfAbsent(
        canopy,
        unused -> JmeConversions.texture(canopy.map().levels(), Texture.WrapMode.EdgeClamp));
  }

  List<Part> parts(int plant) {
    return parts.computeIfAbsent(
        plant,
        unused ->
            models(ImpostorAtlas.ViewGrid.SIDES).get(plant).pieces().stream()
                .map(FoliageResources::upload)
                .toList());
  }

  @Override
  public void close() {
    canopies.values().forEach(texture -> texture.getImage().dispose());
    atlases.values().forEach(both -> both.forEach(texture -> texture.getImage().dispose()));
    parts.values().stream()
        .flatMap(List::stream)
        .forEach(
            part -> {
              MeshCache.free(part.mesh());
              part.map().ifPresent(texture -> texture.getImage().dispose());
            });
  }

  private static Part upload(ImpostorModel.Part piece) {
    Instanced mesh = new Instanced();
    JmeConversions.mesh(piece.mesh()).getBufferList().forEach(mesh::setBuffer);
    mesh.updateBound();
    return new Part(
        mesh,
        piece.map().map(chain -> JmeConversions.texture(chain.levels(), Texture.WrapMode.Repeat)),
        piece);
  }
}
