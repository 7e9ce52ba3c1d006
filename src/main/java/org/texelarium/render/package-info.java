/** The scene renderer, with its one list of passes. */
@NullMarked
package org.texelarium.render;

import org.jspecify.annotations.NullMarked;
