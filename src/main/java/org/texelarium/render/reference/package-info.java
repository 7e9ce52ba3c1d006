/** Shows the path tracer's picture in a pane. */
@NullMarked
package org.texelarium.render.reference;

import org.jspecify.annotations.NullMarked;
