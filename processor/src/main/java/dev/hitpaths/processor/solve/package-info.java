/** Runs the solver and the prover on a checked declaration, through a cache. */
@NullMarked
package dev.hitpaths.processor.solve;

import org.jspecify.annotations.NullMarked;
