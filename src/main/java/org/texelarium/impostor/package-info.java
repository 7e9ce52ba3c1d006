/** Plants and people as pictures of themselves: baking their views, and placing them. */
@NullMarked
package org.texelarium.impostor;

import org.jspecify.annotations.NullMarked;
