/** Knots told from the unknot, with certificates. */
@NullMarked
package dev.hitpaths.examples.knots;

import org.jspecify.annotations.NullMarked;
