/** Draws forests and crowds. */
@NullMarked
package org.texelarium.render.impostor;

import org.jspecify.annotations.NullMarked;
