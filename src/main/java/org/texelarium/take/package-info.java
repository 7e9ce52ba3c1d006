/** Takes, which reproduce a video, as immutable records. */
@NullMarked
package org.texelarium.take;

import org.jspecify.annotations.NullMarked;
