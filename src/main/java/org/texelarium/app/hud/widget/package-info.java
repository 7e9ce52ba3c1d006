/** The elements that the HUD is made of. */
@NullMarked
package org.texelarium.app.hud.widget;

import org.jspecify.annotations.NullMarked;
