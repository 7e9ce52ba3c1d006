/** CPU reference implementations of the projections and filters. */
@NullMarked
package org.texelarium.mapping;

import org.jspecify.annotations.NullMarked;
