package org.texelarium.importer.model;

import org.texelarium.geometry.TriangleMesh;
import org.texelarium.scene.MaterialSpec;

/**
 * A file's mesh with its material, converted once for all the places it stands in; {@code mapped}
 * says whether it has coordinates.
 */
record Converted(TriangleMesh mesh, MaterialSpec material, boolean mapped) {}
