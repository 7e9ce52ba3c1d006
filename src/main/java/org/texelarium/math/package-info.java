/** Vectors, transforms, bounds, curves and rectangles. */
@NullMarked
package org.texelarium.math;

import org.jspecify.annotations.NullMarked;
