package dev.hitpaths.solve.commuting;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which generators commute, in a presentation that says nothing else. Immutable. */
final class CommutationGraph {
  private static final int MAX_GENERATORS = 2048;

  final int generators;

  /** For each pair that commutes, the index of a relator that says so. */
  private final Map<Integer, Integer> sources = new HashMap<>();

  private CommutationGraph(int generators) {
    this.generators = generators;
  }

  /** Null unless every relator is empty or a commutator of two letters. */
  static @Nullable CommutationGraph of(Presentation presentation) {
    if (presentation.generators() > MAX_GENERATORS) {
      return null;
    }
    CommutationGraph graph = new CommutationGraph(presentation.generators());
    for (int r = 0; r < presentation.relators().size(); r++) {
      int[] word = Words.cyclicallyReduce(presentation.relators().get(r));
      if (isCommutator(word)) {
        graph.sources.put(graph.pair(Words.generator(word[0]), Words.generator(word[1])), r);
      } else if (word.length > 0) {
        return null;
      }
    }
    return graph;
  }

  private static boolean isCommutator(int[] word) {
    return word.length == 4
        && word[2] == Words.inverse(word[0])
        && word[3] == Words.inverse(word[1]);
  }

  private int pair(int g, int h) {
    return Math.min(g, h) * generators + Math.max(g, h);
  }

  /** False for a generator and itself. */
  boolean commute(int g, int h) {
    return sources.containsKey(pair(g, h));
  }

  int source(int g, int h) {
    return Objects.requireNonNull(sources.get(pair(g, h)));
  }

  /** For each generator, the others that it cannot pass. */
  int[][] blockers() {
    int[][] blockers = new int[generators][];
    Arrays.setAll(
        blockers,
        g -> IntStream.range(0, generators).filter(h -> h != g && !commute(g, h)).toArray());
    return blockers;
  }
}
