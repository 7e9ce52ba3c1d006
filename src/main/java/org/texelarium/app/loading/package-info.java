/** Loads scenes, dropped files and edited shaders in the background. */
@NullMarked
package org.texelarium.app.loading;

import org.jspecify.annotations.NullMarked;
