/** Which particles there are at a moment, and where. */
@NullMarked
package org.texelarium.particle;

import org.jspecify.annotations.NullMarked;
