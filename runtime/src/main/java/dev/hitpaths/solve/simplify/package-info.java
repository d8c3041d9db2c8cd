/** Tietze transformations that keep their maps and their proofs. Internal. */
@NullMarked
package dev.hitpaths.solve.simplify;

import org.jspecify.annotations.NullMarked;
