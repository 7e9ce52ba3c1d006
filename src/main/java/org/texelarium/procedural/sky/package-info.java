/** Generated skies, panoramas, and their prefiltering for image-based light. */
@NullMarked
package org.texelarium.procedural.sky;

import org.jspecify.annotations.NullMarked;
