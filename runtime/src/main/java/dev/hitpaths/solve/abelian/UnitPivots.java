package dev.hitpaths.solve.abelian;

import dev.hitpaths.solve.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Eliminates the columns that some row holds with coefficient 1 or -1. Short rows and rare columns
 * go first, which keeps the matrix sparse (after Markowitz, Management Science 3, 1957). Every
 * entry stays a minor of the given matrix, so none explodes.
 */
final class UnitPivots {
  /** A column that is gone, as a combination of columns that went later or not at all. */
  record Substitution(int column, SparseVector value) {}

  private final SparseVector[] rows;
  private final Budget budget;

  /** For each column, the rows that hold it or once did. */
  private final int[][] holders;

  private final int[] holderCounts;

  /** Row length in the high half, row index in the low half. */
  private final PriorityQueue<Long> shortestFirst = new PriorityQueue<>();

  private final List<Substitution> substitutions = new ArrayList<>();

  UnitPivots(int columns, List<SparseVector> matrix, Budget budget) {
    this.budget = budget;
    rows = new SparseVector[matrix.size()];
    Arrays.fill(rows, SparseVector.ZERO);
    holders = new int[columns][];
    Arrays.fill(holders, new int[0]);
    holderCounts = new int[columns];
    for (int row = 0; row < rows.length; row++) {
      replace(row, matrix.get(row), matrix.get(row));
    }
    while (!shortestFirst.isEmpty()) {
      long key = shortestFirst.remove();
      if (rows[(int) key].size() == key >> 32) {
        eliminateWith((int) key);
      }
    }
  }

  List<Substitution> substitutions() {
    return substitutions;
  }

  List<SparseVector> remainingRows() {
    return Arrays.stream(rows).filter(row -> row.size() > 0).toList();
  }

  private void replace(int row, SparseVector value, SparseVector added) {
    budget.spend(10L + added.size());
    for (int i = 0; i < added.size(); i++) {
      int column = added.column(i);
      if (rows[row].at(column).signum() == 0) {
        if (holderCounts[column] == holders[column].length) {
          holders[column] = Arrays.copyOf(holders[column], 2 * holderCounts[column] + 2);
        }
        holders[column][holderCounts[column]++] = row;
      }
    }
    rows[row] = value;
    if (value.size() > 0) {
      shortestFirst.add((long) value.size() << 32 | row);
    }
  }

  private void eliminateWith(int pivotRow) {
    SparseVector row = rows[pivotRow];
    int column = -1;
    for (int i = 0; i < row.size(); i++) {
      if (row.value(i).abs().equals(BigInteger.ONE)
          && (column < 0 || holderCounts[row.column(i)] <= holderCounts[column])) {
        column = row.column(i);
      }
    }
    if (column < 0) {
      return;
    }
    rows[pivotRow] = SparseVector.ZERO;
    SparseVector change = row.times(row.at(column).negate());
    substitutions.add(
        new Substitution(
            column, change.plus(BigInteger.ONE, SparseVector.of(column, BigInteger.ONE))));
    for (int i = 0; i < holderCounts[column]; i++) {
      int other = holders[column][i];
      BigInteger entry = rows[other].at(column);
      if (entry.signum() != 0) {
        replace(other, rows[other].plus(entry, change, budget), change);
      }
    }
  }
}
