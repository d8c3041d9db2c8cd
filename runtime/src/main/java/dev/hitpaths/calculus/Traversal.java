package dev.hitpaths.calculus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks over terms on the heap, visiting shared parts once. */
public final class Traversal {
  private Traversal() {}

  /** Computes a value for each node from those of its children, left to right. */
  public static <R> R fold(Node root, BiFunction<Node, List<R>, R> combine) {
    return fold(root, true, combine);
  }

  private static <R> R fold(Node root, boolean intoOperands, BiFunction<Node, List<R>, R> combine) {
    IdentityHashMap<Node, R> remembered = new IdentityHashMap<>();
    List<R> values = new ArrayList<>();
    Deque<Visit> agenda = new ArrayDeque<>(List.of(new Visit(root, false)));
    while (!agenda.isEmpty()) {
      Visit visit = agenda.pop();
      Node node = visit.node;
      int arity = intoOperands || !(node instanceof Node.Atom) ? node.arity() : 0;
      R known = node.isWorthRemembering() ? remembered.get(node) : null;
      if (known != null && !visit.childrenDone) {
        values.add(known);
      } else if (visit.childrenDone || arity == 0) {
        List<R> children = values.subList(values.size() - arity, values.size());
        R value = combine.apply(node, children);
        children.clear();
        values.add(value);
        if (node.isWorthRemembering()) {
          remembered.put(node, value);
        }
      } else {
        agenda.push(new Visit(node, true));
        for (int i = arity - 1; i >= 0; i--) {
          agenda.push(new Visit(node.child(i), false));
        }
      }
    }
    return values.get(0);
  }

  /** The core of a term, over other points and atoms. */
  public static Node substitute(
      Node root, UnaryOperator<Object> points, Function<Node.Atom, Node> atoms) {
    return fold(
        root.core(),
        false,
        (Node node, List<Node> children) -> {
          if (node instanceof Node.Atom atom) {
            return atoms.apply(atom);
          }
          return node instanceof Node.Refl
              ? Node.refl(points.apply(node.source()))
              : node.withChildren(children);
        });
  }

  /** The distinct atoms of a term's core, from left to right. */
  public static Set<Node.Atom> atoms(Node root) {
    Set<Node.Atom> atoms = new LinkedHashSet<>();
    fold(
        root.core(),
        false,
        (Node node, List<Boolean> children) -> node instanceof Node.Atom atom && atoms.add(atom));
    return atoms;
  }

  /** Each node keeps its core, so a term costs only what is new in it. */
  static Node core(Node root) {
    Node known = root.knownCore;
    if (known != null) {
      return known;
    }
    Deque<Node> agenda = new ArrayDeque<>(List.of(root));
    while (true) {
      Node waiting = childWithoutCore(agenda.element());
      if (waiting != null) {
        agenda.push(waiting);
        continue;
      }
      Node node = agenda.pop();
      Node core = node;
      for (int i = 0; i < node.arity(); i++) {
        core = core.withChild(i, node.child(i).core());
      }
      if (core instanceof Node.Compound compound) {
        core = compound.operator().core(compound);
      }
      core.knownCore = core;
      node.knownCore = core;
      if (agenda.isEmpty()) {
        return core;
      }
    }
  }

  private static @Nullable Node childWithoutCore(Node node) {
    for (int i = 0; i < node.arity(); i++) {
      if (!node.child(i).isPure() && node.child(i).knownCore == null) {
        return node.child(i);
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality") // One object is equal to itself, however deep.
  static boolean sameStructure(Node first, Node second) {
    Set<Pair> met = new HashSet<>();
    Deque<Node> agenda = new ArrayDeque<>(List.of(first, second));
    while (!agenda.isEmpty()) {
      Node left = agenda.pop();
      Node right = agenda.pop();
      boolean shared = left.isWorthRemembering() || right.isWorthRemembering();
      if (left == right || (shared && !met.add(new Pair(left, right)))) {
        continue;
      }
      if (left.hashCode() != right.hashCode() || !left.sameHead(right)) {
        return false;
      }
      for (int i = 0; i < left.arity(); i++) {
        agenda.push(right.child(i));
        agenda.push(left.child(i));
      }
    }
    return true;
  }

  private record Visit(Node node, boolean childrenDone) {}

  private record Pair(Node left, Node right) {
    @Override
    @SuppressWarnings("ReferenceEquality") // Structure is what is being found out.
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair that && left == that.left && right == that.right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }
}
