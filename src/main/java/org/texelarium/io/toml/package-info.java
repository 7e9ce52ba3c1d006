/** Reads and writes levels, materials, takes and preferences. */
@NullMarked
package org.texelarium.io.toml;

import org.jspecify.annotations.NullMarked;
