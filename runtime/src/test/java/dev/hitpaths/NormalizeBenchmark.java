package dev.hitpaths;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times {@link Path#normalize} on a random term. The argument is its number of leaves. */
public final class NormalizeBenchmark {
  private NormalizeBenchmark() {}

  public static void main(String[] arguments) {
    int leaves = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
    Space free = Space.parse("<a, b, c | >");
    List<Path<Vertex, Vertex>> letters =
        List.of(free.path("a"), free.path("b"), free.path("c"), free.path("refl"));
    int runs = Math.max(1, 5_000_000 / leaves);
    for (int round = 0; round < 4; round++) {
      Path<Vertex, Vertex> term = random(letters, leaves, new Random(round));
      long nodes = 0;
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (int i = 0; i < runs; i++) {
        nodes += term.normalize().node().size();
      }
      long nanoseconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      System.out.printf(
          Locale.ROOT,
          "%.3f ms for a normal form of %d nodes%n",
          nanoseconds / 1e6 / runs,
          nodes / runs);
    }
  }

  private static Path<Vertex, Vertex> random(
      List<Path<Vertex, Vertex>> letters, int leaves, Random dice) {
    int left = leaves == 1 ? 0 : 1 + dice.nextInt(leaves - 1);
    Path<Vertex, Vertex> term =
        leaves == 1
            ? letters.get(dice.nextInt(letters.size()))
            : random(letters, left, dice).trans(random(letters, leaves - left, dice));
    return dice.nextInt(3) == 0 ? term.symm() : term;
  }
}
