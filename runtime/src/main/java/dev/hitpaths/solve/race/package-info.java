/** Races the methods on a complex, and stores and answers for the result. Internal. */
@NullMarked
package dev.hitpaths.solve.race;

import org.jspecify.annotations.NullMarked;
