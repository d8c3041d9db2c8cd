/** What the processor stores in a generated class, and the runtime reads back. */
@NullMarked
package dev.hitpaths.declared;

import org.jspecify.annotations.NullMarked;
