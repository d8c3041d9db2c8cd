/** The notation for paths and presentations, and the file formats. Internal. */
@NullMarked
package dev.hitpaths.syntax;

import org.jspecify.annotations.NullMarked;
