/** The error and cost of looks, and the reports of them. */
@NullMarked
package org.texelarium.measure;

import org.jspecify.annotations.NullMarked;
