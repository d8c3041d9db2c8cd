package dev.hitpaths.solve.britton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.rewriting.Completion;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.solve.rewriting.RewritingSolution;
import dev.hitpaths.solve.rewriting.Samples;
import dev.hitpaths.testing.Corpus;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MagnusMethodTest {
  private static final String BAUMSLAG_GERSTEN = "<a, t | a^(a^t) = a^2>";

  private static MagnusSolution solve(Presentation presentation) {
    TableWriter out = new TableWriter();
    new MagnusMethod().attempts(presentation).get(0).run(new Budget(50_000_000)).write(out);
    return MagnusSolution.read(presentation, new TableReader(out.toByteArray(), null));
  }

  /** Goes to the subgroup directly, so that no finite quotient can answer in its place. */
  @Test
  void agreesWithKnuthBendixOnRandomRelators() {
    Random random = new Random(1);
    Budget budget = new Budget(Long.MAX_VALUE);
    int compared = 0;
    for (int round = 0; round < 400; round++) {
      Presentation free = new Presentation(2 + round % 2, List.of());
      int[] relator = Words.cyclicallyReduce(Samples.randomWord(free, 5 + round % 14, random));
      if (relator.length == 0) {
        continue;
      }
      Presentation presentation = new Presentation(free.generators(), List.of(relator));
      int omitted = Words.generator(relator[random.nextInt(relator.length)]);
      MagnusSubgroup subgroup = new MagnusSubgroup(Syllables.of(relator), omitted, 0, budget);
      int[] order = IntStream.range(0, free.generators()).toArray();
      Completion oracle = new Completion(presentation, Ordering.wreath(order, false));
      oracle.runFor(20_000, budget);
      for (int i = 0; i < 10; i++) {
        int[] member =
            IntStream.of(Samples.randomWord(free, 5, random))
                .filter(x -> x / 2 != omitted)
                .toArray();
        int[] hidden = Words.product(Samples.trivialWord(presentation, 3, random), member);
        assertEquals(Syllables.of(member), subgroup.rewrite(Syllables.of(hidden), 0, budget));

        int[] word = Samples.randomWord(free, 8, random);
        Syllables rewritten = subgroup.rewrite(Syllables.of(word), 0, budget);
        if (rewritten != null && oracle.isComplete()) {
          compared++;
          assertFalse(MagnusSubgroup.contains(rewritten, omitted));
          Term difference = Term.word(word).times(rewritten.toTerm().inverse());
          assertTrue(Samples.isTrivial(difference, oracle.solution()));
        }
      }
    }
    assertTrue(compared > 500, "compared " + compared);
  }

  /** A word of length about 2^height for a to the power of a tower of twos. */
  private static String tower(int height) {
    return height == 0 ? "a" : "(a^(" + tower(height - 1) + "^t))";
  }

  @Test
  void climbsTowersInTheBaumslagGerstenGroup() {
    MagnusSolution group = solve(Samples.presentation(BAUMSLAG_GERSTEN));
    assertTrue(Samples.isTrivial(Samples.term(BAUMSLAG_GERSTEN, tower(4) + "*a^-65536"), group));
    assertFalse(Samples.isTrivial(Samples.term(BAUMSLAG_GERSTEN, tower(4) + "*a^-65535"), group));
    assertFalse(Samples.isTrivial(Samples.term(BAUMSLAG_GERSTEN, "[a, a^(t^2)]"), group));
    Term beyond = Samples.term(BAUMSLAG_GERSTEN, "[a, " + tower(7) + "]");
    assertThrows(TooLargeException.class, () -> Samples.isTrivial(beyond, group));
  }

  @Test
  void findsTorsionAndHashesEqualWordsAlike() {
    Presentation presentation = Samples.presentation("<a, b | (a*b^2*a*b^-1)^6>");
    MagnusSolution group = solve(presentation);
    int[] root = {0, 2, 2, 0, 3};
    assertEquals(Size.of(3), group.orderOf(group.element(Words.product(root, root))));
    assertEquals(Size.INFINITE, group.orderOf(group.element(new int[] {0, 2, 1, 3})));
    int[] same = Words.product(root, Samples.trivialWord(presentation, 4, new Random(2)));
    assertEquals(group.hash(group.element(root)), group.hash(group.element(same)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a, b, c, d | b^a = b^2, c^b = c^2, d^c = d^2, a^d = a^2>",
        "<a, b, c, d, e | (c^2)^a = c^3, e^c = e^-2, e^b = e^3, [b,d]^2, d^(d^a) = d^2>"
      })
  void solvesRingsOfRelators(String text) {
    Presentation presentation = Samples.presentation(text);
    MagnusSolution group = solve(presentation);
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      int[] trivial = Samples.trivialWord(presentation, 1 + round % 6, random);
      int[] nested = Words.rotate(trivial, random.nextInt(trivial.length + 1));
      int[] word = Words.product(nested, Samples.trivialWord(presentation, 2, random));
      assertTrue(Samples.isTrivial(Term.word(word), group));
      int[] letter = Samples.randomWord(presentation, 1, random);
      assertFalse(Samples.isTrivial(Term.word(Words.product(word, letter)), group));
    }
  }

  @Test
  void agreesWithKnuthBendixOnARingOfCommutators() {
    Presentation presentation = Samples.presentation("<a, b, c, d | [a,c], [c,b], [b,d], [d,a]>");
    Completion oracle = new Completion(presentation, Ordering.shortlex(4));
    Budget budget = new Budget(50_000_000);
    assertTrue(oracle.run(budget));
    RewritingSolution product = oracle.solution();
    RelatorCycle ring =
        new RelatorCycle(RelatorCycle.recognise(4, presentation.relators()), budget);
    Random random = new Random(4);
    for (int round = 0; round < 3000; round++) {
      int[] word = Samples.randomWord(presentation, 8, random);
      Syllables normalForm = product.spell(product.element(word)).syllables();
      boolean inEnds = IntStream.of(normalForm.flatten()).allMatch(letter -> letter < 4);
      assertEquals(inEnds ? normalForm : null, ring.rewrite(Syllables.of(word), budget));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a | a^5>",
        "<a, b, c | b^a = b^2, c^b = c^2, a^c = a^2>",
        "<a, b, c, d | b^a = b^2, a^b = a^2, d^c = d^2, c^d = c^2>",
        "<a, b, c, d | a^2 = b^3, c^b = c^2, d^c = d^2, a^d = a^2>"
      })
  void leavesOtherShapesAlone(String text) {
    assertEquals(List.of(), new MagnusMethod().attempts(Samples.presentation(text)));
  }

  @Test
  @Tag("corpus")
  void agreesWithTheCorpus() {
    int solved = 0;
    for (Corpus.Group group : Corpus.groups()) {
      Presentation presentation = Samples.presentation(group.presentation());
      if (!new MagnusMethod().attempts(presentation).isEmpty()) {
        solved++;
        Samples.assertAgrees(group, solve(presentation));
      }
    }
    assertTrue(solved >= 20, "solved " + solved);
  }
}
