package dev.hitpaths.solve.automatic;

import static dev.hitpaths.solve.rewriting.Samples.assertDerives;
import static dev.hitpaths.solve.rewriting.Samples.presentation;
import static dev.hitpaths.solve.rewriting.Samples.randomWord;
import static dev.hitpaths.solve.rewriting.Samples.term;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.rewriting.Completion;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.solve.rewriting.RewritingSolution;
import dev.hitpaths.solve.rewriting.Samples;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AutomaticSolutionTest {
  private static final String TRIANGLE = "<a, b | a^2, b^3, (a*b)^7>";

  private static AutomaticSolution solve(String text) {
    StructureSearch search = new StructureSearch(presentation(text));
    Budget budget = new Budget(50_000_000);
    Object solution = null;
    while (solution == null) {
      solution = search.step(budget);
    }
    return (AutomaticSolution) solution;
  }

  @Test
  void agreesWithACompleteSystemUnderAnotherOrdering() {
    AutomaticSolution automatic = solve("<a, b, c, d | [a,b]*[c,d]>");
    Presentation presentation = automatic.presentation();
    Completion completion =
        new Completion(presentation, Ordering.wreath(new int[] {0, 1, 2, 3}, false));
    assertTrue(completion.run(new Budget(1_000_000)));
    RewritingSolution rewriting = completion.solution();
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      int[] word = randomWord(presentation, 300, random);
      assertArrayEquals(automatic.element(word), automatic.element(rewriting.element(word)));
      assertArrayEquals(rewriting.element(word), rewriting.element(automatic.element(word)));
    }
  }

  @Test
  void storedTablesReduceLongWordsAlike() {
    AutomaticSolution solution = solve(TRIANGLE);
    TableWriter out = new TableWriter();
    out.solution(solution);
    AutomaticSolution stored =
        (AutomaticSolution)
            new TableReader(out.toByteArray(), (kind, p, in) -> AutomaticSolution.read(p, in))
                .solution(solution.presentation());
    int[] word = randomWord(solution.presentation(), 300_000, new Random(2));
    int[] normal = solution.element(word);
    assertArrayEquals(normal, stored.element(word));
    assertEquals(0, stored.multiply(normal, Words.inverse(word)).length);
  }

  @Test
  void aLongWalkInThePlaneIsNotRefused() {
    AutomaticSolution solution = solve("<a, b | a^2, b^3, (a*b)^6>");
    int[] word = randomWord(solution.presentation(), 1_000_000, new Random(4));
    int[] back = solution.element(Words.inverse(word));
    assertEquals(0, solution.multiply(solution.element(word), back).length);
  }

  @Test
  void findsOrdersOfElements() {
    AutomaticSolution solution = solve(TRIANGLE);
    assertEquals(Size.INFINITE, solution.order());
    assertEquals(Size.of(7), solution.orderOf(term(TRIANGLE, "(a*b)^[a,b]").evaluate(solution)));
    assertEquals(Size.INFINITE, solution.orderOf(term(TRIANGLE, "[a,b]^b").evaluate(solution)));
    assertTrue(Samples.isTrivial(term(TRIANGLE, "(a*b)^7" + "0".repeat(99)), solution));
  }

  @Test
  void provesTrivialWordsAndNoOthers() {
    AutomaticSolution solution = solve("<a, b | aba = bab>");
    Presentation presentation = solution.presentation();
    int[] word = randomWord(presentation, 400, new Random(3));
    int[] trivial = Words.product(word, Words.inverse(solution.element(word)));
    assertDerives(solution.prover(), presentation, Syllables.of(trivial));
    assertNull(solution.prover().derive(Syllables.of(word), new Budget(100_000_000)));
  }
}
