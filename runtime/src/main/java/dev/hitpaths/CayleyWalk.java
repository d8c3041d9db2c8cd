package dev.hitpaths;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Breadth-first search of a Cayley graph. A neighbour of one sphere lies in that sphere or one next
 * to it, so only three are kept.
 */
final class CayleyWalk<A> extends Spliterators.AbstractSpliterator<LoopQuot<A>> {
  private final List<LoopQuot<A>> steps;
  private final Deque<LoopQuot<A>> queue = new ArrayDeque<>();
  private Set<LoopQuot<A>> inner = new HashSet<>();
  private Set<LoopQuot<A>> current = new HashSet<>();
  private Set<LoopQuot<A>> outer = new HashSet<>();

  private CayleyWalk(LoopQuot<A> start, List<LoopQuot<A>> generators) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    steps = generators.stream().flatMap(g -> Stream.of(g, g.inv())).distinct().toList();
    queue.add(start);
    current.add(start);
  }

  static <A> Stream<LoopQuot<A>> from(LoopQuot<A> start, List<LoopQuot<A>> generators) {
    return StreamSupport.stream(new CayleyWalk<>(start, generators), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super LoopQuot<A>> action) {
    LoopQuot<A> element = queue.poll();
    if (element == null) {
      return false;
    }
    if (outer.contains(element)) {
      inner = current;
      current = outer;
      outer = new HashSet<>();
    }
    for (LoopQuot<A> step : steps) {
      LoopQuot<A> neighbour = element.comp(step);
      if (!inner.contains(neighbour) && !current.contains(neighbour) && outer.add(neighbour)) {
        queue.add(neighbour);
      }
    }
    action.accept(element);
    return true;
  }
}
