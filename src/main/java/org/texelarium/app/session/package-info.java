/** One level open in the window: its looks, its time, and what is aimed at. */
@NullMarked
package org.texelarium.app.session;

import org.jspecify.annotations.NullMarked;
