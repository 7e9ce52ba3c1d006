/** Lightmaps on the GPU, and the bakes that run in the background. */
@NullMarked
package org.texelarium.render.lightmap;

import org.jspecify.annotations.NullMarked;
