/** The OpenGL context, and the render targets, textures and meshes on it. */
@NullMarked
package org.texelarium.gl;

import org.jspecify.annotations.NullMarked;
