/** Finds, reads, watches and replaces files. */
@NullMarked
package org.texelarium.io.file;

import org.jspecify.annotations.NullMarked;
