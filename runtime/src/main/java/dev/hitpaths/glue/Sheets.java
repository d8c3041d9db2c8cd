package dev.hitpaths.glue;

import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A finite covering complex: one copy of each cell for each sheet (Hatcher, Algebraic Topology,
 * 1.3).
 *
 * @param pointBelow for each point of the cover, the point that it lies over
 * @param edgeBelow likewise for edges
 * @param firstAbove for each point of the base, its copy on sheet 0; the other sheets follow
 */
public record Sheets(
    Complex cover, List<Integer> pointBelow, List<Integer> edgeBelow, List<Integer> firstAbove) {

  /**
   * Builds the cover.
   *
   * @param counts the number of sheets over each point
   * @param moves for each edge, the sheet at which its copy from each sheet ends
   */
  public static Sheets over(Complex base, int[] counts, List<int[]> moves) {
    int most = Arrays.stream(counts).max().orElse(0);
    Assembly.requireRoom("The cover", most * Gluing.cells(base));
    Assembly cover = new Assembly();
    List<Integer> pointBelow = new ArrayList<>();
    List<Integer> firstAbove = new ArrayList<>();
    for (int point = 0; point < base.points(); point++) {
      firstAbove.add(pointBelow.size());
      for (int sheet = 0; sheet < counts[point]; sheet++) {
        cover.point(Assembly.pair(base.pointName(point), sheet));
        pointBelow.add(point);
      }
    }
    List<Integer> edgeBelow = new ArrayList<>();
    // By letter and the sheet on which it starts: the lifted letter, and the sheet on which it
    // ends.
    int[][] lifts = new int[2 * base.edges()][];
    int[][] arrivals = new int[2 * base.edges()][];
    for (int edge = 0; edge < base.edges(); edge++) {
      int[] move = moves.get(edge);
      int letter = Words.letter(edge);
      int inverse = Words.inverse(letter);
      lifts[letter] = new int[move.length];
      lifts[inverse] = new int[move.length];
      arrivals[letter] = move;
      arrivals[inverse] = new int[move.length];
      for (int sheet = 0; sheet < move.length; sheet++) {
        int lifted =
            cover.edge(
                Assembly.pair(base.edgeName(edge), sheet),
                firstAbove.get(base.source(edge)) + sheet,
                firstAbove.get(base.target(edge)) + move[sheet]);
        edgeBelow.add(edge);
        lifts[letter][sheet] = Words.letter(lifted);
        lifts[inverse][move[sheet]] = Words.inverse(Words.letter(lifted));
        arrivals[inverse][move[sheet]] = sheet;
      }
    }
    for (int relation = 0; relation < base.relations(); relation++) {
      int corner = base.relation(relation).source();
      for (int start = 0; start < counts[corner]; start++) {
        int[] boundary = base.relators().get(relation);
        for (int i = 0, sheet = start; i < boundary.length; i++) {
          int letter = boundary[i];
          boundary[i] = lifts[letter][sheet];
          sheet = arrivals[letter][sheet];
        }
        cover.face(boundary, firstAbove.get(corner) + start);
      }
    }
    return new Sheets(
        cover.build(), List.copyOf(pointBelow), List.copyOf(edgeBelow), List.copyOf(firstAbove));
  }
}
