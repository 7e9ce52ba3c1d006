/** Generated meshes: shapes, buildings, terrain, trees and people. */
@NullMarked
package org.texelarium.procedural.mesh;

import org.jspecify.annotations.NullMarked;
