/** Path terms without their types, and the rules that rewrite them. Internal. */
@NullMarked
package dev.hitpaths.calculus;

import org.jspecify.annotations.NullMarked;
