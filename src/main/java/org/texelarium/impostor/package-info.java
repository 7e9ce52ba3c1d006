/** Impostors of plants and people: baking their views, and placing them. */
@NullMarked
package org.texelarium.impostor;

import org.jspecify.annotations.NullMarked;
