/**
 * The certificate checker. It shares no code with the solvers or with the parser of the notation:
 * outside this package it uses only {@code Syllables}, the reduced words of a free group.
 */
@NullMarked
package dev.hitpaths.proof;

import org.jspecify.annotations.NullMarked;
