/** Drawings of a space, and the page that holds them. Internal. */
@NullMarked
package dev.hitpaths.pictures;

import org.jspecify.annotations.NullMarked;
