/** The handles of a mesh. */
@NullMarked
package dev.hitpaths.examples.mesh;

import org.jspecify.annotations.NullMarked;
