/** The spaces of the paper and a few more, declared as any user would declare them. */
@NullMarked
package dev.hitpaths.examples;

import org.jspecify.annotations.NullMarked;
