/** The opaque and blended passes, and the parameters of the surface shader. */
@NullMarked
package org.texelarium.render.surface;

import org.jspecify.annotations.NullMarked;
