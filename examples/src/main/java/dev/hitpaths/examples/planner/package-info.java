/** Routes round obstacles, one in each homotopy class. */
@NullMarked
package dev.hitpaths.examples.planner;

import org.jspecify.annotations.NullMarked;
