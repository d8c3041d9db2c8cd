/** Computational paths: spaces, path rewriting, fundamental groups and checkable proofs. */
@org.jspecify.annotations.NullMarked
module dev.hitpaths {
  requires static org.jspecify;

  exports dev.hitpaths;
  exports dev.hitpaths.proof;
}
