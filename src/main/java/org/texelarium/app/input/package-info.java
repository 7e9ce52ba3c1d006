/** Actions, their keys, and the preferences. */
@NullMarked
package org.texelarium.app.input;

import org.jspecify.annotations.NullMarked;
