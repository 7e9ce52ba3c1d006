/** Panes, their layouts and their labels. */
@NullMarked
package org.texelarium.compare;

import org.jspecify.annotations.NullMarked;
