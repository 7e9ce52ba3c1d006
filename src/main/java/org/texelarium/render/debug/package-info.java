/** Debug views and guides, which show how a picture is made. */
@NullMarked
package org.texelarium.render.debug;

import org.jspecify.annotations.NullMarked;
