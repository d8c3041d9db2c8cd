package dev.hitpaths.examples;

import static dev.hitpaths.examples.CylinderSpace.encode;
import static dev.hitpaths.examples.CylinderSpace.loop0;
import static dev.hitpaths.examples.CylinderSpace.loop1;
import static dev.hitpaths.examples.CylinderSpace.seg;
import static dev.hitpaths.examples.Retractions.cylinderToCircle;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Path;
import dev.hitpaths.examples.CylinderSpace.Base0;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class CylinderTest {
  private final Path<Base0, Base0> farSide = seg().trans(loop1()).trans(seg().symm());
  private final Laws<Base0, BigInteger> laws =
      new Laws<>(List.of(loop0(), farSide), CylinderSpace.piOneEquiv());

  @Test
  void bothBoundariesStepByOne() {
    laws.assertStep(loop0(), n -> n.add(ONE));
    laws.assertStep(farSide, n -> n.add(ONE));
    assertEquals(LoopQuot.ofLoop(loop1()), LoopQuot.ofLoop(loop0()).rebase(seg()));
  }

  @Test
  void encodeFactorsThroughTheCircle() {
    assertEquals(CircleSpace.loop(), cylinderToCircle().congrArg(loop0()));
    for (Path<Base0, Base0> p : laws.loops()) {
      assertEquals(CircleSpace.encode(cylinderToCircle().congrArg(p)), encode(p));
    }
  }

  private record Boundary(Base0 base, Path<Base0, Base0> loop) implements Circle<Base0> {}

  @Test
  void theRetractionIsInverseToTheInclusion() {
    var inclusion = CircleSpace.rec(new Boundary(CylinderSpace.base0(), loop0()));
    assertTrue(cylinderToCircle().isInverseOnPiOne(inclusion));
    var twice = CircleSpace.rec(new Boundary(CylinderSpace.base0(), loop0().trans(farSide)));
    assertFalse(cylinderToCircle().isInverseOnPiOne(twice));
  }

  @Test
  void theGroupIsTheIntegers() {
    laws.assertRoundTrips(Laws::integer);
    laws.assertHomomorphism(BigInteger::add, Laws::integer);
  }
}
