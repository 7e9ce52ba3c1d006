/**
 * Triangle meshes, and what is worked out from them: normals, tangents, adjacency, shadow volumes.
 */
@NullMarked
package org.texelarium.mesh;

import org.jspecify.annotations.NullMarked;
