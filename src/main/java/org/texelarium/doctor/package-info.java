/** Checks a driver: draws a small case of each technique and holds it to a known answer. */
@NullMarked
package org.texelarium.doctor;

import org.jspecify.annotations.NullMarked;
