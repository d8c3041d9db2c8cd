/**
 * Extensions of a central or normal cyclic subgroup, such as the groups of Seifert fibre spaces.
 * Internal.
 */
@NullMarked
package dev.hitpaths.solve.central;

import org.jspecify.annotations.NullMarked;
