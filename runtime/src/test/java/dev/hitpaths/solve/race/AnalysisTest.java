package dev.hitpaths.solve.race;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.race.Analysis.Answer;
import dev.hitpaths.syntax.Notation;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  private static final String THOMPSON = "<a, b | [a*b^-1, a^-1*b*a], [a*b^-1, a^-2*b*a^2]>";

  private static Analysis analyse(String presentation) {
    return Analysis.of(Notation.presentation(presentation), 0, 1, note -> {});
  }

  private static Term word(Outline outline, String text) {
    return Notation.path(text, outline.tree().complex()).term();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <a | a>                                ; trivial
          <a, b | a = b^2>                       ; Z
          <a, b | >                              ; free of rank 2
          <a, b, c | a*b*c*b>                    ; free of rank 2
          <a, b | [a, b]>                        ; Z x Z
          <a, b | a^2, b^3, [a, b]>              ; Z/6
          <a, b | a^2 = b^2>                     ; Z ⋊ Z
          <a, b | a^2, b^3>                      ; Z/2 * Z/3
          <a, b | (a*b*a*b*b)^3>                 ; Z * Z/3
          <a, b, c | [a, b]>                     ; (Z x Z) * Z
          <s, t | (s*t)^2 = s^3 = t^5>           ; order 120, perfect
          <i, j | i^2 = j^2, i^j = i^-1>         ; order 8
          <a, b, c, d | a*b*c*d = d*c*b*a>       ; orientable surface group of genus 2
          <a, b, c | a^2*[b, c]>                 ; non-orientable surface group of genus 3
          """)
  void groupsGetPlainNames(String presentation, String name) {
    assertEquals(name, analyse(presentation).groupName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <a, b | a^2, b^3, (a*b)^7>             ; b*a*b^-1*(a*b)^2*b*a*b^-1  ; 7
          <a, b | a^2, b^3, (a*b)^7>             ; [a, b]                     ; infinite
          <a, b | a^3, b^4, (a*b)^100>           ; (a*b)^15                   ; 20
          <a, b | a^4, b^6>                      ; a*b^4*a^-1                 ; 3
          <a, b | a^4, b^6>                      ; a^2*b^3                    ; infinite
          <a, b | a^3 = b^5>                     ; [a, b]                     ; infinite
          <a, b, c | a^2, b^3, (a*b)^7>          ; c*a*b*c^-1                 ; 7
          <a, b, c | a^2, b^3, c^2, (a*b)^5>     ; a*b*a*b                    ; 5
          """)
  void elementsHaveOrders(String presentation, String element, String order) {
    Analysis analysis = analyse(presentation);
    assertEquals(order, analysis.orderOf(word(analysis.outline(), element)).toString());
  }

  @Test
  void anOrderIsFoundFromAMultipleOrLeftUnknown() {
    BigInteger order = BigInteger.valueOf(2 * 2 * 3 * 1_000_003);
    Torsion exact = new Torsion(n -> n.mod(order).signum() == 0 ? Answer.YES : Answer.NO);
    assertEquals(order, exact.dividing(order.multiply(BigInteger.valueOf(2 * 9 * 7))).value());
    Torsion vague = new Torsion(n -> n.mod(order).signum() == 0 ? Answer.YES : Answer.UNKNOWN);
    assertFalse(vague.dividing(order).isKnown());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <a, b | [a, b]>                        ; (a*b)^N = a^N*b^N
          <a, b | a*b*a^-1*b>                    ; b^N*a = a*b^-N
          <a, b | a^2*b^2>                       ; (a*b)^N*a = a*(a*b)^-N
          <a, b | a^2, b^2>                      ; (a*b)^N*a = a*(b*a)^N
          <a, b | [a, [a, b]], [b, [a, b]]>      ; [a^N, b] = [a, b]^N
          <a, b | a^2, b^3, (a*b)^6>             ; [[a, b]^N, [a, b^-1]] = 1
          <a, b, c, d | [a, b]*[c, d]>           ; a^N*[a, b]*a^-N = a^N*[d, c]*a^-N
          <a, b, c | [a, b]>                     ; (c*a*b*c^-1)^N = c*a^N*b^N*c^-1
          <a, b | a^4, b^2, [a,b]^2> ; (a^2*b)^N*(a^2*b)^N = (a^2*b*a^2*b)^N
          """)
  void hundredDigitPowersAreImmediateWhereTheGroupAllows(String presentation, String equation) {
    Analysis analysis = analyse(presentation);
    String[] sides = equation.replace("N", "7".repeat(100)).split("=", -1);
    Term left = word(analysis.outline(), sides[0]);
    assertEquals(
        Answer.YES, analysis.isTrivial(left.times(word(analysis.outline(), sides[1]).inverse())));
  }

  @Test
  void aHugePowerOfALoopOfInfiniteOrderIsNotTrivial() {
    Analysis genusTwo = analyse("<a, b, c, d | [a, b]*[c, d]>");
    for (String base : List.of("a", "[a, b]")) {
      Term power = word(genusTwo.outline(), base).power(BigInteger.TEN.pow(100));
      assertEquals(Answer.NO, genusTwo.isTrivial(power));
    }
  }

  @Test
  void theTreeLeavesOutOtherComponents() {
    Complex complex =
        Notation.presentation("<p, q, r; x: p -> q, y: p -> q, z: r -> r | (x*y^-1)^3>");
    SpanningTree tree = SpanningTree.of(complex, 1);
    assertArrayEquals(new int[] {1}, tree.pathTo(0));
    assertTrue(tree.contains(0));
    assertFalse(tree.contains(1) || tree.reaches(2));
    assertEquals("Z/3", Analysis.of(complex, 1, 1, note -> {}).groupName());
    assertEquals("Z", Analysis.of(complex, 2, 1, note -> {}).groupName());
  }

  @Test
  void aSecondThreadChangesNothing() {
    Outline outline = Outline.of(Notation.presentation("<a, b | a^2, b^3, (a*b)^7, [a, b]^8>"), 0);
    List<byte[]> results = new ArrayList<>();
    for (boolean twoThreads : new boolean[] {false, true}) {
      Race race = new Race(100_000_000, note -> {}, twoThreads);
      TableWriter out = new TableWriter();
      out.solution(race.solve(outline.simplification()));
      race.tried().forEach(out::text);
      results.add(out.toByteArray());
    }
    assertArrayEquals(results.get(0), results.get(1));
  }

  @Test
  void aHopelessRaceEndsAndSaysWhatItTried() {
    Race race = new Race(10_000_000, note -> {}, true);
    assertNull(race.solve(Outline.of(Notation.presentation(THOMPSON), 0).simplification()));
    assertTrue(race.tried().contains("Knuth-Bendix (shortlex)"), race.tried()::toString);
  }

  @Test
  void aWordFoundTrivialWithoutASolutionCanBeDerived() {
    Complex complex = Notation.presentation(THOMPSON);
    Undecided group = new Undecided(Outline.of(complex, 0), 1);
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Term trivial = RandomGroups.trivialWord(random, complex);
      Analysis.Evidence evidence = group.evidence(trivial);
      Presentation last = SpanningTree.of(complex, 0).presentation();
      for (Isomorphism map : evidence.route()) {
        trivial = trivial.substitute(map::forth);
        last = map.inner();
      }
      assertEquals(
          trivial.syllables(),
          evidence.prover().derive(trivial.syllables(), new Budget(0)).value(last));
    }
  }

  @Test
  void manyQuestionsNeedNoSolution() {
    Outline outline = Outline.of(Notation.presentation("<a, b | a^3, b^4, (a*b)^5, [a, b]^50>"), 0);
    Undecided group = new Undecided(outline, 1);
    assertEquals(Answer.YES, group.isTrivial(word(outline, "(b*a)^5*b*a^3*b^3")));
    assertEquals(Answer.NO, group.isTrivial(word(outline, "[a, b]")));
    assertEquals("5", group.orderOf(word(outline, "(b*a)^2")).toString());
    Outline thompson = Outline.of(Notation.presentation(THOMPSON), 0);
    assertEquals("infinite", new Undecided(thompson, 1).order().toString());
    assertEquals(
        Answer.YES, new Undecided(thompson, 1).isTrivial(word(thompson, "[a*b^-1, a^-3*b*a^3]")));
  }
}
