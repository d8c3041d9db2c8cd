/** Spaces written out for GAP, Graphviz and the Java compiler. Internal. */
@NullMarked
package dev.hitpaths.export;

import org.jspecify.annotations.NullMarked;
