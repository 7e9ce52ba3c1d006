/** Reads glTF, OBJ, FBX, PLY, STL and X3D models. */
@NullMarked
package org.texelarium.io.model;

import org.jspecify.annotations.NullMarked;
