package dev.hitpaths.solve.automatic;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Method;
import dev.hitpaths.words.Presentation;
import java.util.List;

/** Shortlex automatic structures, on the given generators or on more that it chooses. */
public final class AutomaticMethod implements Method {
  private static final int MAX_TOTAL_LENGTH = 20_000;

  @Override
  public List<Attempt> attempts(Presentation presentation) {
    boolean applies =
        presentation.generators() > 1
            && presentation.letters() <= StructureSearch.MAX_LETTERS
            && presentation.relators().totalLength() <= MAX_TOTAL_LENGTH;
    return applies ? List.of(new AutomaticAttempt(presentation)) : List.of();
  }
}
