/** Walking and flying. */
@NullMarked
package org.texelarium.app.player;

import org.jspecify.annotations.NullMarked;
