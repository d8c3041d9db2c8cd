/** The annotation processor. It reads, checks, solves and emits, in that order. */
@NullMarked
package dev.hitpaths.processor;

import org.jspecify.annotations.NullMarked;
