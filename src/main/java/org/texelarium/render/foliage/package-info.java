/** Draws plants and crowds as meshes and impostors. */
@NullMarked
package org.texelarium.render.foliage;

import org.jspecify.annotations.NullMarked;
