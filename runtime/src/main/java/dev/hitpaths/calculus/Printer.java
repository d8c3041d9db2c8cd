package dev.hitpaths.calculus;

import dev.hitpaths.words.TooLargeException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Writes a term in the notation that the parser reads, with its bracketing. */
public final class Printer {
  private static final int MAX_CHARACTERS = 1 << 26;
  private static final int BRIEF_CHARACTERS = 200;

  private Printer() {}

  public static String print(Node node) {
    return print(node, point -> false);
  }

  /** Writes a bare {@code refl} at the points for which {@code implied} holds. */
  public static String print(Node node, Predicate<Object> implied) {
    StringBuilder text = write(node, implied, MAX_CHARACTERS);
    if (text.length() > MAX_CHARACTERS) {
      throw new TooLargeException("The path", MAX_CHARACTERS, "characters");
    }
    return text.toString();
  }

  /** For messages: cut short if long. */
  public static String brief(Node node) {
    StringBuilder text = write(node, point -> true, BRIEF_CHARACTERS);
    return text.length() > BRIEF_CHARACTERS
        ? text.substring(0, BRIEF_CHARACTERS) + " ..."
        : text.toString();
  }

  public static String withEnds(Node node) {
    return brief(node) + " goes from " + node.source() + " to " + node.target();
  }

  private static StringBuilder write(Node root, Predicate<Object> implied, int limit) {
    StringBuilder text = new StringBuilder();
    Deque<Object> agenda = new ArrayDeque<>(List.of(root));
    while (!agenda.isEmpty() && text.length() <= limit) {
      Object next = agenda.pop();
      if (next instanceof Node.Trans trans) {
        push(agenda, trans.child(1), trans.child(1) instanceof Node.Trans);
        agenda.push(" * ");
        agenda.push(trans.child(0));
      } else if (next instanceof Node.Atom atom) {
        text.append(atom.label());
      } else if (next instanceof Node.Refl refl) {
        text.append(implied.test(refl.source()) ? "refl" : "refl(" + refl.source() + ")");
      } else if (next instanceof Node node) {
        agenda.push(node instanceof Node.Power power ? "^" + power.exponent() : "^-1");
        push(agenda, node.child(0), node.child(0).arity() > 0);
      } else {
        text.append(next);
      }
    }
    return text;
  }

  private static void push(Deque<Object> agenda, Node node, boolean bracketed) {
    if (bracketed) {
      agenda.push(")");
    }
    agenda.push(node);
    if (bracketed) {
      agenda.push("(");
    }
  }
}
