package dev.hitpaths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpacesTest {
  private final Space circle = Spaces.sphere(1);
  private final Space klein = Space.parse("<a, b | a*b*a^-1 = b^-1>");

  private static void assertSpace(String homology, int euler, Space space) {
    assertEquals(homology, space.piOne().abelianization().toString());
    assertEquals(euler, space.eulerCharacteristic());
    assertEquals(space.toString(), Space.parse(space.toString()).toString());
  }

  @Test
  void familiesHaveTheirTextbookInvariants() {
    assertSpace("Z x Z x Z", -2, Spaces.bouquet(3));
    assertSpace("trivial", 1, Spaces.bouquet(0));
    assertSpace("Z x Z", 0, Spaces.torus(2));
    assertSpace("trivial", 2, Spaces.orientableSurface(0));
    assertSpace("Z x Z x Z x Z", -2, Spaces.orientableSurface(2));
    assertSpace("Z/2", 1, Spaces.nonOrientableSurface(1));
    assertSpace("Z/2 x Z x Z", -1, Spaces.nonOrientableSurface(3));
    assertSpace("Z/7", 1, Spaces.lens(7, 2));
    assertSpace("Z", 0, Spaces.torusKnot(2, 5));
    assertSpace("Z", 1, Spaces.braid(4));
    assertSpace("trivial", 1, Spaces.braid(1));
    assertSpace("trivial", 2, Spaces.sphere(2));
    assertEquals("1", Spaces.sphere(5).piOne().order().toString());
    assertEquals(2, Spaces.sphere(0).componentBases().size());
    assertEquals("free of rank 3", Spaces.bouquet(3).piOne().name().orElseThrow());
  }

  @Test
  void theFullTwistIsCentral() {
    Space braids = Spaces.braid(4);
    assertTrue(braids.path("(s1*s2*s3)^4 * s2").rwEq(braids.path("s2 * (s1*s2*s3)^4")));
    assertFalse(braids.path("s1*s2").rwEq(braids.path("s2*s1")));
  }

  @Test
  void badArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Spaces.lens(6, 2));
    assertThrows(IllegalArgumentException.class, () -> Spaces.torusKnot(4, 6));
    assertThrows(IllegalArgumentException.class, () -> Spaces.bouquet(-1));
    assertThrows(IllegalArgumentException.class, () -> Spaces.nonOrientableSurface(0));
    assertThrows(ArithmeticException.class, () -> Spaces.torus(Integer.MAX_VALUE));
    assertThrows(ArithmeticException.class, () -> Spaces.orientableSurface(Integer.MAX_VALUE));
    var intoKlein = circle.rec(Map.of("loop", klein.path("a")));
    var identity = klein.rec(Map.of("a", klein.path("a"), "b", klein.path("b")));
    assertThrows(IllegalArgumentException.class, () -> Spaces.mappingTorus(intoKlein));
    assertThrows(IllegalArgumentException.class, () -> Spaces.pushout(intoKlein, identity));
  }

  @Test
  void aWedgeIsFreeAndAProductCommutes() {
    Space wedge = Spaces.wedge(circle, circle);
    Space product = Spaces.product(circle, circle);
    assertFalse(wedge.path("loop * loop_2").rwEq(wedge.path("loop_2 * loop")));
    assertTrue(product.path("loop * loop_2").rwEq(product.path("loop_2 * loop")));
  }

  @Test
  void productsOfSpacesWithSeveralPointsMultiplyOrders() {
    Space two = Space.parse("<p, q; x: p -> q, y: q -> p | (x*y)^2>");
    Space six = Space.parse("<p, q; s: p -> q, a: p -> p, b: q -> q | a^2, b^3, (a*s*b*s^-1)^2>");
    Space product = Spaces.product(two, six);
    assertEquals("12", product.piOne().order().toString());
    assertEquals(4, product.points().size());
    assertSpace("Z/2 x Z/2", 8, product);
    assertSpace("Z/2 x Z/2", 2, Spaces.wedge(two, six));
  }

  @Test
  void twoDiscsOnACircleAreSimplyConnected() {
    Space disc = Space.parse("<rim | rim>");
    var boundary = circle.rec(Map.of("loop", disc.path("rim")));
    Space sphere = Spaces.pushout(boundary, boundary).space();
    assertEquals("1", sphere.piOne().order().toString());
    assertSpace("trivial", 2, sphere);
  }

  @Test
  void twoMobiusBandsGiveTheKleinBottle() {
    Space band = Space.parse("<core, rim | rim = core^2>");
    var rim = circle.rec(Map.of("loop", band.path("rim")));
    Pushout glued = Spaces.pushout(rim, rim);
    Space space = glued.space();
    assertEquals(space.path("core_2"), glued.inr().congrArg(band.path("core")));
    assertEquals(space.path("core"), glued.inl().congrArg(band.path("core")));

    var there =
        klein.rec(
            Map.of("a", space.path("core"), "b", space.path("core^-1 * glue * core_2 * glue^-1")));
    var back =
        space.rec(
            Map.of(
                "core", klein.path("a"),
                "rim", klein.path("a^2"),
                "glue", klein.path("refl"),
                "core_2", klein.path("a*b"),
                "rim_2", klein.path("a^2")));
    assertTrue(there.isInverseOnPiOne(back));
  }

  @Test
  void theMappingTorusOfAReflectionIsTheKleinBottle() {
    Space space = Spaces.mappingTorus(circle.rec(Map.of("loop", circle.path("loop^-1"))));
    var there = klein.rec(Map.of("a", space.path("t"), "b", space.path("loop")));
    var back = space.rec(Map.of("t", klein.path("a"), "loop", klein.path("b")));
    assertTrue(there.isInverseOnPiOne(back));
  }

  @Test
  void aMappingTorusMayMoveItsPoints() {
    Space fibre = Space.parse("<p, q; x: p -> q, y: q -> p | >");
    Space space =
        Spaces.mappingTorus(fibre.rec(Map.of("x", fibre.path("y"), "y", fibre.path("x"))));
    assertSpace("Z x Z", 0, space);
    assertTrue(space.path("x * t_q").rwEq(space.path("t_p * y")));
  }

  @Test
  void theOrientationCoverOfTheKleinBottleIsATorus() {
    Fibre<Boolean> sides = Fibre.finite(List.of(false, true));
    var flip = Fibre.ua(sides, sides, SimpleEquiv.of(x -> !x, x -> !x));
    Covering<Boolean> cover = Spaces.cover(klein.rec(Map.of("a", flip, "b", Path.refl(sides))));
    assertEquals("Z x Z", cover.space().piOne().name().orElseThrow());
    Path<Vertex, Vertex> lift = cover.space().path("a_0");
    assertEquals(cover.above(klein.basePoint(), true), lift.target());
    assertEquals(klein.path("a"), cover.projection().congrArg(lift));
  }

  @Test
  void aCoverMultipliesTheEulerCharacteristic() {
    Random random = new Random(4);
    Space surface = Spaces.orientableSurface(2);
    for (int sheets = 1; sheets <= 7; sheets++) {
      List<Integer> all = IntStream.range(0, sheets).boxed().toList();
      Fibre<Integer> fibre = Fibre.finite(all);
      Map<String, Path<Fibre<Integer>, Fibre<Integer>>> moves = new HashMap<>();
      // [x, y] * [y, x] is trivial for any two permutations.
      for (List<String> loops : List.of(List.of("a1", "b2"), List.of("b1", "a2"))) {
        List<Integer> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        var move = Fibre.ua(fibre, fibre, SimpleEquiv.of(shuffled::get, shuffled::indexOf));
        loops.forEach(name -> moves.put(name, move));
      }
      Space cover = Spaces.cover(surface.rec(moves)).space();
      assertEquals(-2 * sheets, cover.eulerCharacteristic());
      // Each component is a closed orientable surface, so its first Betti number is 2 - euler.
      int betti =
          cover.componentBases().stream()
              .mapToInt(point -> cover.piOne(point).abelianization().invariants().size())
              .sum();
      assertEquals(2 * cover.componentBases().size() + 2 * sheets, betti);
    }
  }

  @Test
  void aCoverNeedsFiniteFibres() {
    Fibre<Integer> integers = Fibre.sampled(List.of(0));
    var family = circle.rec(Map.of("loop", Path.refl(integers)));
    assertThrows(IllegalArgumentException.class, () -> Spaces.cover(family));
  }
}
