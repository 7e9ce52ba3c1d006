/** The window, and the assembly of the sandbox from its parts. */
@NullMarked
package org.texelarium.app;

import org.jspecify.annotations.NullMarked;
