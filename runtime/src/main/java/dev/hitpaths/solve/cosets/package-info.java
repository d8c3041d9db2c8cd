/** Todd-Coxeter enumeration over a cyclic subgroup, with proofs. Internal. */
@NullMarked
package dev.hitpaths.solve.cosets;

import org.jspecify.annotations.NullMarked;
