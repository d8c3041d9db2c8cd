package dev.hitpaths.solve.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AcceptorTest {
  private static final int STATES = 6;
  private static final int LENGTH = 600;

  @Test
  void growthIsThatOfTheCountedWords() {
    Random random = new Random(1);
    int exponential = 0;
    for (int trial = 0; trial < 400; trial++) {
      int[] table = random.ints(2 * STATES, -8, STATES).map(to -> to < 0 ? -1 : 2 * to).toArray();
      for (int state = 1; state < STATES; state++) {
        table[2 * (state - 1) + random.nextInt(2)] = 2 * state;
      }
      boolean expected = words(table) > Math.pow(LENGTH, STATES);
      assertEquals(expected, new Acceptor(2, table).growsExponentially(), Arrays.toString(table));
      exponential += expected ? 1 : 0;
    }
    assertTrue(exponential > 50 && exponential < 350);
  }

  private static double words(int[] table) {
    double[] counts = new double[STATES];
    counts[0] = 1;
    for (int length = 0; length < LENGTH; length++) {
      double[] longer = new double[STATES];
      for (int entry = 0; entry < table.length; entry++) {
        if (table[entry] >= 0) {
          longer[table[entry] / 2] += counts[entry / 2];
        }
      }
      counts = longer;
    }
    return Arrays.stream(counts).sum();
  }
}
