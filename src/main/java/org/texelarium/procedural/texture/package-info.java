/** Generated textures, solid textures and image quilting. */
@NullMarked
package org.texelarium.procedural.texture;

import org.jspecify.annotations.NullMarked;
