/** Finds the mistakes in a declaration and glues it to its parents. */
@NullMarked
package dev.hitpaths.processor.check;

import org.jspecify.annotations.NullMarked;
