package dev.hitpaths.calculus;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One side of a groupoid rule. A variable is told by its number. */
record Pattern(Head head, int variable, List<Pattern> parts) {
  enum Head {
    VARIABLE,
    REFL,
    SYMM,
    TRANS
  }

  static final Pattern REFL = new Pattern(Head.REFL, 0, List.of());
  static final Pattern P = variable(0);
  static final Pattern Q = variable(1);
  static final Pattern R = variable(2);

  static Pattern variable(int number) {
    return new Pattern(Head.VARIABLE, number, List.of());
  }

  static Pattern symm(Pattern operand) {
    return new Pattern(Head.SYMM, 0, List.of(operand));
  }

  static Pattern trans(Pattern first, Pattern second) {
    return new Pattern(Head.TRANS, 0, List.of(first, second));
  }

  /** Binds the variables that are still null; the others must meet equal terms. */
  boolean matches(Node node, @Nullable Node[] values) {
    return switch (head) {
      case VARIABLE -> {
        if (values[variable] == null) {
          values[variable] = node;
        }
        yield node.equals(values[variable]);
      }
      case REFL -> node instanceof Node.Refl;
      case SYMM -> node instanceof Node.Symm && parts.get(0).matches(node.child(0), values);
      case TRANS ->
          node instanceof Node.Trans
              && parts.get(0).matches(node.child(0), values)
              && parts.get(1).matches(node.child(1), values);
    };
  }

  /** The term that the pattern stands for; {@code refl} is read at {@code point}. */
  Node build(@Nullable Node[] values, Object point) {
    return switch (head) {
      case VARIABLE -> Objects.requireNonNull(values[variable]);
      case REFL -> Node.refl(point);
      case SYMM -> parts.get(0).build(values, point).symm();
      case TRANS -> parts.get(0).build(values, point).trans(parts.get(1).build(values, point));
    };
  }
}
