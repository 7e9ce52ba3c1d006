/** Levels, materials, lights and cameras as immutable records. */
@NullMarked
package org.texelarium.scene;

import org.jspecify.annotations.NullMarked;
