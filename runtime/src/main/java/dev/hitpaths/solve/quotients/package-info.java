/**
 * Finite permutation actions, which tell words apart in a group that need not be decided. Internal.
 */
@NullMarked
package dev.hitpaths.solve.quotients;

import org.jspecify.annotations.NullMarked;
