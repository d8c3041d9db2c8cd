package dev.hitpaths;

import static dev.hitpaths.Calculus.sigmaFst;
import static dev.hitpaths.Calculus.sigmaMk;
import static dev.hitpaths.Calculus.sigmaSnd;
import static dev.hitpaths.CalculusTest.assertRefused;
import static dev.hitpaths.CalculusTest.assertStep;
import static dev.hitpaths.Path.ofEq;
import static dev.hitpaths.Path.refl;
import static dev.hitpaths.Path.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Families, transport, dependent pairs and induction. */
class SectionTest {
  private final Space circle = Space.parse("<loop | >");
  private final Path<Vertex, Vertex> loop = circle.path("loop");
  private final Fibre<Boolean> two = Fibre.finite(List.of(false, true));
  private final SpaceMap<Vertex, Fibre<Boolean>> doubleCover =
      circle.rec(Map.of("loop", Fibre.ua(two, two, SimpleEquiv.of(x -> !x, x -> !x))));

  private final Fibre<Integer> integers = Fibre.sampled(List.of(-1, 0, 5));

  /** Over n lie the integers, and a step from m to n adds n - m. */
  private final Family<Integer, Integer> offsets =
      Family.of(n -> integers, (label, m, n) -> SimpleEquiv.of(x -> x + n - m, x -> x - n + m));

  private final Path<Integer, Integer> p = step("p", 1, 2);
  private final Path<Integer, Integer> q = step("q", 2, 5);

  private Path<Fibre<Integer>, Fibre<Integer>> adding(int n) {
    return Fibre.ua(integers, integers, SimpleEquiv.of(x -> x + n, x -> x - n));
  }

  @Test
  void theDoubleCoverHasNoSection() {
    for (boolean sheet : List.of(false, true)) {
      Map<String, Boolean> value = Map.of("base", sheet);
      String reason = "does not close up over loop: transport carries " + sheet + " to " + !sheet;
      assertRefused(reason, () -> Section.ind(doubleCover, value));
      assertRefused(
          reason, () -> Section.ind(doubleCover, value, Map.of("loop", step("s", !sheet, sheet))));
      assertRefused("made by ind", () -> Section.of(Family.of(doubleCover), point -> sheet));
    }
  }

  @Test
  void inductionComputesOnPointsAndEdges() {
    Space cylinder = Space.parse("<p, q; seg: p -> q, l: p -> p, m: q -> q | seg * m = l * seg>");
    var negate = Fibre.ua(integers, integers, SimpleEquiv.<Integer, Integer>of(x -> -x, x -> -x));
    var around3 =
        Fibre.ua(integers, integers, SimpleEquiv.<Integer, Integer>of(x -> 6 - x, x -> 6 - x));
    var family = cylinder.rec(Map.of("seg", adding(3), "l", negate, "m", around3));
    Map<String, Integer> values = Map.of("p", 0, "q", 3);
    Map<String, Path<Integer, Integer>> paths =
        Map.of("seg", ofEq(0 + 3, 3), "l", refl(0), "m", refl(3));
    Section<Vertex, Integer> section = Section.ind(family, values, paths);
    assertEquals(3, section.at(cylinder.point("q")));
    assertStep("ind_beta", section.apd(cylinder.path("seg")), ofEq(3, 3));
    assertStep("apd_refl", section.apd(cylinder.path("refl(q)")), refl(3));
    assertEquals(refl(0), section.apd(cylinder.path("m^9 * seg^-1")).normalize());

    assertRefused("close up over seg", () -> Section.ind(family, Map.of("p", 0, "q", 4)));
    assertRefused("Nothing is given over the point q", () -> Section.ind(family, Map.of("p", 0)));
    assertRefused("no point called r", () -> Section.ind(family, Map.of("p", 0, "r", 0)));
    assertRefused(
        "Nothing is given over the edge l",
        () -> Section.ind(family, values, Map.of("seg", refl(3))));
    assertRefused(
        "The path over seg must go from 3 to 3",
        () -> Section.ind(family, values, Map.of("seg", refl(0), "l", refl(0), "m", refl(3))));
    assertRefused(
        "The path over l is s, but a fibre is a set",
        () ->
            Section.ind(
                family, values, Map.of("seg", refl(3), "l", step("s", 0, 0), "m", refl(3))));
    assertRefused("not in the space", () -> section.apd(loop));
  }

  @Test
  void aValueMustLieInItsFibre() {
    Fibre<Integer> one = Fibre.finite(List.of(1));
    var family = circle.rec(Map.of("loop", refl(one)));
    assertRefused("The value over base is 2", () -> Section.ind(family, Map.of("base", 2)));
  }

  @Test
  void transportComputesAlongReflTransAndSymm() {
    Path<Integer, Integer> x = ofEq(10, 10);
    assertEquals(14, offsets.transport(p.trans(q), 10));
    assertStep("transport_refl_beta", offsets.transportPath(refl(1), x), x);
    Path<Integer, Integer> carried = offsets.transportPath(p, x);
    assertStep(
        "transport_trans_beta",
        offsets.transportPath(p.trans(q), x),
        offsets.transportPath(q, carried));
    assertStep("transport_symm_left_beta", offsets.transportPath(p.symm(), carried), x);
    assertStep(
        "transport_symm_right_beta",
        offsets.transportPath(p, offsets.transportPath(p.symm(), x)),
        x);
    assertRefused("labelled steps only", () -> offsets.transport(Path.congrArg(n -> -n, p), 0));
  }

  @Test
  void dependentPairsOverTheCircleAreItsCover() {
    Family<Vertex, Boolean> sheets = Family.of(doubleCover);
    var up = sigmaMk(sheets, loop, ofEq(true, true));
    var down = sigmaMk(sheets, loop, refl(false));
    assertEquals(Family.of(doubleCover).pair(circle.basePoint(), false), up.source());
    assertStep("sigma_fst_beta", sigmaFst(up), loop);
    assertStep("sigma_snd_beta", sigmaSnd(up), ofEq(true, true));
    assertStep("sigma_eta", sigmaMk(sheets, sigmaFst(up), sigmaSnd(up)), up);
    assertStep("sigma_mk_symm", down.symm(), sigmaMk(sheets, loop.symm(), refl(true)));
    assertRefused("do not meet", () -> up.trans(up));
    assertFalse(up.trans(down).rwEq(refl(up.source())));
    assertFalse(up.rwEq(down.symm()));
    assertEquals(
        LoopQuot.ofLoop(sigmaMk(sheets, Path.zpow(loop, 6), refl(false))),
        LoopQuot.ofLoop(up.trans(down)).pow(3));
    assertEquals(refl(true), sheets.transportPath(sigmaFst(up), refl(false)).trace().right());
    assertRefused("a fibre is a set", () -> sigmaMk(sheets, loop, step("s", true, false)));
    assertRefused("already given", () -> step("s", up.source(), up.target()));
  }

  @Test
  void dependentContexts() {
    Section<Integer, Integer> f = Section.of(offsets, n -> n + 10);
    Path<Integer, Integer> r = ofEq(11, 11);
    Path<Integer, Integer> t = ofEq(12, 12);
    assertStep(
        "depContext_subst_left_beta",
        f.substLeft(r, p),
        offsets.transportPath(p, r).trans(f.apd(p)));
    assertStep("depContext_subst_right_beta", f.substRight(p, t), f.apd(p).trans(t));
    assertTrue(
        f.substLeft(r, p).trans(t).rwEq(offsets.transportPath(p, r).trans(f.substRight(p, t))));
    assertTrue(f.apd(p).symm().rwEq(offsets.transportPath(p, f.apd(p.symm()))));
    assertRefused("does not close up over p", () -> Section.of(offsets, n -> n * n).apd(p));
    assertRefused("The value over 1 is 11", () -> f.substLeft(t, p));
  }

  @Test
  void equivalencesAreComparedHonestly() {
    var flip = doubleCover.congrArg(loop);
    assertTrue(flip.trans(flip).rwEq(refl(two)));
    assertTrue(
        Fibre.transport(Path.zpow(flip, BigInteger.TEN.pow(100).add(BigInteger.ONE)), false));
    assertFalse(adding(1).rwEq(adding(2)));
    assertInstanceOf(Verdict.Unknown.class, adding(1).trans(adding(1)).decide(adding(2)));
    var far = Path.zpow(adding(1), BigInteger.TEN.pow(100));
    assertThrows(ArithmeticException.class, () -> Fibre.transport(far, 0));
    assertInstanceOf(Verdict.Unknown.class, far.decide(refl(integers)));
    assertRefused(
        "toFun sends true to false, which comes back as false",
        () -> Fibre.ua(two, two, SimpleEquiv.of(x -> false, x -> x)));
  }

  @Test
  void anElementThatNoSampleCoveredCannotLeaveAFiniteFibre() {
    Fibre<Integer> zero = Fibre.finite(List.of(0));
    var into = Fibre.ua(Fibre.sampled(List.of(0)), zero, SimpleEquiv.refl());
    assertRefused("sends 7 to 7, which is not in {0}", () -> Fibre.transport(into, 7));
  }
}
