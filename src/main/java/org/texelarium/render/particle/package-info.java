/** Draws particles, scorch marks and the lens flare. */
@NullMarked
package org.texelarium.render.particle;

import org.jspecify.annotations.NullMarked;
