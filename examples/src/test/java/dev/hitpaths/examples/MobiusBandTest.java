package dev.hitpaths.examples;

import static dev.hitpaths.examples.MobiusBandWithRimSpace.core;
import static dev.hitpaths.examples.MobiusBandWithRimSpace.rim;
import static dev.hitpaths.examples.Retractions.mobiusToCircle;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class MobiusBandTest {
  @Test
  void encodeFactorsThroughTheCircle() {
    var laws = new Laws<>(List.of(MobiusBandSpace.loop()), MobiusBandSpace.piOneEquiv());
    assertEquals(CircleSpace.loop(), mobiusToCircle().congrArg(MobiusBandSpace.loop()));
    for (var p : laws.loops()) {
      assertEquals(CircleSpace.encode(mobiusToCircle().congrArg(p)), MobiusBandSpace.encode(p));
    }
    laws.assertStep(MobiusBandSpace.loop(), n -> n.add(ONE));
    laws.assertRoundTrips(Laws::integer);
    laws.assertHomomorphism(BigInteger::add, Laws::integer);
  }

  @Test
  void theRimRunsTwiceRoundTheCore() {
    var laws = new Laws<>(List.of(core(), rim()), MobiusBandWithRimSpace.piOneEquiv());
    assertEquals(TWO, MobiusBandWithRimSpace.encode(rim()));
    laws.assertStep(core(), n -> n.add(ONE));
    laws.assertStep(rim(), n -> n.add(TWO));
    laws.assertRoundTrips(Laws::integer);
    laws.assertHomomorphism(BigInteger::add, Laws::integer);
  }
}
