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

  /**
   * Whether the words grow exponentially with their length, as they do exactly if a strongly
   * connected component has more edges than states. The components are found as by Gabow
   * (Path-based depth-first search for strong and biconnected components, 2000).
   */
  public boolean growsExponentially() {
    int states = table.length / Math.max(1, letters);
    // A state's place in the open list counts from 1; a finished one has its root's complement.
    int[] places = new int[states];
    int[] open = new int[states + 1];
    int[] roots = new int[states];
    int[] path = new int[states];
    int[] tried = new int[states];
    int opened = 0;
    int rootCount = 0;
    for (int depth = states == 0 ? -1 : 0; depth >= 0; ) {
      int state = path[depth];
      if (places[state] == 0) {
        open[++opened] = state;
        places[state] = opened;
        roots[rootCount++] = opened;
      }
      if (tried[state] < letters) {
        int next = table[state * letters + tried[state]++];
        if (next >= 0 && places[next / letters] == 0) {
          path[++depth] = next / letters;
        }
        while (next >= 0
            && places[next / letters] > 0
            && roots[rootCount - 1] > places[next / letters]) {
          rootCount--;
        }
        continue;
      }
      if (roots[rootCount - 1] == places[state]) {
        for (int first = roots[--rootCount]; opened >= first; opened--) {
          places[open[opened]] = ~state;
        }
      }
      depth--;
    }
    return hasBranchWithin(places);
  }

  private boolean hasBranchWithin(int[] components) {
    for (int state = 0; state < components.length; state++) {
      int inside = 0;
      for (int letter = 0; letter < letters; letter++) {
        int next = table[state * letters + letter];
        inside += next >= 0 && components[next / letters] == components[state] ? 1 : 0;
      }
      if (inside > 1) {
        return true;
      }
    }
    return false;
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
