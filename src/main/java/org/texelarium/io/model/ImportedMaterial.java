package org.texelarium.io.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Wrap;

/**
 * A model's material, and the coordinates that its mesh must have for it. The transform of the
 * first map is baked into the mesh's own coordinates, where every tool sees it; any map that
 * differs from the first gets a {@link TextureTransform}.
 *
 * @param firstSet the file's set of coordinates that {@code matrix} turns into the mesh's own
 * @param secondSet the one that becomes its second
 */
record ImportedMaterial(MaterialSpec material, int firstSet, UvMatrix matrix, int secondSet) {
  /** One map as the file describes it, with the origin of its coordinates at the bottom left. */
  record Use(MapSlot slot, MapSpec map, int set, UvMatrix matrix, List<Wrap> wrap) {}

  static ImportedMaterial plain(MaterialSpec material) {
    return new ImportedMaterial(material, 0, UvMatrix.IDENTITY, 1);
  }

  static ImportedMaterial of(MaterialSpec bare, List<Use> uses) {
    if (uses.isEmpty()) {
      return plain(bare);
    }
    Use first = uses.stream().min(Comparator.comparing(Use::slot)).orElseThrow();
    Optional<UvMatrix> undoing = first.matrix().inverse();
    UvMatrix workedIn = undoing.isPresent() ? first.matrix() : UvMatrix.IDENTITY;
    MaterialSpec material =
        bare.withSettings(
            Look.EMPTY
                .with(Settings.WRAP_U, first.wrap().get(0))
                .with(Settings.WRAP_V, first.wrap().get(1))
                .then(bare.settings()));
    for (Use use : uses) {
      boolean second = use.set() != first.set();
      UvMatrix rest =
          second
              ? use.matrix()
              : use.matrix().equals(workedIn)
                  ? UvMatrix.IDENTITY
                  : use.matrix().times(undoing.orElse(UvMatrix.IDENTITY));
      material =
          material.withMap(
              use.slot(),
              use.map()
                  .withTextureTransform(
                      new TextureTransform(
                          second, rest, use.wrap().equals(first.wrap()) ? List.of() : use.wrap())));
    }
    return new ImportedMaterial(
        material,
        first.set(),
        workedIn,
        uses.stream()
            .mapToInt(Use::set)
            .filter(set -> set != first.set())
            .findFirst()
            .orElse(first.set() == 0 ? 1 : 0));
  }

  /** The material for one mesh. Vertex colours are switched on only if the mesh has them. */
  MaterialSpec materialOn(TriangleMesh mesh) {
    return mesh.hasColours()
        ? material.withSettings(material.settings().with(Settings.MAPS_VERTEX, Switch.ON))
        : material;
  }
}
