/**
 * Shortlex automatic structures (Epstein, Cannon, Holt, Levy, Paterson and Thurston, Word
 * Processing in Groups; Epstein, Holt and Rees, The use of Knuth-Bendix methods to solve the word
 * problem in automatic groups, 1991). Internal.
 */
@NullMarked
package dev.hitpaths.solve.automatic;

import org.jspecify.annotations.NullMarked;
