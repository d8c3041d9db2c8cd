package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Method;
import dev.hitpaths.solve.rewriting.RewritingMethod;
import java.util.List;

/** Every method in the race. Within a round, an earlier one wins. */
final class Methods {
  private Methods() {}

  static List<Method> all() {
    return List.of(new RewritingMethod());
  }
}
