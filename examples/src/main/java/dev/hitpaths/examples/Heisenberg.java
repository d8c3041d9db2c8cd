package dev.hitpaths.examples;

import dev.hitpaths.HIT;
import dev.hitpaths.Loop;
import dev.hitpaths.Path;
import dev.hitpaths.Point;
import dev.hitpaths.Relation;

/** The nilmanifold whose group is that of the unitriangular 3 by 3 integer matrices. */
@HIT
@Relation("[x, y] = z")
@Relation("[x, z]")
@Relation("[y, z]")
public interface Heisenberg<P> {
  @Point
  P base();

  @Loop
  Path<P, P> x();

  @Loop
  Path<P, P> y();

  @Loop
  Path<P, P> z();
}
