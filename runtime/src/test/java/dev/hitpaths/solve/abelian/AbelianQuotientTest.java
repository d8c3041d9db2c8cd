package dev.hitpaths.solve.abelian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.Witness;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AbelianQuotientTest {
  private static List<BigInteger> big(long... values) {
    return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
  }

  private static SparseVector vector(List<BigInteger> entries) {
    TreeMap<Integer, BigInteger> map = new TreeMap<>();
    entries.forEach(entry -> map.put(map.size(), entry));
    return SparseVector.of(map);
  }

  private static AbelianQuotient quotient(int columns, long[]... rows) {
    List<SparseVector> matrix = Arrays.stream(rows).map(row -> vector(big(row))).toList();
    return AbelianQuotient.of(columns, matrix, new Budget(100_000_000));
  }

  @Test
  void mergesCoprimeOrdersAndPutsInfiniteSummandsLast() {
    AbelianQuotient quotient =
        quotient(4, new long[] {0, 4}, new long[] {0, 0, 6}, new long[] {0, 0, 0, 5});
    assertEquals(big(2, 60, 0), quotient.invariants());
    assertEquals(Size.of(12), quotient.orderOf(Term.word(2, 4)));
    assertEquals(Size.INFINITE, quotient.orderOf(Term.word(0)));
    assertEquals("Z/2 x Z/60 x Z", AbelianQuotient.name(quotient.invariants()));
    assertEquals("(Z/2)^5 x Z x Z", AbelianQuotient.name(big(2, 2, 2, 2, 2, 0, 0)));
    assertEquals("trivial", AbelianQuotient.name(quotient(0).invariants()));
  }

  /** A map onto an isomorphic group that kills the relations is the abelianisation. */
  @Test
  void recoversADiagonalMatrixAfterItIsScrambled() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      int n = 1 + random.nextInt(7);
      long[][] rows = new long[n + 2][n];
      List<BigInteger> expected = new ArrayList<>();
      long order = 1;
      for (int i = 0; i < n; i++) {
        order *= new int[] {1, 1, 1, 2, 2, 3, 5, 0}[random.nextInt(8)];
        rows[i][i] = order;
        if (order != 1) {
          expected.add(BigInteger.valueOf(order));
        }
      }
      scramble(rows, random);
      AbelianQuotient quotient = reread(quotient(n, rows));
      assertEquals(expected, quotient.invariants());
      for (long[] row : rows) {
        assertTrue(quotient.image(vector(big(row))).stream().allMatch(x -> x.signum() == 0));
      }
      assertOnto(quotient, n);
    }
  }

  private static void scramble(long[][] rows, Random random) {
    int width = rows[0].length;
    for (int step = random.nextInt(25); step > 0; step--) {
      int factor = random.nextInt(5) - 2;
      int from = random.nextInt(rows.length);
      int to = random.nextInt(rows.length);
      for (int column = 0; column < width && from != to; column++) {
        rows[to][column] += factor * rows[from][column];
      }
      from = random.nextInt(width);
      to = random.nextInt(width);
      for (int row = 0; row < rows.length && from != to; row++) {
        rows[row][to] += factor * rows[row][from];
      }
    }
  }

  private static void assertOnto(AbelianQuotient quotient, int generators) {
    Budget budget = new Budget(Long.MAX_VALUE);
    Lattice reached = new Lattice();
    List<BigInteger> invariants = quotient.invariants();
    for (int g = 0; g < generators; g++) {
      List<BigInteger> image = quotient.image(Term.word(2 * g));
      reached.add(vector(image), budget);
      for (int i = 0; i < invariants.size(); i++) {
        assertEquals(image.get(i), ((Witness.Cyclic) quotient.witnesses().get(i)).images().get(g));
      }
    }
    for (int i = 0; i < invariants.size(); i++) {
      reached.add(SparseVector.of(i, invariants.get(i)), budget);
    }
    for (int i = 0; i < invariants.size(); i++) {
      assertEquals(BigInteger.ONE, reached.pivot(i));
    }
  }

  private static AbelianQuotient reread(AbelianQuotient quotient) {
    TableWriter out = new TableWriter();
    quotient.write(out);
    return AbelianQuotient.read(new TableReader(out.toByteArray(), (kind, p, in) -> null));
  }

  @Test
  void entriesOfADenseMatrixStayWithinHadamardsBound() {
    Random random = new Random(2);
    long[][] rows = new long[70][];
    Arrays.setAll(rows, i -> random.longs(72, -9, 10).toArray());
    AbelianQuotient quotient = quotient(72, rows);
    assertEquals(2, quotient.invariants().stream().filter(d -> d.signum() == 0).count());
    for (Witness witness : quotient.witnesses()) {
      assertTrue(((Witness.Cyclic) witness).images().stream().allMatch(x -> x.bitLength() < 450));
    }
  }

  @Test
  void aLargeGridOnTheTorusTakesLittleWork() {
    int side = 100;
    List<int[]> relators = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        int here = 4 * (x * side + y);
        int right = 4 * ((x + 1) % side * side + y);
        int above = 4 * (x * side + (y + 1) % side);
        relators.add(new int[] {here, right + 2, above + 1, here + 3});
        if (y < side - 1 || x < side - 1) {
          relators.add(new int[] {y < side - 1 ? here + 2 : here});
        }
      }
    }
    Presentation grid = new Presentation(2 * side * side, relators);
    assertEquals(big(0, 0), AbelianQuotient.of(grid, new Budget(10_000_000)).invariants());
  }

  @Test
  void mapsHugePowers() {
    BigInteger huge = BigInteger.TEN.pow(100);
    Presentation cyclic = new Presentation(1, List.of(new int[7]));
    AbelianQuotient quotient = AbelianQuotient.of(cyclic, new Budget(1000));
    assertEquals(big(4), quotient.image(Term.word(0).power(huge)));
  }
}
