package dev.hitpaths.glue;

import dev.hitpaths.words.Term;

/** Where the points and edges of a part lie in a larger complex. */
public final class Embedding {
  private final int[] points;
  private final int[] edges;

  Embedding(int[] points, int[] edges) {
    this.points = points;
    this.edges = edges;
  }

  public int point(int point) {
    return points[point];
  }

  public int edge(int edge) {
    return edges[edge];
  }

  Term image(Term word) {
    return word.substitute(edge -> Assembly.letter(edges[edge]));
  }
}
