/** What differs between operating systems: native libraries, and Windows' console and files. */
@NullMarked
package org.texelarium.platform;

import org.jspecify.annotations.NullMarked;
