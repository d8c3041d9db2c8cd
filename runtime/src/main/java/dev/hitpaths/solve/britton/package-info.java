/**
 * Groups that split as amalgams and HNN extensions, decided by Britton's lemma (Lyndon and Schupp,
 * Combinatorial Group Theory, chapter IV). Internal.
 */
@NullMarked
package dev.hitpaths.solve.britton;

import org.jspecify.annotations.NullMarked;
