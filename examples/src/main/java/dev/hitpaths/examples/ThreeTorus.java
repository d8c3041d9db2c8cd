package dev.hitpaths.examples;

import dev.hitpaths.HIT;
import dev.hitpaths.Loop;
import dev.hitpaths.Path;
import dev.hitpaths.Point;
import dev.hitpaths.Relation;

/** A product of three circles. */
@HIT
@Relation("[x, y]")
@Relation("[x, z]")
@Relation("[y, z]")
public interface ThreeTorus<P> {
  @Point
  P base();

  @Loop
  Path<P, P> x();

  @Loop
  Path<P, P> y();

  @Loop
  Path<P, P> z();
}
