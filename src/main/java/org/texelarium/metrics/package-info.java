/** How far one picture is from another. */
@NullMarked
package org.texelarium.metrics;

import org.jspecify.annotations.NullMarked;
