/** What all passes share: the pass interface, its inputs, the view and the cache. */
@NullMarked
package org.texelarium.render.frame;

import org.jspecify.annotations.NullMarked;
