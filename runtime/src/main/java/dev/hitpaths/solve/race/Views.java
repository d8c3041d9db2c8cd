package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.simplify.Abbreviator;
import dev.hitpaths.solve.simplify.Simplifier;
import dev.hitpaths.words.Presentation;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the presentations on which the methods run. None is best for all: simplification hides
 * the shape of a knot diagram or a nilpotent group, and short relators suit automatic structures.
 */
final class Views {
  /** More generators than this are not worth keeping when simplification removes most of them. */
  private static final int MAX_UNSIMPLIFIED_GENERATORS = 48;

  private static final int MAX_EXTENDED_LENGTH = 1 << 16;
  private static final int FEW_ADDED = 2;
  private static final int MANY_ADDED = 6;

  private final View given;
  private final View simplified;
  private final List<View> chosen = new ArrayList<>();

  Views(Isomorphism simplification) {

    given = View.given(simplification.outer());
    simplified = given.then(View.Kind.SIMPLIFIED, simplification);
  }

  /** The given presentation and the simplified one. They cost next to nothing. */
  List<View> first() {

    int generators = given.presentation().generators();
    if (generators
        > Math.max(MAX_UNSIMPLIFIED_GENERATORS, 2 * simplified.presentation().generators())) {
      return fresh(simplified);
    }

    View collapsed = given.then(View.Kind.GIVEN, Simplifier.collapse(given.presentation()));
    return fresh(given.resembles(collapsed) ? given : collapsed, simplified);
  }

  /** The others, to be asked for after {@link #first}. */
  List<View> later() {

    View shortened = given.then(View.Kind.SHORTENED, Simplifier.shorten(given.presentation()));
    View rebased = simplified.then(View.Kind.REBASED, Simplifier.rebase(simplified.presentation()));
    Presentation base = rebased.presentation();
    if (base.relators().totalLength() > MAX_EXTENDED_LENGTH) {
      return fresh(shortened, rebased);
    }
    return fresh(
        shortened,
        rebased,
        rebased.then(View.Kind.EXTENDED, Abbreviator.extend(base, FEW_ADDED)),
        rebased.then(View.Kind.EXTENDED, Abbreviator.extend(base, MANY_ADDED)));
  }

  private List<View> fresh(View... candidates) {
    int before = chosen.size();
    for (View candidate : candidates) {
      if (chosen.stream().noneMatch(candidate::resembles)) {
        chosen.add(candidate);
      }
    }
    return List.copyOf(chosen.subList(before, chosen.size()));
  }
}
