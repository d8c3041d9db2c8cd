package dev.hitpaths.glue;

import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Term;
import java.util.List;

/** A map between complexes: a point for each point, and a path for each edge. */
public record CellMap(Complex from, Complex to, List<Integer> points, List<Term> edges) {}
