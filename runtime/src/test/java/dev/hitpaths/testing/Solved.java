package dev.hitpaths.testing;

import dev.hitpaths.solve.race.Analysis;
import dev.hitpaths.syntax.Notation;
import dev.hitpaths.words.Complex;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Corpus groups, each solved at most once in a JVM. */
public final class Solved {
  private static final Map<String, Analysis> ANALYSES = new ConcurrentHashMap<>();

  private Solved() {}

  public static Analysis analysis(Corpus.Group group) {
    return ANALYSES.computeIfAbsent(
        group.presentation(), text -> Analysis.of(Notation.presentation(text), 0, 1, note -> {}));
  }

  public static Complex complex(Corpus.Group group) {
    return analysis(group).tree().complex();
  }
}
