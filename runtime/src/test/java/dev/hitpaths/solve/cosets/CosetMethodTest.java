package dev.hitpaths.solve.cosets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Prover;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.Witness;
import dev.hitpaths.solve.rewriting.Completion;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.solve.rewriting.Samples;
import dev.hitpaths.testing.Corpus;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosetMethodTest {
  private static CosetSolution solve(Presentation presentation, int attempt) {
    return (CosetSolution)
        new CosetMethod().attempts(presentation).get(attempt).run(new Budget(50_000_000));
  }

  private static CosetSolution solve(String text) {
    return solve(Samples.presentation(text), 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<a | a>; 1",
        "<a | a^2, 1, a*a^-1>; 2",
        "<a | a^12, a^18>; 6",
        "<a, b | b*a^-2*b^-1, b^3, (a^-1*b)^5>; 60",
        "<s, t | (s*t)^2 = s^3, s^3 = t^5>; 120",
        "<a, b | a^2, b^3, (a*b)^7, [a,b]^4>; 168",
        "<a, b | a^2, b^2, (a*b)^500>; 1000",
        "<a, b, c | b^a = b^2, c^b = c^2, a^c = a^2>; 1",
        "<a, b | a^2, b^2>; infinite",
        "<a, b | a^3, b^-1*a*b*a>; infinite"
      })
  void bothStrategiesSolveAndProve(String text, String order) {
    Random random = new Random(1);
    for (int attempt = 0; attempt < 6; attempt++) {
      Presentation presentation = Checks.disguised(Samples.presentation(text), random);
      CosetSolution solution = solve(presentation, attempt % 2);
      assertEquals(order, solution.order().toString());
      Checks.assertLawful(solution, 30, random);
      Checks.assertSurvivesStorage(solution, CosetSolution::read);
      assertProves(solution, random);
      solution
          .witnesses(new Budget(1_000_000))
          .forEach(w -> Checks.assertRespects(w, presentation));
    }
  }

  private static void assertProves(CosetSolution solution, Random random) {
    Prover prover = solution.prover();
    int[] word = Samples.randomWord(solution.presentation(), 20, random);
    Term normal = solution.spell(solution.element(word));
    Samples.assertDerives(
        prover, solution.presentation(), Term.word(word).times(normal.inverse()).syllables());
    if (!Samples.isTrivial(normal, solution)) {
      assertNull(prover.derive(Syllables.of(word), new Budget(100_000_000)));
    }
  }

  @Test
  void agreesWithCompletionOnRandomPresentations() {
    Random random = new Random(2);
    Presentation free = new Presentation(2, List.of());
    int compared = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<int[]> relators = new ArrayList<>();
      for (int i = 0; i < 2 + trial % 2; i++) {
        int[] root = Samples.randomWord(free, 1 + random.nextInt(trial % 2 == 0 ? 12 : 3), random);
        relators.add(
            Term.word(root)
                .power(BigInteger.valueOf(trial % 2 == 0 ? 1 : 2 + random.nextInt(4)))
                .flatten());
      }
      Presentation presentation = new Presentation(2, relators);
      List<Attempt> attempts = new CosetMethod().attempts(presentation);
      if (attempts.isEmpty()) {
        continue;
      }
      Solution<?> found;
      try {
        found = attempts.get(trial / 2 % 2).run(new Budget(50_000));
      } catch (Budget.Exhausted tooHard) {
        continue;
      }
      Completion completion = new Completion(presentation, Ordering.shortlex(2));
      completion.runFor(200_000, new Budget(Long.MAX_VALUE));
      assertProves((CosetSolution) found, random);
      if (completion.isComplete()) {
        assertEquals(completion.solution().order(), found.order());
        compared++;
      }
    }
    assertTrue(compared > 80, "compared " + compared);
  }

  @Test
  void exponentsMayExceedALong() {
    String text = "<a, b | a^b = a^2, b^70>";
    Presentation presentation = Samples.presentation(text);
    CosetSolution solution = solve(presentation, 2);
    assertEquals("82641413450218791239610", solution.order().toString()); // 70 * (2^70 - 1)
    Checks.assertLawful(solution, 200, new Random(4));
    Checks.assertSurvivesStorage(solution, CosetSolution::read);
    Samples.assertDerives(
        solution.prover(),
        presentation,
        Samples.term(text, "a^1180591620717411303423").syllables());
  }

  @Test
  void longPowersCostNoCosets() {
    assertEquals("200000", solve("<a, b | a^100000, b^2, (a*b)^2>").order().toString());
  }

  @Test
  void ordersAndSpellingsOfElements() {
    String text = "<a, b | a^2, b^3, (a*b)^5>";
    CosetSolution group = solve(text);
    assertEquals("5", group.orderOf(Samples.term(text, "b*a").evaluate(group)).toString());
    assertEquals("1", group.orderOf(group.identity()).toString());
    assertEquals(Syllables.of(3), group.spell(group.element(new int[] {2, 2})).syllables());
    CosetSolution dihedral = solve("<a, b | a^2, b^2>");
    assertEquals("infinite", dihedral.orderOf(dihedral.element(new int[] {0, 2})).toString());
    assertEquals("2", dihedral.orderOf(dihedral.element(new int[] {0, 2, 0})).toString());
  }

  @Test
  void aGroupWithNoGeneratorsIsTrivial() {
    CosetSolution solution = solve("< | >");
    assertEquals("1", solution.order().toString());
    assertEquals(0, solution.spell(solution.identity()).flatten().length);
  }

  @Test
  void aLargeInfiniteGroupUsesUpTheBudget() {
    for (Attempt attempt :
        new CosetMethod().attempts(Samples.presentation("<a, b | a^2, b^3, (a*b)^7>"))) {
      assertThrows(Budget.Exhausted.class, () -> attempt.run(new Budget(2_000_000)));
    }
  }

  @Test
  @Tag("corpus")
  void finiteGroupsOfTheCorpus() {
    for (Corpus.Group group : Corpus.groups()) {
      if (group.order() == null
          || !group.order().matches("\\d{1,7}")
          || group.id().equals("neumann-trivial-2")) {
        continue;
      }
      Presentation presentation = Samples.presentation(group.presentation());
      CosetSolution solution = solve(presentation, 0);
      Checks.assertDecidesAndProves(group, solution);
      assertTrue(Checks.bytes(solution).length < 40_000, group.id());
      List<Witness> witnesses = solution.witnesses(new Budget(50_000_000));
      for (List<String> pair : group.different()) {
        int[] word = Words.product(Samples.quotient(group, pair).flatten());
        Witness witness =
            witnesses.stream().filter(w -> Checks.moves(w, word)).findFirst().orElse(null);
        assertNotNull(witness, group.id());
        Checks.assertRespects(witness, presentation);
      }
    }
  }
}
