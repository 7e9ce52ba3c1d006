/** Turns keys and the mouse into actions, and carries those out. */
@NullMarked
package org.texelarium.app.control;

import org.jspecify.annotations.NullMarked;
