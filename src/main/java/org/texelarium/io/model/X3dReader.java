package org.texelarium.io.model;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.texelarium.io.file.TextDecoding;
import org.texelarium.io.file.UserFiles;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.util.UserError;

/** Walks the scene of an X3D file (ISO/IEC 19775-1). */
final class X3dReader {
  private static final String[] GROUPS = {
    "Transform", "Group", "StaticGroup", "Anchor", "Collision", "Switch"
  };
  private static final Pattern UNDERSTOOD =
      Pattern.compile(
          "(?i)"
              + String.join("|", GROUPS)
              + "|"
              + String.join("|", X3dGeometry.TYPES)
              + "|Scene|Shape|Appearance|Material|Viewpoint|Coordinate|Normal|Color|ColorRGBA|TextureCoordinate|TextureTransform|ImageTexture|WorldInfo|Metadata.*");

  private final ModelBuilder modelBuilder;
  private final IdentityHashMap<X3dNode, Optional<ConvertedMesh>> shapes = new IdentityHashMap<>();
  private final X3dAppearances appearances;

  private X3dReader(ModelBuilder modelBuilder) {
    this.modelBuilder = modelBuilder;
    this.appearances = new X3dAppearances(modelBuilder);
  }

  static void read(byte[] bytes, ModelBuilder modelBuilder) {
    X3dNode root =
        X3dNode.parse(TextDecoding.lenient(bytes), UserFiles.describe(modelBuilder.file()));
    X3dNode scene =
        root.is("Scene")
            ? root
            : root.child("Scene")
                .orElseThrow(
                    () -> new UserError("this is not X3D: it has no <Scene> inside an <X3D>"));
    Set<String> unknown = new TreeSet<>();
    findUnknown(scene, unknown);
    if (!unknown.isEmpty()) {
      modelBuilder.warn("these nodes are ignored: " + String.join(", ", unknown));
    }
    modelBuilder.startAtFirstView();
    new X3dReader(modelBuilder).visit(scene, Affine.IDENTITY, "");
  }

  private static void findUnknown(X3dNode node, Set<String> unknown) {
    if (!UNDERSTOOD.matcher(node.type()).matches()) {
      unknown.add(node.type());
    }
    shown(node).forEach(child -> findUnknown(child, unknown));
  }

  /**
   * An unknown node may be a group, so what is in it is drawn, unless it only declares something.
   */
  private static List<X3dNode> shown(X3dNode node) {
    if (node.is("Switch", "LOD")) {
      List<X3dNode> choices =
          node.children().stream().filter(child -> !child.type().startsWith("Metadata")).toList();
      int choice = node.is("LOD") ? 0 : (int) node.number("whichChoice", -1);
      return choice >= 0 && choice < choices.size() ? List.of(choices.get(choice)) : List.of();
    }
    return node.is("ProtoDeclare", "ExternProtoDeclare", "ProtoInstance", "Script")
        ? List.of()
        : node.children();
  }

  /** {@code outerName} is the nearest DEF round the node. */
  private void visit(X3dNode node, Affine modelFromParent, String outerName) {
    String name = node.text("DEF").orElse(outerName);
    if (node.is("Shape")) {
      shapes
          .computeIfAbsent(node, this::convert)
          .ifPresent(
              shape ->
                  modelBuilder.add(
                      name, shape.mesh(), modelFromParent, shape.material(), shape.mapped()));
    } else if (node.is("Viewpoint")) {
      modelBuilder.addCamera(
          node.text("DEF").or(() -> node.text("description")).orElse("viewpoint"),
          modelFromParent
              .times(Affine.moving(node.vector("position", 0, 0, 10)))
              .times(node.rotation("orientation", 1)),
          Math.toDegrees(node.number("fieldOfView", Math.PI / 4)),
          Optional.empty());
    } else {
      Affine modelFromNode =
          node.is("Transform") ? modelFromParent.times(transform(node)) : modelFromParent;
      shown(node).forEach(child -> visit(child, modelFromNode, name));
    }
  }

  private static Affine transform(X3dNode node) {
    Vec3 centre = node.vector("center", 0, 0, 0);
    return Affine.moving(node.vector("translation", 0, 0, 0).plus(centre))
        .times(node.rotation("rotation", 1))
        .times(node.rotation("scaleOrientation", 1))
        .times(Affine.scaling(node.vector("scale", 1, 1, 1)))
        .times(node.rotation("scaleOrientation", -1))
        .times(Affine.moving(centre.times(-1)));
  }

  private Optional<ConvertedMesh> convert(X3dNode shape) {
    return shape
        .child(X3dGeometry.TYPES)
        .map(
            geometry -> {
              ImportedMaterial imported = appearances.convert(shape, geometry);
              TriangleMesh mesh = X3dGeometry.mesh(geometry);
              return new ConvertedMesh(
                  imported.matrix().equals(UvMatrix.IDENTITY)
                      ? mesh
                      : mesh.map(vertex -> vertex.withUv(imported.matrix().apply(vertex.uv()))),
                  imported.materialOn(mesh),
                  true);
            });
  }
}
