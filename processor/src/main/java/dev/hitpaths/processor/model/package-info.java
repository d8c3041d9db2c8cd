/** Plain values passed between the stages. None holds a compiler object, so all outlive a round. */
@NullMarked
package dev.hitpaths.processor.model;

import org.jspecify.annotations.NullMarked;
