package dev.hitpaths.solve.rewriting;

import dev.hitpaths.solve.Size;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** An automaton that accepts one word for each element of a group, and the prefixes of those. */
public final class Acceptor {
  private final int letters;
  private final int[] table;

  /**
   * A state is the offset of its row in the table, 0 is the start, and a negative entry rejects.
   * Every state can be reached. The acceptor takes the array over.
   */
  public Acceptor(int letters, int[] table) {
    this.letters = letters;
    this.table = table;
  }

  /** The number of words, counted along a topological order of the states if there is one. */
  public Size count() {
    if (letters == 0) {
      return Size.of(1);
    }
    int[] unseenEdges = new int[table.length / letters];
    Arrays.stream(table).filter(next -> next >= 0).forEach(next -> unseenEdges[next / letters]++);
    BigInteger[] words = new BigInteger[unseenEdges.length];
    Arrays.fill(words, BigInteger.ZERO);
    words[0] = BigInteger.ONE;
    int[] queue = new int[words.length];
    int queued = unseenEdges[0] == 0 ? 1 : 0;
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < queued; i++) {
      BigInteger here = words[queue[i]];
      total = total.add(here);
      for (int letter = 0; letter < letters; letter++) {
        int next = table[queue[i] * letters + letter];
        if (next >= 0) {
          words[next / letters] = words[next / letters].add(here);
          if (--unseenEdges[next / letters] == 0) {
            queue[queued++] = next / letters;
          }
        }
      }
    }
    return queued < words.length ? Size.INFINITE : new Size(total);
  }

  /** Whether every power of a nonempty word is accepted, so that all are different elements. */
  public boolean acceptsAllPowers(int[] word) {
    BitSet seen = new BitSet();
    int state = 0;
    while (!seen.get(state)) {
      seen.set(state);
      for (int letter : word) {
        state = table[state + letter];
        if (state < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
