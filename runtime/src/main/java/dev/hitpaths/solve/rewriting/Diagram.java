package dev.hitpaths.solve.rewriting;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The graph that joins two generators unless a relator says that they commute, like a Coxeter
 * diagram. Shortlex systems stay small when the order of the generators follows it.
 */
public final class Diagram {
  private final int count;
  private final BitSet[] commuting;

  /** For each generator, the length of the other relators that tie it to another generator. */
  private final long[] weights;

  private int commutators;

  private Diagram(Presentation presentation) {
    count = presentation.generators();
    commuting = IntStream.range(0, count).mapToObj(g -> new BitSet()).toArray(BitSet[]::new);
    weights = new long[count];
    for (int[] relator : presentation.relators()) {
      int[] word = IntStream.of(Words.cyclicallyReduce(relator)).map(Words::generator).toArray();
      int[] present = IntStream.of(word).distinct().toArray();
      if (word.length == 4 && present.length == 2 && word[0] == word[2] && word[1] == word[3]) {
        commuting[word[0]].set(word[1]);
        commuting[word[1]].set(word[0]);
        commutators++;
      } else if (present.length > 1) {
        IntStream.of(present).forEach(generator -> weights[generator] += word.length);
      }
    }
  }

  /**
   * The generators from least to greatest: branches and high labels first, and the tip of the
   * longest arm last. If few generators commute, they keep their order.
   */
  public static int[] order(Presentation presentation) {
    Diagram diagram = new Diagram(presentation);
    boolean followsDiagram = diagram.commutators >= Math.max(1, diagram.count - 2);
    return followsDiagram ? diagram.walk() : IntStream.range(0, diagram.count).toArray();
  }

  private int[] walk() {
    List<Integer> order = new ArrayList<>();
    BitSet left = new BitSet();
    left.set(0, count);
    while (!left.isEmpty()) {
      int heaviest = left.stream().reduce((g, h) -> weights[h] > weights[g] ? h : g).orElseThrow();
      List<Integer> outwards = breadthFirst(heaviest, (BitSet) left.clone());
      List<Integer> fromTip = breadthFirst(outwards.get(outwards.size() - 1), left);
      for (int i = fromTip.size() - 1; i >= 0; i--) {
        order.add(fromTip.get(i));
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The component of the start, which it removes from {@code unseen}. */
  private List<Integer> breadthFirst(int start, BitSet unseen) {
    List<Integer> queue = new ArrayList<>(List.of(start));
    unseen.clear(start);
    for (int i = 0; i < queue.size(); i++) {
      BitSet joined = (BitSet) unseen.clone();
      joined.andNot(commuting[queue.get(i)]);
      joined.stream().forEach(queue::add);
      unseen.andNot(joined);
    }
    return queue;
  }
}
