package dev.hitpaths.solve.automatic;

import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import java.util.List;

/**
 * Word differences and transitions between them that hold in the group. Reading {@code x} from one
 * word and {@code y} from another leads from {@code d} to {@code x^-1 * d * y}. Difference 0 is the
 * identity. The letter {@link #padding} stands for the end of a word. Immutable.
 */
final class DifferenceMachine {
  final int padding;
  final List<int[]> words;

  /** The transitions from {@code d} on {@code x} begin at {@code first[row(d, x)]}. */
  final int[] first;

  final int[] seconds;
  final int[] targets;

  /** An automaton with one state for each row, whose symbols are the second letters. */
  DifferenceMachine(int letters, List<int[]> words, Automaton rows) {
    padding = letters;
    this.words = words;
    first = rows.first;
    seconds = rows.symbols;
    targets = rows.targets;
  }

  int size() {
    return words.size();
  }

  int row(int difference, int letter) {
    return difference * (padding + 1) + letter;
  }

  /** The difference after two letters, or -1. */
  int next(int difference, int x, int y) {
    int row = row(difference, x);
    for (int i = first[row]; i < first[row + 1]; i++) {
      if (seconds[i] == y) {
        return targets[i];
      }
    }
    return -1;
  }

  void write(TableWriter out) {
    out.arrays(words);
    for (int row = 0; row + 1 < first.length; row++) {
      out.number(first[row + 1] - first[row]);
      for (int i = first[row]; i < first[row + 1]; i++) {
        out.number(targets[i] * (padding + 1) + seconds[i]);
      }
    }
  }

  static DifferenceMachine read(int letters, TableReader in) {
    List<int[]> words = in.arrays();
    Automaton.Builder rows = new Automaton.Builder();
    for (int row = 0; row < words.size() * (letters + 1); row++) {
      for (int transition : in.numbers()) {
        rows.edge(transition % (letters + 1), transition / (letters + 1));
      }
      rows.endState(0);
    }
    return new DifferenceMachine(letters, words, rows.build());
  }
}
