/** Integer lattices, and the largest abelian quotient of a presented group. Internal. */
@NullMarked
package dev.hitpaths.solve.abelian;

import org.jspecify.annotations.NullMarked;
