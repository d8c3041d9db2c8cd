package dev.hitpaths.syntax;

import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Words;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Collects the vertices, edges and faces of a mesh or a simplicial complex. Two vertices have at
 * most one edge, which runs from the smaller label to the larger. Points come out in order of
 * label.
 */
final class Skeleton {
  /** A larger simplex keeps only the triangles at its first vertex, which imply the others. */
  private static final int LARGEST_WHOLE_SIMPLEX = 8;

  private final Allowance allowance;
  private final Numbering labels = new Numbering();
  private final EdgeNumbering edges = new EdgeNumbering();
  private final Numbering triangles = new Numbering();
  private final Complex.Builder builder = new Complex.Builder();
  private int corners;

  Skeleton(Allowance allowance) {
    this.allowance = allowance;
    allowance.charge(Allowance.COMPLEX);
  }

  /** The number of the vertex with this label, which is added if it is new. */
  int vertex(long label) {
    int known = labels.size();
    int vertex = labels.number(label);
    if (vertex == known) {
      allowance.charge(Allowance.POINT);
      allowance.limit(known + 1, Limits.CELLS, "vertices");
    }
    return vertex;
  }

  /** The letter that leads from one vertex to another. Their edge is added if it is new. */
  int step(int from, int to) {
    boolean forward = labels.key(from) < labels.key(to);
    int known = edges.size();
    int edge = forward ? edges.number(from, to) : edges.number(to, from);
    if (edge == known) {
      allowance.charge(Allowance.EDGE);
      allowance.limit(known + 1, Limits.CELLS, "edges");
    }
    return forward ? Words.letter(edge) : Words.inverse(Words.letter(edge));
  }

  private static long pair(int high, int low) {
    return (long) high << 32 | low;
  }

  /** A side from a vertex to itself has no length, so a face may shrink to an edge or a point. */
  void polygon(int[] vertices, int count) {
    int[] boundary = new int[count];
    int sides = 0;
    for (int i = 0; i < count; i++) {
      int next = vertices[(i + 1) % count];
      if (vertices[i] != next) {
        boundary[sides++] = step(vertices[i], next);
      }
    }
    if (sides > 2) {
      face(sides == count ? boundary : Arrays.copyOf(boundary, sides));
    }
  }

  /** Adds the simplex on distinct labels, which this sorts. */
  void simplex(long[] facet, int count) {
    Arrays.sort(facet, 0, count);
    int[] vertices = new int[count];
    Arrays.setAll(vertices, i -> vertex(facet[i]));
    for (int i = 0; i < (count > LARGEST_WHOLE_SIMPLEX ? 1 : count); i++) {
      for (int j = i + 1; j < count; j++) {
        int first = step(vertices[i], vertices[j]);
        for (int k = j + 1; k < count; k++) {
          int known = triangles.size();
          if (triangles.number(pair(first, vertices[k])) == known) {
            allowance.charge(Allowance.EDGE / 2);
            face(first, step(vertices[j], vertices[k]), step(vertices[k], vertices[i]));
          }
        }
      }
    }
  }

  private void face(int... boundary) {
    corners += boundary.length;
    allowance.charge((long) Allowance.CORNER * boundary.length);
    allowance.limit(corners, Limits.CELLS, "corners of faces");
    builder.addFace(boundary);
  }

  Complex build() {
    long[] sorted = IntStream.range(0, labels.size()).mapToLong(labels::key).toArray();
    Arrays.sort(sorted);
    int[] points = new int[sorted.length];
    for (long label : sorted) {
      points[labels.number(label)] = builder.addPoint(Long.toString(label));
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      builder.addEdge(null, points[edges.source(edge)], points[edges.target(edge)]);
    }
    return builder.build();
  }
}
