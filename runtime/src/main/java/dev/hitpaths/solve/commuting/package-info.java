/** Right-angled Artin groups, whose only relations make generators commute. Internal. */
@NullMarked
package dev.hitpaths.solve.commuting;

import org.jspecify.annotations.NullMarked;
