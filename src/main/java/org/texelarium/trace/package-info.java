/** Ray tracing a level: its triangles in a BVH, its materials and lights, and the path tracer. */
@NullMarked
package org.texelarium.trace;

import org.jspecify.annotations.NullMarked;
