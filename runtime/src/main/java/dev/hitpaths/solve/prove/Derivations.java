package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Derivation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Walks over derivations, which are deep and shared. */
final class Derivations {
  private Derivations() {}

  /** Visits each node that is not yet done, after its premises. A visit must make it done. */
  static void bottomUp(Derivation root, Predicate<Derivation> done, Consumer<Derivation> visit) {
    Deque<Derivation> open = new ArrayDeque<>();
    open.push(root);
    while (!open.isEmpty()) {
      Derivation node = open.element();
      if (done.test(node)) {
        open.pop();
        continue;
      }
      int depth = open.size();
      for (Derivation premise : node.premises()) {
        if (!done.test(premise)) {
          open.push(premise);
        }
      }
      if (open.size() == depth) {
        visit.accept(open.pop());
      }
    }
  }
}
