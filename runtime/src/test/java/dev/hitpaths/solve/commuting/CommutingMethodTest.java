package dev.hitpaths.solve.commuting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Space;
import dev.hitpaths.Verdict;
import dev.hitpaths.proof.Kernel;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.rewriting.Samples;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class CommutingMethodTest {
  private static CommutingSolution solve(Presentation presentation) {
    return (CommutingSolution)
        new CommutingMethod().attempts(presentation).get(0).run(new Budget(1000));
  }

  private static Presentation randomGraph(Random random) {
    int generators = 2 + random.nextInt(7);
    List<int[]> relators = new ArrayList<>();
    for (int g = 1; g < generators; g++) {
      for (int h = 0; h < g; h++) {
        int x = Words.letter(g) + random.nextInt(2);
        int y = Words.letter(h) + random.nextInt(2);
        if (g == 1 || random.nextInt(3) > 0) {
          relators.add(new int[] {x, y, Words.inverse(x), Words.inverse(y)});
        }
      }
    }
    return new Presentation(generators, relators);
  }

  @Test
  void relatorsNeverChangeANormalFormAndEachIsProvedEqualToItsWord() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Presentation presentation = randomGraph(random);
      CommutingSolution group = solve(presentation);
      int[] left = Samples.randomWord(presentation, random.nextInt(30), random);
      int[] right = Samples.randomWord(presentation, random.nextInt(30), random);
      int[] word = Words.product(left, Samples.trivialWord(presentation, 6, random), right);
      Syllables normal = group.element(word);
      assertEquals(group.multiply(group.element(left), group.element(right)), normal);
      assertEquals(group.element(Words.inverse(word)), group.inverse(normal));
      Samples.assertDerives(
          group.prover(), presentation, Syllables.of(word).times(normal.inverse()));
    }
  }

  @Test
  void otherRelatorsAreRefused() {
    for (String relator : List.of("a*b*a^-1*b", "(a*b)^2", "[a^2, b]", "[a, b], c^2")) {
      Presentation presentation = Samples.presentation("<a, b, c | " + relator + ">");
      assertEquals(List.of(), new CommutingMethod().attempts(presentation), relator);
    }
  }

  @Test
  void aLongRingIsDecidedWithCertificatesAndLargePowers() {
    StringJoiner generators = new StringJoiner(", ");
    StringJoiner relators = new StringJoiner(", ");
    for (int i = 0; i < 60; i++) {
      generators.add("x" + i);
      relators.add("[x" + i + ", x" + (i + 1) % 60 + "]");
    }
    Space ring = Space.parse("<" + generators + " | " + relators + ">");
    assertEquals("right-angled Artin group of rank 60", ring.piOne().name().orElseThrow());
    Verdict equal = ring.path("x1 * (x0*x2)^9").decide(ring.path("(x0*x2)^9 * x1"));
    assertInstanceOf(Verdict.Equal.class, equal);
    assertNotNull(Kernel.check(equal.certificate()));
    Verdict different = ring.path("[x7, x30]").decide(ring.path("[x7, x31]"));
    assertInstanceOf(Verdict.Different.class, different);
    assertNotNull(Kernel.check(different.certificate()));

    BigInteger huge = BigInteger.TEN.pow(100);
    assertTrue(ring.path("(x0*x1)^" + huge).rwEq(ring.path("x1^" + huge + " * x0^" + huge)));
    assertThrows(ArithmeticException.class, () -> LoopQuot.ofLoop(ring.path("x0*x2")).zpow(huge));
  }
}
