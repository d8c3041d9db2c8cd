/** What every method for the word problem implements and may use. Internal. */
@NullMarked
package dev.hitpaths.solve;

import org.jspecify.annotations.NullMarked;
