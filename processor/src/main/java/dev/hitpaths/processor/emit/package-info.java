/** Writes the generated class. */
@NullMarked
package dev.hitpaths.processor.emit;

import org.jspecify.annotations.NullMarked;
