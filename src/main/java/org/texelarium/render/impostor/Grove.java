package org.texelarium.render.impostor;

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
import org.texelarium.impostor.Canopy;
import org.texelarium.impostor.Nursery;
import org.texelarium.impostor.People;
import org.texelarium.impostor.Sheet;
import org.texelarium.impostor.Subject;
import org.texelarium.render.Jme;
import org.texelarium.render.Meshes;
import org.texelarium.report.Background;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Impostors;
import org.texelarium.trace.ImageSupply;

/** A level's sheets, plants' meshes and canopies on the GPU, each uploaded once for all panes. */
public final class Grove implements AutoCloseable {
  /** How far light wraps round a mass of leaves. */
  private static final double LEAFY_WRAP = 0.5;

  /** A mesh that is drawn so many times in one call. */
  static final class Instanced extends Mesh {
    int count = 1;

    @Override
    public int getInstanceCount() {
      return count;
    }
  }

  record Part(Instanced mesh, Optional<Texture2D> map, Subject.Piece piece) {}

  private final Nursery nursery;
  private final Map<List<Object>, List<TextureArray>> sheets = new HashMap<>();
  private final Map<Integer, List<Part>> parts = new HashMap<>();

  /** Once the nursery lets a forest go, the engine frees its canopies. */
  private final Map<Canopy, Texture2D> canopies = new WeakHashMap<>();

  private Optional<Subject> person = Optional.empty();

  public Grove(Scenery scenery, ImageSupply images) {
    nursery = new Nursery(scenery, images);
  }

  public Nursery nursery() {
    return nursery;
  }

  /** What each layer of a grid's sheets is of. */
  List<Subject> subjects(Sheet.Grid grid) {
    if (grid != Sheet.Grid.POSES) {
      return Background.await(nursery.plants());
    }
    person = person.or(() -> Optional.of(People.poses(0).get(0)));
    return Collections.nCopies(Scenery.MOST_PLANTS, person.get());
  }

  /** A layer that is never drawn holds a copy of one that is. */
  void setSheets(Material material, Sheet.Grid grid, Impostors chosen) {
    List<Integer> layers = nursery.layersIn(grid, chosen);
    List<TextureArray> both =
        sheets.computeIfAbsent(
            List.of(grid, layers),
            unused -> {
              List<Sheet> baked =
                  IntStream.rangeClosed(0, Collections.max(layers))
                      .mapToObj(
                          layer ->
                              Background.await(
                                  nursery.sheet(
                                      grid, layers.contains(layer) ? layer : layers.get(0))))
                      .toList();
              return List.of(
                  Jme.textures(baked.stream().map(Sheet::colour).toList()),
                  Jme.textures(baked.stream().map(Sheet::shape).toList()));
            });
    material.setTexture("Colours", both.get(0));
    material.setTexture("Shapes", both.get(1));
    material.setVector2("Grid", new Vector2f(grid.columns, grid.rows));
    setExtents(material, grid);
  }

  void setExtents(Material material, Sheet.Grid grid) {
    material.setParam(
        "Extents",
        VarType.Vector4Array,
        subjects(grid).stream()
            .map(
                each ->
                    Jme.vector(
                        each.halfWidth(),
                        each.halfHeight(),
                        each.radius(),
                        each.leafy() ? LEAFY_WRAP : 0))
            .toArray(Vector4f[]::new));
  }

  Texture2D canopy(Canopy canopy) {
    return canopies.computeIfAbsent(
        canopy, unused -> Jme.texture(canopy.map().levels(), Texture.WrapMode.EdgeClamp));
  }

  List<Part> parts(int plant) {
    return parts.computeIfAbsent(
        plant,
        unused ->
            subjects(Sheet.Grid.SIDES).get(plant).pieces().stream().map(Grove::upload).toList());
  }

  @Override
  public void close() {
    canopies.values().forEach(texture -> texture.getImage().dispose());
    sheets.values().forEach(both -> both.forEach(texture -> texture.getImage().dispose()));
    parts.values().stream()
        .flatMap(List::stream)
        .forEach(
            part -> {
              Meshes.free(part.mesh());
              part.map().ifPresent(texture -> texture.getImage().dispose());
            });
  }

  private static Part upload(Subject.Piece piece) {
    Instanced mesh = new Instanced();
    Jme.mesh(piece.mesh()).getBufferList().forEach(mesh::setBuffer);
    mesh.updateBound();
    return new Part(
        mesh,
        piece.map().map(chain -> Jme.texture(chain.levels(), Texture.WrapMode.Repeat)),
        piece);
  }
}
