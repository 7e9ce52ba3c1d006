/** Keeps on disk what is slow to make. */
@NullMarked
package org.texelarium.io.cache;

import org.jspecify.annotations.NullMarked;
