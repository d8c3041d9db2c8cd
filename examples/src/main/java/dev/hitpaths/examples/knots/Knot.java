package dev.hitpaths.examples.knots;

import dev.hitpaths.Path;
import dev.hitpaths.Space;
import dev.hitpaths.Verdict;
import dev.hitpaths.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A knot, with Wirtinger's presentation of its complement: a loop round each arc and a relation at
 * each crossing. The knot is trivial exactly when all those loops are homotopic.
 */
public final class Knot {
  private final Space complement;
  private final int strands;

  private Knot(Space complement, int strands) {
    this.complement = complement;
    this.strands = strands;
  }

  /** The closure of a braid: i takes strand i over strand i + 1, and -i takes it under. */
  public static Knot ofBraid(int... crossings) {
    if (Arrays.stream(crossings).anyMatch(crossing -> crossing == 0)) {
      throw new IllegalArgumentException("Strands count from 1, so 0 is no crossing");
    }
    int strands = 1 + Arrays.stream(crossings).map(Math::abs).max().orElse(0);
    List<String> arcs =
        IntStream.rangeClosed(1, strands + crossings.length).mapToObj(i -> "x" + i).toList();
    List<String> current = new ArrayList<>(arcs.subList(0, strands));
    List<String> relations = new ArrayList<>();
    for (int i = 0; i < crossings.length; i++) {
      int left = Math.abs(crossings[i]) - 1;
      int under = crossings[i] > 0 ? left + 1 : left;
      String over = crossings[i] > 0 ? current.get(left) + "^-1" : current.get(left + 1);
      String next = arcs.get(strands + i);
      relations.add(next + " = " + current.get(under) + "^(" + over + ")");
      current.set(under, next);
      Collections.swap(current, left, left + 1);
    }
    for (int i = 0; i < strands; i++) {
      relations.add(current.get(i) + " = " + arcs.get(i));
    }
    Space complement =
        Space.parse("<" + String.join(", ", arcs) + " | " + String.join(", ", relations) + ">");
    int components = complement.piOne().abelianization().invariants().size();
    if (components != 1) {
      throw new IllegalArgumentException("This braid closes to a link of " + components + " knots");
    }
    return new Knot(complement, strands);
  }

  public Space complement() {
    return complement;
  }

  /**
   * Compares the loop round the first strand with that round each other. One {@code Different}
   * proves that the knot cannot be untied; if all are {@code Equal}, it can.
   */
  public List<Verdict> compareStrands() {
    List<Path<Vertex, Vertex>> loops = complement.edges();
    return loops.subList(1, strands).stream().map(loops.get(0)::decide).toList();
  }
}
