/** The only stage that looks at the compiler's model of the user's code. */
@NullMarked
package dev.hitpaths.processor.read;

import org.jspecify.annotations.NullMarked;
