/** Packed words, compressed words and presentations. Internal. */
@NullMarked
package dev.hitpaths.words;

import org.jspecify.annotations.NullMarked;
