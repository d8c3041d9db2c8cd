/** Free groups and free products. Internal. */
@NullMarked
package dev.hitpaths.solve.free;

import org.jspecify.annotations.NullMarked;
