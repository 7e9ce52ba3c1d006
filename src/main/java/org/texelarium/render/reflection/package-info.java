/** Reflections from captured cube maps. */
@NullMarked
package org.texelarium.render.reflection;

import org.jspecify.annotations.NullMarked;
