/** Braid groups and the other Artin groups of finite type, by Garside normal forms. Internal. */
@NullMarked
package dev.hitpaths.solve.garside;

import org.jspecify.annotations.NullMarked;
