/** Videos, takes and screenshots from the window. */
@NullMarked
package org.texelarium.app.recording;

import org.jspecify.annotations.NullMarked;
