package dev.hitpaths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.testing.Walks;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SpaceMapTest {
  private final Space klein = Space.parse("<a, b | surf: a*b*a^-1 = b^-1>");
  private final Space crosscaps = Space.parse("<x, y | x^2*y^2>");
  private final Space circle = Space.parse("<loop | >");
  private final SpaceMap<Vertex, Vertex> toCrosscaps =
      klein.rec(Map.of("a", crosscaps.path("x"), "b", crosscaps.path("x*y")));
  private final SpaceMap<Vertex, Vertex> toKlein =
      crosscaps.rec(Map.of("x", klein.path("a"), "y", klein.path("a^-1*b")));

  private static void assertRefused(Executable call, String... parts) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void theTwoKleinBottlesAreInverseOnFundamentalGroups() {
    assertTrue(toCrosscaps.isInverseOnPiOne(toKlein));
    assertTrue(toKlein.isInverseOnPiOne(toCrosscaps));
  }

  @Test
  void aRetractionIsNoIsomorphism() {
    var down = klein.rec(Map.of("a", circle.path("loop"), "b", circle.path("refl")));
    var up = circle.rec(Map.of("loop", klein.path("a")));
    assertFalse(down.isInverseOnPiOne(up));
    assertFalse(up.isInverseOnPiOne(down));
  }

  @Test
  void mapsComposeAndInduceHomomorphisms() {
    var down = crosscaps.rec(Map.of("x", circle.path("loop"), "y", circle.path("loop^-1")));
    var composite = toCrosscaps.andThen(down);
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      Path<Vertex, Vertex> p = Walks.from(klein.basePoint(), 15, random);
      LoopQuot<Vertex> x = LoopQuot.ofLoop(p);
      LoopQuot<Vertex> y = LoopQuot.ofLoop(Walks.from(klein.basePoint(), 15, random));
      assertEquals(down.congrArg(toCrosscaps.congrArg(p)), composite.congrArg(p));
      assertEquals(LoopQuot.ofLoop(toCrosscaps.congrArg(p)), toCrosscaps.induced(x));
      assertEquals(
          toCrosscaps.induced(x).comp(toCrosscaps.induced(y)), toCrosscaps.induced(x.comp(y)));
    }
    assertRefused(() -> down.andThen(toKlein), "not in the space");
  }

  @Test
  void aFailingRelationIsNamedWithBothNormalForms() {
    assertRefused(
        () -> klein.rec(Map.of("a", circle.path("loop"), "b", circle.path("loop^2"))),
        "surf",
        "becomes loop^2",
        "right side loop^-2");
  }

  @Test
  void dataMustCoverTheSpaceAndJoinUp() {
    Path<Vertex, Vertex> loop = circle.path("loop");
    assertRefused(() -> klein.rec(Map.of("a", loop)), "edge b");
    assertRefused(() -> klein.rec(Map.of("a", loop, "b", loop, "c", loop)), "no edge called c");
    assertRefused(() -> klein.rec(Map.of("a", loop, "b", klein.path("b"))), "image of b");
    assertRefused(() -> Spaces.sphere(2).<Vertex>rec(Map.of()), "point base");
    assertRefused(() -> toKlein.congrArg(loop), "not in the space");
  }

  @Test
  void aFamilySaysHowItWasChecked() {
    Fibre<Boolean> two = Fibre.finite(List.of(false, true));
    var flip = Fibre.ua(two, two, SimpleEquiv.of(x -> !x, x -> !x));
    assertEquals(SpaceMap.Check.ON_EVERY_ELEMENT, klein.rec(Map.of("a", flip, "b", flip)).check());

    Fibre<Integer> integers = Fibre.sampled(List.of(-2, 0, 7));
    var negate = Fibre.ua(integers, integers, SimpleEquiv.of(n -> -n, n -> -n));
    var shift = Fibre.ua(integers, integers, SimpleEquiv.of(n -> n + 1, n -> n - 1));
    assertEquals(SpaceMap.Check.ON_SAMPLES, klein.rec(Map.of("a", negate, "b", shift)).check());
    assertRefused(() -> klein.rec(Map.of("a", shift, "b", shift)), "surf", "carries -2 to -1");
    assertEquals(SpaceMap.Check.PROVED, toKlein.check());
  }

  private record Matrix(long a, long b, long c, long d) {
    Matrix times(Matrix m) {
      return new Matrix(a * m.a + b * m.c, a * m.b + b * m.d, c * m.a + d * m.c, c * m.b + d * m.d);
    }

    Matrix inverse() {
      return new Matrix(d, -b, -c, a);
    }
  }

  @Test
  void braidsEvaluateInMatrices() {
    Delooping<Matrix> sl2 = Delooping.of(new Matrix(1, 0, 0, 1), Matrix::times, Matrix::inverse);
    Space braids = Spaces.braid(3);
    var upper = sl2.loop(new Matrix(1, 1, 0, 1));
    var burau = braids.rec(Map.of("s1", upper, "s2", sl2.loop(new Matrix(1, 0, -1, 1))));
    assertEquals(new Matrix(-1, 0, 0, -1), sl2.evaluate(burau.congrArg(braids.path("(s1*s2)^3"))));
    Path<Vertex, Vertex> huge = Path.zpow(braids.path("s1*s2"), BigInteger.valueOf(6).pow(90));
    assertTrue(LoopQuot.ofLoop(burau.congrArg(huge)).isId());

    var lower = sl2.loop(new Matrix(1, 0, 1, 1));
    assertRefused(() -> braids.rec(Map.of("s1", upper, "s2", lower)), "s1 * s2 * s1", "Matrix[");
    assertRefused(() -> sl2.loop(new Matrix(2, 0, 0, 1)), "Not a group");
  }
}
