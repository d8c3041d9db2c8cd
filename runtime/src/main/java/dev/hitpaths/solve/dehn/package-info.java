/** Small cancellation groups: Dehn's algorithm, and shortlex normal forms from it. Internal. */
@NullMarked
package dev.hitpaths.solve.dehn;

import org.jspecify.annotations.NullMarked;
