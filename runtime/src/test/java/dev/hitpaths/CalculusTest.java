package dev.hitpaths;

import static dev.hitpaths.Calculus.app;
import static dev.hitpaths.Calculus.fst;
import static dev.hitpaths.Calculus.inl;
import static dev.hitpaths.Calculus.inr;
import static dev.hitpaths.Calculus.lamCongr;
import static dev.hitpaths.Calculus.map2;
import static dev.hitpaths.Calculus.mapLeft;
import static dev.hitpaths.Calculus.mapRight;
import static dev.hitpaths.Calculus.prodMap;
import static dev.hitpaths.Calculus.prodMk;
import static dev.hitpaths.Calculus.prodRec;
import static dev.hitpaths.Calculus.snd;
import static dev.hitpaths.Calculus.substLeft;
import static dev.hitpaths.Calculus.substRight;
import static dev.hitpaths.Calculus.sumRec;
import static dev.hitpaths.Path.congrArg;
import static dev.hitpaths.Path.refl;
import static dev.hitpaths.Path.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.proof.Kernel;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

@SuppressWarnings("UnnecessaryLambda") // A function is told by its identity.
class CalculusTest {
  private final Function<Integer, Integer> twice = n -> 2 * n;
  private final Function<Integer, Integer> next = n -> n + 1;
  private final BiFunction<Integer, Integer, Integer> add = Integer::sum;
  private final Path<Integer, Integer> p = step("p", 1, 2);
  private final Path<Integer, Integer> q = step("q", 3, 4);
  private final Space torus = Space.parse("<a, b | [a, b]>");
  private final Path<Vertex, Vertex> a = torus.path("a");
  private final Path<Vertex, Vertex> ab = torus.path("a * b");
  private final Path<Vertex, Vertex> ba = torus.path("b * a");

  static <A, B> void assertStep(String rule, Path<A, B> before, Path<A, B> after) {
    Rw.Step<A, B> step = before.trace().steps().findFirst().orElseThrow();
    assertEquals(rule, step.rule());
    assertEquals(after, step.right());
    assertTrue(before.prove(after).toString().contains("by " + rule));
    assertTrue(before.trace().toRwEq().toString().contains("by " + rule));
  }

  static void assertRefused(String words, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void stepsAreFreeAndCheckTheirEnds() {
    assertTrue(p.rwEq(step("p", 1, 2)));
    assertFalse(p.rwEq(step("other", 1, 2)));
    assertFalse(step("loop", 1, 1).rwEq(refl(1)));
    assertRefused("the first ends at 2, but the second starts at 3", () -> p.trans(q));
    assertStep("ofEq_refl", Path.ofEq(2 + 2, 4), refl(4));
    assertRefused("2 is not 3", () -> Path.ofEq(2, 3));
  }

  @Test
  void products() {
    Path<Pair<Integer, Integer>, Pair<Integer, Integer>> both = prodMk(p, q);
    assertEquals(new Pair<>(2, 4), both.target());
    assertStep("prod_fst_beta", fst(both), p);
    assertStep("prod_snd_beta", snd(both), q);
    assertStep("prod_rec_beta", prodRec(add, both), map2(add, p, q));
    assertStep("prod_mk_symm", both.symm(), prodMk(p.symm(), q.symm()));
    assertStep(
        "prod_map_congrArg",
        prodMap(twice, next, both),
        prodMk(congrArg(twice, p), congrArg(next, q)));
    var whole = step("s", new Pair<>(1, 3), new Pair<>(2, 4));
    assertStep("prod_eta", prodMk(fst(whole), snd(whole)), whole);
    assertFalse(whole.rwEq(both));
  }

  @Test
  void sums() {
    assertStep("sum_rec_inl_beta", sumRec(twice, next, inl(p)), congrArg(twice, p));
    assertStep("sum_rec_inr_beta", sumRec(twice, next, inr(p)), congrArg(next, p));
    assertFalse(inl(p).rwEq(inl(step("other", 1, 2))));
    assertRefused(
        "do not meet", () -> Calculus.<Integer, Integer, Integer>inl(p).trans(inr(p.symm())));
  }

  @Test
  void functions() {
    Function<Integer, Path<Integer, Integer>> h = n -> step("h", 2 * n, n + 1);
    var lambda = lamCongr(twice, next, h);
    assertStep("fun_app_beta", app(lambda, 5), step("h", 10, 6));
    assertStep("fun_eta", lamCongr(twice, next, app(lambda)), lambda);
    assertEquals("lam_congr_symm", lambda.symm().trace().steps().toList().get(0).rule());
    assertEquals("lamCongr(x -> f(x)^-1)", lambda.symm().normalize().toString());
    assertEquals(step("h", 10, 6).symm(), app(lambda.symm().normalize(), 5).normalize());
    assertTrue(lambda.trans(lambda.symm().normalize()).rwEq(refl(twice)));
  }

  @Test
  void pathsOfFunctionsAreCheckedAndComparedOnSamples() {
    Function<Integer, Path<Integer, Integer>> onlyAtOne = n -> refl(2);
    var late = lamCongr(twice, next, onlyAtOne, List.of(1));
    assertRefused("At 3, lamCongr needs a path from 6 to 4", () -> app(late, 3));
    assertRefused("At 3", () -> lamCongr(twice, next, onlyAtOne, List.of(1, 3)));
    var first = lamCongr(twice, next, n -> step("h", 2 * n, n + 1), List.of(0, 7));
    var alike = lamCongr(twice, next, n -> step("h", 2 * n, n + 1));
    var other = lamCongr(twice, next, n -> step(n == 7 ? "k" : "h", 2 * n, n + 1));
    assertInstanceOf(Verdict.Unknown.class, first.decide(alike));
    assertFalse(first.rwEq(other));
    assertInstanceOf(Verdict.Unknown.class, alike.decide(other));
  }

  @Test
  void binaryContextsObeyInterchange() {
    assertStep("map2_subst", mapRight(add, 1, q).trans(mapLeft(add, p, 4)), map2(add, p, q));
    assertTrue(mapLeft(add, p, 3).trans(mapRight(add, 2, q)).rwEq(map2(add, p, q)));
    assertEquals(refl(4), mapLeft(add, Path.ofEq(1, 1), 3).normalize());
    assertEquals(refl(4), mapRight(add, 1, Path.ofEq(3, 3)).normalize());
  }

  @Test
  void theLawsOfSubstitutionFollowFromItsDefinitions() {
    Path<Integer, Integer> image = congrArg(twice, p);
    Path<Integer, Integer> r = step("r", 0, 2);
    Path<Integer, Integer> t = step("t", 4, 5);
    Path<Integer, Integer> u = step("u", 5, 6);
    assertStep("context_subst_left_beta", substLeft(twice, r, p), r.trans(image));
    assertStep("context_subst_right_beta", substRight(twice, p, t), image.trans(t));
    assertStep("context_map_symm", image.symm(), congrArg(twice, p.symm()));
    Path<Integer, Integer> back = congrArg(twice, p.symm());
    Path<Integer, Integer> round = congrArg(twice, p.trans(p.symm()));
    assertStep("context_tt_cancel_left", image.trans(back.trans(r.symm())), round.trans(r.symm()));
    assertStep("context_tt_cancel_right", r.trans(image).trans(back), r.trans(round));
    Map.of(
            r.trans(substRight(twice, p, refl(4))), substLeft(twice, r, p),
            substLeft(twice, r, p).trans(t), r.trans(substRight(twice, p, t)),
            substRight(twice, p, t).trans(u), substRight(twice, p, t.trans(u)),
            substLeft(twice, r, refl(1)), r,
            substLeft(twice, refl(2), p), image,
            substRight(twice, refl(2), t), t,
            substRight(twice, p, refl(4)), image,
            substLeft(twice, substLeft(twice, r, refl(1)), p), substLeft(twice, r, p),
            substRight(twice, p, substRight(twice, refl(2), t)), substRight(twice, p, t),
            substRight(twice, refl(1), substRight(twice, p, t)), substRight(twice, p, t))
        .forEach((left, right) -> assertEquals(left.normalize(), right.normalize()));
  }

  @Test
  void anOpaqueFunctionNeverGivesAGuess() {
    Path<Integer, Integer> s = step("s", 0, 0);
    Path<Integer, Integer> t = step("t", 0, 0);
    Path<Integer, Integer> image = congrArg(twice, s);
    assertInstanceOf(Verdict.Unknown.class, image.decide(congrArg(n -> 2 * n, s)));
    assertInstanceOf(Verdict.Unknown.class, image.decide(congrArg(twice, t)));
    assertInstanceOf(Verdict.Unknown.class, congrArg((Integer n) -> n, s).decide(s));
    assertStep("congrArg_id", congrArg(Function.<Integer>identity(), s), s);
    assertFalse(image.trans(s).trans(image).rwEq(image.trans(t).trans(image)));
    assertThrows(UndecidedException.class, () -> LoopQuot.ofLoop(image));
  }

  @Test
  void nothingMakesANewPathOfASpaceAFibreOrAGroup() {
    Delooping<Integer> integers = Delooping.of(0, Integer::sum, n -> -n);
    Vertex base = torus.basePoint();
    for (Object point :
        List.of(base, Fibre.finite(List.of(1)), integers, new Pair<>(1, new Sum.Inl<>(base)))) {
      Function<Integer, Object> constant = n -> point;
      assertRefused("all paths are already given", () -> step("s", point, point));
      assertRefused("all paths are already given", () -> congrArg(constant, p));
      assertRefused("all paths are already given", () -> map2((m, n) -> point, p, q));
      assertRefused("all paths are already given", () -> sumRec(constant, constant, inl(p)));
      assertRefused("all paths are already given", () -> app(step("s", constant, constant), 0));
    }
    assertRefused("a recursor", () -> congrArg(point -> point, a));
    assertRefused("only to a Pair", () -> Path.<Object>step("s", new Pair<>(1, 2), 3));
  }

  @Test
  void componentsKeepTheRelationsOfTheirSpaces() {
    assertTrue(prodMk(ab, p).rwEq(prodMk(ba, p)));
    assertFalse(prodMk(ab, p).rwEq(prodMk(a, p)));
    assertTrue(inr(ab).rwEq(inr(ba)));
    assertFalse(inr(ab).rwEq(inr(a)));
    Function<Vertex, String> name = Vertex::toString;
    assertTrue(congrArg(name, ab).rwEq(congrArg(name, ba)));
    assertInstanceOf(Verdict.Unknown.class, congrArg(name, a).decide(refl("base")));
    assertEquals(LoopQuot.ofLoop(prodMk(ab, a)), LoopQuot.ofLoop(prodMk(ba, a)));
    assertEquals(LoopQuot.ofLoop(inl(ab)).hashCode(), LoopQuot.ofLoop(inl(ba)).hashCode());
    assertNotEquals(LoopQuot.ofLoop(prodMk(ab, a)), LoopQuot.ofLoop(prodMk(a, ab)));
    BigInteger n = BigInteger.TEN.pow(100);
    assertTrue(Path.zpow(prodMk(a, a), n).rwEq(prodMk(Path.zpow(a, n), Path.zpow(a, n))));
  }

  @Test
  void aProjectionServesWhereverAPathOfItsSpaceDoes() {
    Path<Vertex, Vertex> projected = fst(prodMk(a, p).trans(prodMk(torus.path("b"), p.symm())));
    Kernel.check(projected.prove(ba).certificate());
    Kernel.check(projected.decide(a).certificate());
    Delooping<Integer> integers = Delooping.of(0, Integer::sum, n -> -n);
    var map = torus.rec(Map.of("a", integers.loop(1), "b", snd(prodMk(p, integers.loop(10)))));
    assertEquals(11, integers.evaluate(map.congrArg(projected)));
  }

  @Test
  void aRecursorIntoAProductChecksItsRelations() {
    Space free = Space.parse("<x, y | >");
    Path<Vertex, Vertex> x = free.path("x");
    Path<Vertex, Vertex> y = free.path("y");
    Path<Vertex, Vertex> still = free.path("refl");
    var map = torus.rec(Map.of("a", prodMk(x, still), "b", prodMk(still, y)));
    assertEquals(prodMk(x, y), map.congrArg(ba).normalize());
    assertRefused("fails", () -> torus.rec(Map.of("a", prodMk(x, still), "b", prodMk(y, y))));
  }

  @Test
  void aSumRecursorMeetsOnlyThePointsOfItsType() {
    Space interval = Space.parse("<p, q; seg: p -> q | >");
    Path<Vertex, Vertex> seg = interval.path("seg");
    Function<Vertex, Integer> atP = point -> point.toString().equals("p") ? 0 : null;
    Path<Sum<Vertex, Integer>, Sum<Vertex, Integer>> there = inl(seg);
    assertEquals(refl(0), sumRec(atP, twice, there.trans(inl(seg.symm()))).trace().right());
    assertRefused("returned null for q", () -> sumRec(atP, twice, there));
  }
}
