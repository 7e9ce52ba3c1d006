/** What the HUD shows while walking. */
@NullMarked
package org.texelarium.app.hud.overlay;

import org.jspecify.annotations.NullMarked;
