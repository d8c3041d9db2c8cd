package dev.hitpaths.solve.dehn;

import dev.hitpaths.solve.dehn.Cycle.Rotation;
import dev.hitpaths.words.WordBuffer;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns a Dehn-reduced word into the shortlex least word for its element.
 *
 * <p>Two equal Dehn-reduced words differ only by ladders: chains of relators, each with one side on
 * either word, in which neighbours share a piece (McCammond and Wise, Fans and ladders in small
 * cancellation theory, 2002). The far side is at most half a relator, so the near side is at least
 * half less its one or two rungs. Every relator that could be in a ladder is attached to the word,
 * and the least path is read off the resulting {@link Strip}.
 */
final class Ladders {
  /** A rotation that agrees with the word from one position to another, and no further. */
  record Cell(Rotation rotation, int from, int to, int piece) {}

  private final int[] pieces;
  private final Windows sides;
  private final int longestSide;

  Ladders(List<Cycle> cycles, int[] pieces) {
    this.pieces = pieces;
    longestSide = cycles.stream().mapToInt(cycle -> cycle.length / 2).max().orElse(0);
    sides = new Windows(cycles, cycle -> shortestSide(cycle, 2));
  }

  private int shortestSide(Cycle cycle, int rungs) {
    return (cycle.length + 1) / 2 - rungs * pieces[cycle.source];
  }

  int[] least(int[] word) {
    long[] hashes = Windows.hashes(word);
    WordBuffer result = new WordBuffer();
    List<Cell> cluster = new ArrayList<>();
    int reach = 0;
    for (int at = 0; at <= word.length; at++) {
      if (cluster.isEmpty()) {
        reach = at;
      }
      reach = Math.max(reach, attach(word, hashes, at, cluster));
      if (at == reach) {
        if (!cluster.isEmpty()) {
          int start = cluster.get(0).from;
          new Strip(Arrays.copyOfRange(word, start, at), start, cluster).appendLeastPath(result);
          cluster.clear();
        }
        if (at < word.length) {
          result.append(word[at]);
        }
      }
    }
    return result.toArray();
  }

  /** Adds the cells that begin at a position, and returns how far they reach. */
  private int attach(int[] word, long[] hashes, int from, List<Cell> cluster) {
    int reach = from;
    int[] widths = sides.widths;
    for (int size = 0; size < widths.length && from + widths[size] <= word.length; size++) {
      for (int e = sides.first(hashes, from, size); e >= 0; e = sides.next(e)) {
        Rotation rotation = sides.rotation(e);
        if (from > 0 && word[from - 1] == rotation.last()) {
          continue;
        }
        Cycle cycle = rotation.cycle();
        int side = rotation.agreement(word, from, word.length);
        if (side >= shortestSide(cycle, 1)
            || (side >= shortestSide(cycle, 2) && hasRung(rotation, from, cluster))) {
          cluster.add(new Cell(rotation, from, from + side, pieces[cycle.source]));
          reach = Math.max(reach, from + side);
        }
      }
    }
    return reach;
  }

  /** Whether an earlier cell leaves the word here by the edge along which this one arrives. */
  private boolean hasRung(Rotation rotation, int at, List<Cell> cluster) {
    for (int i = cluster.size() - 1; i >= 0 && cluster.get(i).from + longestSide >= at; i--) {
      Cell cell = cluster.get(i);
      if (cell.to == at && cell.rotation.letter(at - cell.from) == Words.inverse(rotation.last())) {
        return true;
      }
    }
    return false;
  }
}
