/** Errors, warnings, names, the clock, threads and signals. */
@NullMarked
package org.texelarium.util;

import org.jspecify.annotations.NullMarked;
