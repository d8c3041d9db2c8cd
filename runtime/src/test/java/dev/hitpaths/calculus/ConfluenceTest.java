package dev.hitpaths.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.calculus.GroupoidRules.Law;
import dev.hitpaths.calculus.Pattern.Head;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Termination and joinable critical pairs give confluence (Newman, 1942; Knuth and Bendix, 1970).
 */
class ConfluenceTest {
  private record CriticalPair(String rules, Pattern first, Pattern second) {}

  @Test
  void everyCriticalPairJoins() {
    assertEquals(10, GroupoidRules.LAWS.size());
    assertEquals(55, criticalPairs(GroupoidRules.LAWS).size());
    assertEquals(List.of(), unjoined(GroupoidRules.LAWS));
  }

  @Test
  void theEightRulesOfThePaperAreNotConfluent() {
    List<Law> eight =
        GroupoidRules.LAWS.stream().filter(law -> !law.name().startsWith("trans_cancel")).toList();
    assertTrue(unjoined(eight).stream().anyMatch(pair -> pair.rules.contains("trans_assoc")));
  }

  @Test
  void everyRuleDescendsInTheLexicographicPathOrder() {
    for (Law law : GroupoidRules.LAWS) {
      assertTrue(above(law.left(), law.right()), law.name());
      assertFalse(above(law.right(), law.left()), law.name());
    }
  }

  /** With symm above trans above refl. */
  private static boolean above(Pattern s, Pattern t) {
    if (s.parts().stream().anyMatch(part -> part.equals(t) || above(part, t))) {
      return true;
    }
    if (s.head() == Head.VARIABLE
        || t.head() == Head.VARIABLE
        || !t.parts().stream().allMatch(part -> above(s, part))) {
      return false;
    }
    for (int i = 0; s.head() == t.head() && i < s.parts().size(); i++) {
      if (!s.parts().get(i).equals(t.parts().get(i))) {
        return above(s.parts().get(i), t.parts().get(i));
      }
    }
    List<Head> precedence = List.of(Head.REFL, Head.TRANS, Head.SYMM);
    return precedence.indexOf(s.head()) > precedence.indexOf(t.head());
  }

  private static List<CriticalPair> unjoined(List<Law> laws) {
    return criticalPairs(laws).stream()
        .filter(pair -> !reduce(term(pair.first), laws).equals(reduce(term(pair.second), laws)))
        .toList();
  }

  private static List<CriticalPair> criticalPairs(List<Law> laws) {
    List<CriticalPair> pairs = new ArrayList<>();
    for (Law outer : laws) {
      for (Law inner : laws) {
        overlap(outer, inner, outer.left(), hole -> hole, pairs);
      }
    }
    return pairs;
  }

  /** Overlaps the inner rule with {@code part} of the outer one, and with everything below it. */
  private static void overlap(
      Law outer,
      Law inner,
      Pattern part,
      UnaryOperator<Pattern> context,
      List<CriticalPair> pairs) {
    if (part.head() == Head.VARIABLE) {
      return;
    }
    Map<Integer, Pattern> unifier = new HashMap<>();
    boolean itself = outer.equals(inner) && part.equals(outer.left());
    if (!itself && unify(part, renamed(inner.left()), unifier)) {
      pairs.add(
          new CriticalPair(
              outer.name() + " over " + inner.name(),
              resolve(outer.right(), unifier),
              resolve(context.apply(renamed(inner.right())), unifier)));
    }
    for (int i = 0; i < part.parts().size(); i++) {
      int index = i;
      UnaryOperator<Pattern> deeper =
          hole -> {
            List<Pattern> parts = new ArrayList<>(part.parts());
            parts.set(index, hole);
            return context.apply(new Pattern(part.head(), 0, parts));
          };
      overlap(outer, inner, part.parts().get(i), deeper, pairs);
    }
  }

  private static Pattern renamed(Pattern pattern) {
    return replace(pattern, variable -> Pattern.variable(variable.variable() + 3));
  }

  private static Pattern resolve(Pattern pattern, Map<Integer, Pattern> unifier) {
    return replace(
        pattern,
        variable -> {
          Pattern value = unifier.get(variable.variable());
          return value == null ? variable : resolve(value, unifier);
        });
  }

  private static Pattern replace(Pattern pattern, UnaryOperator<Pattern> variables) {
    return pattern.head() == Head.VARIABLE
        ? variables.apply(pattern)
        : new Pattern(
            pattern.head(),
            0,
            pattern.parts().stream().map(part -> replace(part, variables)).toList());
  }

  private static boolean unify(Pattern first, Pattern second, Map<Integer, Pattern> unifier) {
    Pattern s = resolve(first, unifier);
    Pattern t = resolve(second, unifier);
    if (s.equals(t)) {
      return true;
    }
    if (s.head() == Head.VARIABLE) {
      return !occurs(s, t) && unifier.put(s.variable(), t) == null;
    }
    if (t.head() == Head.VARIABLE) {
      return unify(t, s, unifier);
    }
    boolean unified = s.head() == t.head();
    for (int i = 0; unified && i < s.parts().size(); i++) {
      unified = unify(s.parts().get(i), t.parts().get(i), unifier);
    }
    return unified;
  }

  private static boolean occurs(Pattern variable, Pattern pattern) {
    return pattern.equals(variable)
        || pattern.parts().stream().anyMatch(part -> occurs(variable, part));
  }

  /** Variables become distinct loops at one point. */
  private static Node term(Pattern pattern) {
    Node[] loops = new Node[6];
    for (int i = 0; i < loops.length; i++) {
      loops[i] = Node.atom("x" + i, "point", "point");
    }
    return pattern.build(loops, "point");
  }

  private static Node reduce(Node term, List<Law> laws) {
    Node node = term;
    for (int i = 0; i < term.arity(); i++) {
      node = node.withChild(i, reduce(term.child(i), laws));
    }
    for (Law law : laws) {
      Node next = law.apply(node);
      if (next != null) {
        return reduce(next, laws);
      }
    }
    return node;
  }
}
