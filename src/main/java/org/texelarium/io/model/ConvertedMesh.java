package org.texelarium.io.model;

import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.MaterialSpec;

/**
 * A file's mesh with its material, converted once for all the places it stands in; {@code mapped}
 * says whether it has texture coordinates.
 */
record ConvertedMesh(TriangleMesh mesh, MaterialSpec material, boolean mapped) {}
