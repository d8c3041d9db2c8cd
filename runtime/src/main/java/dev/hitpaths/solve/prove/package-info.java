/** Writes certificates. Nothing here is trusted: the checker reads all of it first. Internal. */
@NullMarked
package dev.hitpaths.solve.prove;

import org.jspecify.annotations.NullMarked;
