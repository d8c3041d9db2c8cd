package dev.hitpaths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.proof.Kernel;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathTest {
  private static final int MILLION = 1_000_000;
  private static final BigInteger GOOGOL = BigInteger.TEN.pow(100);

  private final Space free = Space.parse("<a, b, c | >");
  private final Path<Vertex, Vertex> a = free.path("a");
  private final Path<Vertex, Vertex> b = free.path("b");

  @ParameterizedTest
  @CsvSource({
    "refl^-1, refl, symm_refl, sr",
    "(a^-1)^-1, a, symm_symm, ss",
    "refl * a, a, trans_refl_left, lrr",
    "a * refl, a, trans_refl_right, rrr",
    "a * a^-1, refl, trans_symm, tr",
    "a^-1 * a, refl, symm_trans, tsr",
    "a * (a^-1 * b), b, trans_cancel_left, tts",
    "a^-1 * (a * b), b, trans_cancel_right, tst",
    "(a * b)^-1, b^-1 * a^-1, symm_trans_congr, stss",
    "a * b * c, a * (b * c), trans_assoc, tt",
    "a^0, refl, zpow_zero, ''",
    "a^1, a, zpow_one, ''",
    "refl^7, refl, zpow_refl, ''",
    "a^-3, (a^-1)^3, zpow_neg, ''",
    "a^3, a * a^2, zpow_succ, ''"
  })
  void eachRuleIsANamedStep(String before, String after, String rule, String mnemonic) {
    Rw.Step<Vertex, Vertex> step = free.path(before).trace().steps().findFirst().orElseThrow();
    assertEquals(free.path(before), step.left());
    assertEquals(free.path(after), step.right());
    assertEquals(List.of(rule, mnemonic), List.of(step.rule(), step.mnemonic()));
  }

  @Test
  void aTracePrintsOneStepALine() {
    Rw<Vertex, Vertex> trace = free.path("(a * b)^-1 * a").trace();
    assertEquals(
        """
           (a * b)^-1 * a
        -> b^-1 * a^-1 * a    by symm_trans_congr (stss)
        -> b^-1 * (a^-1 * a)  by trans_assoc (tt)
        -> b^-1 * refl        by symm_trans (tsr)
        -> b^-1               by trans_refl_right (rrr)""",
        trace.toString());
    assertEquals(4, trace.length());
    assertTrue(trace.toRwEq().toString().contains("by symm_trans (tsr)"));
    Kernel.check(trace.toRwEq().certificate());
  }

  @Test
  void theNormalFormIgnoresRelationsButProofsUseThem() {
    Space torus = Space.parse("<a, b | [a, b]>");
    Path<Vertex, Vertex> ba = torus.path("b * a");
    assertEquals(ba, ba.normalize());
    assertEquals(torus.path("a * b"), ba.prove(torus.path("a * b")).right());
    assertThrows(IllegalArgumentException.class, () -> ba.prove(torus.path("a")));
  }

  /** A path that starts at the point, or ends there if it is not {@code leaving}. */
  private static Path<Vertex, Vertex> random(Vertex point, boolean leaving, int size, Random dice) {
    if (size == 1) {
      List<Path<Vertex, Vertex>> edges =
          point.space().edges().stream()
              .filter(edge -> point.equals(leaving ? edge.source() : edge.target()))
              .toList();
      int choice = dice.nextInt(edges.size() + 1);
      return choice < edges.size() ? edges.get(choice) : Path.refl(point);
    }
    if (dice.nextInt(4) == 0) {
      return random(point, !leaving, size, dice).symm();
    }
    int half = 1 + dice.nextInt(size - 1);
    Path<Vertex, Vertex> near = random(point, leaving, half, dice);
    if (dice.nextInt(6) == 0 && near.source().equals(near.target())) {
      return Path.zpow(near, dice.nextInt(6) - 2);
    }
    return leaving
        ? near.trans(random(near.target(), true, size - half, dice))
        : random(near.source(), false, size - half, dice).trans(near);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a, b | >",
        "<a, A, ab, b, e | >",
        "<p, q, r; s: p -> q, l: q -> q, t: q -> p | >",
        "<p, \"q 1\"; refl: p -> \"q 1\", symm: \"q 1\" -> p, \"x*y\": p -> p, trans: p -> p | >"
      })
  void randomTermsReadBackAndTraceToTheirNormalForms(String presentation) {
    Space space = Space.parse(presentation);
    Random dice = new Random(7);
    for (int i = 0; i < 500; i++) {
      Vertex start = space.points().get(i % space.points().size());
      Path<Vertex, Vertex> path = random(start, true, 1 + i % 25, dice);
      assertEquals(path, space.path(path.toString()));
      Path<Vertex, Vertex> last = path;
      for (Rw.Step<Vertex, Vertex> step : path.trace().steps().toList()) {
        assertEquals(last, step.left());
        last = step.right();
      }
      assertEquals(last, space.path(path.toString()).normalize());
    }
  }

  private Path<Vertex, Vertex> deep(boolean onTheLeft) {
    Path<Vertex, Vertex> path = a;
    for (int i = 1; i < MILLION; i++) {
      Path<Vertex, Vertex> next = i % 2 == 0 ? a : b;
      path = onTheLeft ? path.trans(next) : next.trans(path);
    }
    return path;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMillionDeepNeedsNoStack(boolean onTheLeft) {
    Path<Vertex, Vertex> path = deep(onTheLeft);
    Path<Vertex, Vertex> twin = deep(onTheLeft);
    assertEquals(path, twin);
    assertEquals(path.hashCode(), twin.hashCode());
    assertEquals(onTheLeft ? 4 * MILLION - 3 : 6 * MILLION - 7, path.toString().length());
    Rw<Vertex, Vertex> trace = twin.trace();
    assertEquals(onTheLeft ? MILLION - 2 : 0, trace.length());
    assertEquals(path.normalize(), trace.right());
    assertTrue(path.rwEq(trace.right()));
    if (onTheLeft) {
      assertThrows(ArithmeticException.class, trace::toString);
    }
  }

  @Test
  void deepInversesAndFunctionsNeedNoStack() {
    Function<Integer, Integer> negate = n -> -n;
    Path<Vertex, Vertex> inverted = a;
    Path<Integer, Integer> there = Path.step("s", 1, 2);
    Path<Integer, Integer> back = there.symm();
    for (int i = 0; i < MILLION; i++) {
      inverted = inverted.symm();
    }
    for (int i = 0; i < MILLION / 20; i++) {
      there = Path.congrArg(negate, there);
      back = Path.congrArg(negate, back);
    }
    assertEquals(a, inverted.normalize());
    assertEquals(Path.refl(1), there.trans(back).normalize());
    assertTrue(there.symm().rwEq(back));
    assertTrue(there.toString().startsWith("congrArg(f, congrArg(f, "));
  }

  private static <A> Path<A, A> doubled(Path<A, A> loop) {
    Path<A, A> path = loop;
    for (int i = 0; i < 200; i++) {
      path = path.trans(path);
    }
    return path;
  }

  @Test
  void twoHundredDoublingsStayCompressed() {
    Path<Vertex, Vertex> power = Path.zpow(a, BigInteger.TWO.pow(200));
    assertEquals(doubled(a), doubled(a));
    assertNotEquals(doubled(a), doubled(b));
    assertTrue(doubled(a).rwEq(power));
    assertEquals(b, doubled(a).trans(power.symm()).trans(b).normalize());
    assertEquals(free.path("refl"), doubled(a.trans(a.symm())).normalize());
    assertTrue(Calculus.fst(doubled(Calculus.prodMk(a, b))).rwEq(power));
  }

  @Test
  void hugeWordsInStepsAreToldApart() {
    Path<Integer, Integer> s = Path.step("s", 0, 0);
    Path<Integer, Integer> t = Path.step("t", 0, 0);
    assertFalse(Path.zpow(s, GOOGOL).rwEq(Path.zpow(s, GOOGOL.add(BigInteger.ONE))));
    assertFalse(doubled(s.trans(t)).rwEq(doubled(t.trans(s))));
    Function<Integer, Integer> f = Math::negateExact;
    assertTrue(Path.zpow(Path.congrArg(f, s), GOOGOL).rwEq(Path.congrArg(f, Path.zpow(s, GOOGOL))));
    Path<Integer, Integer> power = Path.zpow(s.trans(t), BigInteger.TWO.pow(200));
    assertInstanceOf(Verdict.Unknown.class, doubled(s.trans(t)).decide(power));
  }

  @Test
  void whatIsTooLargeIsRefusedClearly() {
    Path<Integer, Integer> mapped = Path.congrArg(n -> 1, Path.step("s", 0, 0));
    for (Path<?, ?> path :
        List.of(doubled(a), doubled(a.trans(b)), Path.zpow(a, GOOGOL), doubled(mapped))) {
      String message = assertThrows(ArithmeticException.class, path::normalize).getMessage();
      assertTrue(message.contains("too large to write out"), message);
      assertThrows(ArithmeticException.class, path::trace);
    }
    assertThrows(ArithmeticException.class, doubled(a)::toString);
    Path<Vertex, Vertex> cancelling = Path.zpow(a, GOOGOL).trans(Path.zpow(a, GOOGOL.negate()));
    assertEquals(free.path("refl"), cancelling.normalize());
    assertThrows(ArithmeticException.class, cancelling::trace);
    assertEquals("a^" + GOOGOL, Path.zpow(a, GOOGOL).toString());
  }
}
