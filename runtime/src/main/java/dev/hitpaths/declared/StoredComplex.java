package dev.hitpaths.declared;

import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.words.Cell;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Term;
import java.util.List;

/**
 * A complex in the tables. It is not stored as text, so that a program need not load the parser.
 */
final class StoredComplex {
  private StoredComplex() {}

  static void write(Complex complex, TableWriter out) {
    out.number(complex.points());
    for (int point = 0; point < complex.points(); point++) {
      out.text(complex.pointName(point));
    }
    out.number(complex.edges());
    for (int edge = 0; edge < complex.edges(); edge++) {
      out.text(complex.edgeName(edge));
      out.number(complex.source(edge));
      out.number(complex.target(edge));
    }
    out.number(complex.relations());
    for (int relation = 0; relation < complex.relations(); relation++) {
      Cell cell = complex.relation(relation);
      String name = cell.name();
      out.number(name == null ? 0 : 1);
      if (name != null) {
        out.text(name);
      }
      out.terms(List.of(cell.left(), cell.right()));
      out.number(cell.source());
      out.number(cell.target());
    }
  }

  static Complex read(TableReader in) {
    Complex.Builder complex = new Complex.Builder();
    for (int i = in.count(); i > 0; i--) {
      complex.addPoint(in.text());
    }
    for (int i = in.count(); i > 0; i--) {
      complex.addEdge(in.text(), in.number(), in.number());
    }
    for (int i = in.count(); i > 0; i--) {
      String name = in.number() == 0 ? null : in.text();
      List<Term> sides = in.terms();
      complex.addRelation(new Cell(name, sides.get(0), sides.get(1), in.number(), in.number()));
    }
    return complex.build();
  }
}
