/** Post-processing: the MSAA resolve, the averaging of samples, and tone mapping. */
@NullMarked
package org.texelarium.render.post;

import org.jspecify.annotations.NullMarked;
