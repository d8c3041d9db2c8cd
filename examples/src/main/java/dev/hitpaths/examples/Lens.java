package dev.hitpaths.examples;

import dev.hitpaths.HIT;
import dev.hitpaths.Loop;
import dev.hitpaths.Path;
import dev.hitpaths.Point;
import dev.hitpaths.Relation;

/** The lens space L(7, 2), as far as its fundamental group Z/7 sees it. */
@HIT
@Relation("loop^7")
public interface Lens<P> {
  @Point
  P base();

  @Loop
  Path<P, P> loop();
}
