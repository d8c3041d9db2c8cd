package dev.hitpaths.solve.cosets;

/** The order in which an enumeration defines cosets. */
enum Strategy {
  /** Haselgrove, Leech and Trotter: complete each relator at each coset. Quick, but wasteful. */
  HLT,
  /** Draw every consequence of a definition before making the next. Slower, but frugal. */
  FELSCH
}
