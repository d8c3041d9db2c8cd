/**
 * Polycyclic groups. {@link dev.hitpaths.solve.polycyclic.PolycyclicSolution} and the collectors
 * are the arithmetic. The search either orients the relators as they are written, or finds the
 * largest soluble quotient and proves that nothing was lost. Internal.
 */
@NullMarked
package dev.hitpaths.solve.polycyclic;

import org.jspecify.annotations.NullMarked;
