/** The panels and menus that take clicks. */
@NullMarked
package org.texelarium.app.hud.panel;

import org.jspecify.annotations.NullMarked;
