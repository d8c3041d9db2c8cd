package dev.hitpaths.examples;

import static dev.hitpaths.examples.Laws.GOOGOL;
import static dev.hitpaths.examples.Laws.big;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Spaces that the paper does not treat. */
class FurtherSpacesTest {
  @Test
  void theFigureEightIsFree() {
    var a = FigureEightSpace.a();
    var b = FigureEightSpace.b();
    assertNotEquals(LoopQuot.ofLoop(a.trans(b)), LoopQuot.ofLoop(b.trans(a)));
    assertTrue(a.trans(b).trans(b.symm()).rwEq(a));
    assertEquals("free of rank 2", FigureEightSpace.piOne().name().orElseThrow());
  }

  @Test
  void theLensSpaceCountsModuloSeven() {
    var laws = new Laws<>(List.of(LensSpace.loop()), LensSpace.piOneEquiv());
    laws.assertStep(LensSpace.loop(), n -> n.add(ONE).mod(big(7)));
    laws.assertRoundTrips(random -> big(random.nextInt(7)));
    assertEquals(GOOGOL.mod(big(7)), LensSpace.encode(Path.zpow(LensSpace.loop(), GOOGOL)));
  }

  @Test
  void theThreeTorusHasThreeCoordinates() {
    var path =
        ThreeTorusSpace.z()
            .trans(Path.zpow(ThreeTorusSpace.x().trans(ThreeTorusSpace.y().symm()), GOOGOL));
    assertEquals(
        new ThreeTorusSpace.Code(GOOGOL, GOOGOL.negate(), ONE), ThreeTorusSpace.encode(path));
  }

  @Test
  void theHeisenbergGroupMultipliesLikeMatrices() {
    var laws =
        new Laws<>(
            List.of(HeisenbergSpace.x(), HeisenbergSpace.y(), HeisenbergSpace.z()),
            HeisenbergSpace.piOneEquiv());
    laws.assertRoundTrips(FurtherSpacesTest::triple);
    // y * x = x * y * z^-1, so moving each y past each x costs one z.
    laws.assertHomomorphism(
        (p, q) ->
            new HeisenbergSpace.Code(
                p.x().add(q.x()),
                p.y().add(q.y()),
                p.z().add(q.z()).subtract(p.y().multiply(q.x()))),
        FurtherSpacesTest::triple);
  }

  private static HeisenbergSpace.Code triple(Random random) {
    return new HeisenbergSpace.Code(
        Laws.integer(random), Laws.integer(random), Laws.integer(random));
  }
}
