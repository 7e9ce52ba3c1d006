/** The sky pass. */
@NullMarked
package org.texelarium.render.sky;

import org.jspecify.annotations.NullMarked;
