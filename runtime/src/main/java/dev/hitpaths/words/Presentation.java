package dev.hitpaths.words;

import java.util.List;

/** A finite group presentation with no names. Relators may be empty, unreduced or repeated. */
public final class Presentation {
  private final int generators;
  private final PackedWords relators;

  public Presentation(int generators, List<int[]> relators) {
    this.generators = generators;
    this.relators = PackedWords.copyOf(relators);
  }

  public int generators() {
    return generators;
  }

  /** The number of generators and inverses. */
  public int letters() {
    return 2 * generators;
  }

  public PackedWords relators() {
    return relators;
  }
}
