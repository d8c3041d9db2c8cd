package dev.hitpaths.examples;

import dev.hitpaths.HIT;
import dev.hitpaths.Loop;
import dev.hitpaths.Path;
import dev.hitpaths.Point;
import dev.hitpaths.Relation;

/** The Möbius band with its boundary, which runs twice round the core. */
@HIT
@Relation(name = "surf", value = "rim = core^2")
public interface MobiusBandWithRim<P> {
  @Point
  P base();

  @Loop
  Path<P, P> core();

  @Loop
  Path<P, P> rim();
}
