package dev.hitpaths.glue;

import static dev.hitpaths.glue.Assembly.letter;

import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Term;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The 2-skeleta of the standard constructions (Hatcher, Algebraic Topology, 0 and 1.2). */
public final class Gluing {
  private Gluing() {}

  /** A complex made of two parts, with the place of each. */
  public record Union(Complex whole, Embedding left, Embedding right) {}

  public static Complex wedge(Complex left, Complex right) {
    Assembly whole = new Assembly();
    whole.copy(right, whole.copy(left, -1).point(0));
    return whole.build();
  }

  /** The double mapping cylinder, which is the homotopy pushout. */
  public static Union pushout(CellMap toLeft, CellMap toRight) {
    Assembly whole = new Assembly();
    Embedding left = whole.copy(toLeft.to(), -1);
    Embedding right = whole.copy(toRight.to(), -1);
    cylinder(whole, toLeft.from(), "glue", End.of(toLeft, left), End.of(toRight, right));
    return new Union(whole.build(), left, right);
  }

  /** A new edge {@code t} at each point, with {@code e * t = t * f(e)}. */
  public static Complex mappingTorus(CellMap map) {
    Assembly whole = new Assembly();
    Embedding fibre = whole.copy(map.from(), -1);
    End start = new End(fibre::point, edge -> letter(fibre.edge(edge)));
    cylinder(whole, map.from(), "t", start, End.of(map, fibre));
    return whole.build();
  }

  /** Where one end of a cylinder is attached. */
  private record End(IntUnaryOperator point, IntFunction<Term> edge) {
    static End of(CellMap map, Embedding target) {
      return new End(
          point -> target.point(map.points().get(point)),
          edge -> target.image(map.edges().get(edge)));
    }
  }

  private static void cylinder(Assembly whole, Complex base, String name, End from, End to) {
    int[] rungs = new int[base.points()];
    for (int point = 0; point < rungs.length; point++) {
      rungs[point] =
          whole.edge(
              name + suffix(base, point), from.point.applyAsInt(point), to.point.applyAsInt(point));
    }
    for (int edge = 0; edge < base.edges(); edge++) {
      int source = base.source(edge);
      int target = base.target(edge);
      whole.relation(
          from.edge.apply(edge).times(letter(rungs[target])),
          letter(rungs[source]).times(to.edge.apply(edge)),
          from.point.applyAsInt(source),
          to.point.applyAsInt(target));
    }
  }

  public static Complex product(Complex left, Complex right) {
    long cells = cells(left) * cells(right);
    Assembly.requireRoom("The product", cells);
    Assembly whole = new Assembly();
    int[][] points = new int[left.points()][right.points()];
    for (int p = 0; p < left.points(); p++) {
      for (int q = 0; q < right.points(); q++) {
        points[p][q] =
            whole.point(
                right.points() == 1
                    ? left.pointName(p)
                    : Assembly.pair(left.pointName(p), right.pointName(q)));
      }
    }
    Embedding[] rows = new Embedding[right.points()];
    for (int q = 0; q < rows.length; q++) {
      int column = q;
      int[] row = Arrays.stream(points).mapToInt(line -> line[column]).toArray();
      rows[q] = new Embedding(row, whole.edges(left, row, suffix(right, q)));
      whole.relations(left, rows[q]);
    }
    Embedding[] columns = new Embedding[left.points()];
    for (int p = 0; p < columns.length; p++) {
      columns[p] = new Embedding(points[p], whole.edges(right, points[p], suffix(left, p)));
      whole.relations(right, columns[p]);
    }
    for (int e = 0; e < left.edges(); e++) {
      for (int f = 0; f < right.edges(); f++) {
        whole.relation(
            letter(rows[right.source(f)].edge(e)).times(letter(columns[left.target(e)].edge(f))),
            letter(columns[left.source(e)].edge(f)).times(letter(rows[right.target(f)].edge(e))),
            points[left.source(e)][right.source(f)],
            points[left.target(e)][right.target(f)]);
      }
    }
    return whole.build();
  }

  static long cells(Complex complex) {
    return (long) complex.points() + complex.edges() + complex.relations();
  }

  private static String suffix(Complex complex, int point) {
    return complex.points() == 1 ? "" : "_" + complex.pointName(point);
  }
}
