/** Reads images, texture sets and skies. */
@NullMarked
package org.texelarium.io.image;

import org.jspecify.annotations.NullMarked;
