package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Solution;
import dev.hitpaths.testing.Corpus;
import dev.hitpaths.testing.Solved;
import java.util.Locale;

/** Prints the table in docs/groups.md. An argument is a pattern that selects groups by name. */
public final class CorpusTable {
  private CorpusTable() {}

  public static void main(String[] args) {
    System.out.println("| Group | Decided by | Order | Pairs answered | Seconds | Tables, bytes |");
    System.out.println("|---|---|---|---|---|---|");
    for (Corpus.Group group : Corpus.groups()) {
      if (args.length == 0 || group.id().matches(args[0])) {
        System.out.println(row(group));
      }
    }
  }

  private static String row(Corpus.Group group) {
    long start = System.nanoTime();
    Analysis analysis = Solved.analysis(group);
    double seconds = (System.nanoTime() - start) / 1e9;
    Scorecard score = Scorecard.of(group, analysis, word -> word);
    Solution<?> solution = analysis.solution();
    return String.format(
        Locale.ROOT,
        "| %s%s | %s | %s | %d of %d%s | %.2f | %d |",
        group.id(),
        group.required() ? "" : " †",
        solution == null ? "undecided" : solution.method(),
        score.order(),
        score.answered(),
        score.pairs(),
        score.mistakes().isEmpty() ? "" : ", WRONG: " + score.mistakes(),
        seconds,
        analysis.write().length);
  }
}
