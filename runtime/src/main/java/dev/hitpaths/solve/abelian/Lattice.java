package dev.hitpaths.solve.abelian;

import dev.hitpaths.solve.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A growing lattice in Hermite normal form. The basis is reduced again after every new vector,
 * which bounds its entries (Kannan and Bachem, SIAM J. Comput. 8, 1979).
 */
public final class Lattice {
  private final TreeMap<Integer, SparseVector> rows = new TreeMap<>();

  /** The basis by increasing pivot. Pivots are positive, and bound the entries above them. */
  public List<SparseVector> basis() {
    return List.copyOf(rows.values());
  }

  /** The pivot in a column, or 0 if it has none. */
  public BigInteger pivot(int column) {
    SparseVector row = rows.get(column);
    return row == null ? BigInteger.ZERO : row.value(0);
  }

  /** Returns whether the lattice grew. */
  public boolean add(SparseVector vector, Budget budget) {
    int lastChanged = -1;
    SparseVector rest = vector;
    while (rest.size() > 0) {
      int column = rest.column(0);
      BigInteger entry = rest.value(0);
      SparseVector row = rows.get(column);
      if (row == null) {
        rows.put(column, entry.signum() > 0 ? rest : rest.times(BigInteger.ONE.negate()));
        lastChanged = column;
        break;
      }
      BigInteger[] division = entry.divideAndRemainder(row.value(0));
      if (division[1].signum() == 0) {
        rest = rest.plus(division[0].negate(), row, budget);
      } else {
        Bezout bezout = Bezout.of(row.value(0), entry);
        rows.put(column, row.times(bezout.left()).plus(bezout.right(), rest, budget));
        lastChanged = column;
        rest =
            rest.times(row.value(0).divide(bezout.gcd()))
                .plus(entry.divide(bezout.gcd()).negate(), row, budget);
      }
    }
    for (Map.Entry<Integer, SparseVector> row :
        rows.headMap(lastChanged, true).descendingMap().entrySet()) {
      row.setValue(reduce(row.getValue(), 1, budget));
    }
    return lastChanged >= 0;
  }

  /** The one vector of the coset whose entry under each pivot p lies in 0 to p - 1. */
  public SparseVector reduce(SparseVector vector, Budget budget) {
    return reduce(vector, 0, budget);
  }

  private SparseVector reduce(SparseVector vector, int firstIndex, Budget budget) {
    budget.spend(2L * vector.size());
    SparseVector result = vector;
    for (int i = firstIndex; i < result.size(); ) {
      int column = result.column(i);
      SparseVector row = rows.get(column);
      BigInteger entry = result.value(i);
      if (row != null && (entry.signum() < 0 || entry.compareTo(row.value(0)) >= 0)) {
        BigInteger pivot = row.value(0);
        result = result.plus(entry.mod(pivot).subtract(entry).divide(pivot), row, budget);
        i = result.indexFrom(column + 1);
      } else {
        i++;
      }
    }
    return result;
  }
}
