/**
 * Spaces, their paths and their fundamental groups. Declare a space with {@code @HIT}, or make one
 * at run time. All values are immutable and safe to share between threads.
 */
@NullMarked
package dev.hitpaths;

import org.jspecify.annotations.NullMarked;
