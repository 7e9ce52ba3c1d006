/** Keeps the parts of the HUD built and placed. */
@NullMarked
package org.texelarium.app.hud;

import org.jspecify.annotations.NullMarked;
