package dev.hitpaths.solve;

import dev.hitpaths.words.Presentation;
import java.util.List;

/** One way to solve word problems. */
public interface Method {
  /**
   * The variants worth running on this presentation, most promising first; none if the method does
   * not apply. This takes time close to linear: real work belongs in {@link Attempt#run}.
   */
  List<Attempt> attempts(Presentation presentation);
}
