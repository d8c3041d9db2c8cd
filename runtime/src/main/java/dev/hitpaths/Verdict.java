package dev.hitpaths;

import dev.hitpaths.calculus.Printer;

/** Whether two paths are homotopic. None of the three answers is ever a guess. */
public sealed interface Verdict {
  /** The paths are homotopic. */
  final class Equal implements Verdict {
    private final RwEq<?, ?> proof;

    Equal(RwEq<?, ?> proof) {
      this.proof = proof;
    }

    /** The homotopy. */
    public RwEq<?, ?> proof() {
      return proof;
    }
  }

  /** The paths are not homotopic. */
  final class Different implements Verdict {
    private final Path<?, ?> left;
    private final Path<?, ?> right;

    Different(Path<?, ?> left, Path<?, ?> right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public String toString() {
      return Printer.brief(left.node()) + " != " + Printer.brief(right.node());
    }
  }

  /** The question could not be settled. */
  final class Unknown implements Verdict {
    private final Path<?, ?> left;
    private final Path<?, ?> right;

    Unknown(Path<?, ?> left, Path<?, ?> right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public String toString() {
      return "It is not known whether "
          + (Printer.brief(left.node()) + " = " + Printer.brief(right.node()));
    }
  }
}
