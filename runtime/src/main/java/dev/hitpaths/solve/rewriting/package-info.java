/** Knuth-Bendix completion, its complete systems, and proofs from its logs. Internal. */
@NullMarked
package dev.hitpaths.solve.rewriting;

import org.jspecify.annotations.NullMarked;
