/** Complexes made from other complexes. Internal. */
@NullMarked
package dev.hitpaths.glue;

import org.jspecify.annotations.NullMarked;
